package dev.pixelwire.harness.link.lvds.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.Mapping;
import dev.pixelwire.lvds.Signal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlBitTest {
  @ParameterizedTest
  @CsvSource({"DE, 6", "VS, 5", "HS, 4"})
  void theControlsAreTheTopBitsOfTheirLane(Signal signal, int bit) {
    assertThat(ControlBit.of(LvdsLink.of(Mapping.VESA_24, 1), signal)).isEqualTo(bit);
  }
}
