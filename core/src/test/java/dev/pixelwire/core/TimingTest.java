package dev.pixelwire.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.testing.Fixtures;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class TimingTest {
  @Test
  void aTimingPrintsAsItsModeline() {
    assertThat(Fixtures.TINY.modeline()).isEqualTo("25 64 70 78 88 24 26 29 33 +hsync -vsync");
    assertThat(Fixtures.TINY.withPixelClockHz(150_000_000).modeline()).startsWith("150 64");
  }

  @Test
  void aNegativePorchIsRefusedByName() {
    assertThatThrownBy(() -> new AxisTiming(64, -1, 1, 1, Polarity.POSITIVE))
        .hasMessageContaining("front porch");
  }

  @Test
  void edgesDoNotDriftInAnHour() {
    BitRate rate = new BitRate(7 * 154_000_001L, 2);
    long bit = 539_000_000L * 3600 + 3;
    long exact =
        BigInteger.valueOf(bit)
            .multiply(BigInteger.valueOf(2_000_000_000_000_000L))
            .divide(BigInteger.valueOf(rate.bits()))
            .longValueExact();
    assertThat(rate.startFemtos(0, bit)).isBetween(exact, exact + 1);
  }
}
