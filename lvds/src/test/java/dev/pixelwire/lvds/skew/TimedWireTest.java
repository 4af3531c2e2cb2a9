package dev.pixelwire.lvds.skew;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.Mapping;
import dev.pixelwire.testing.Fixtures;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TimedWireTest {
  /** Two ports of four data lanes and a clock, at 77 MHz. */
  static final TimedWire IDEAL =
      TimedWire.of(LvdsLink.of(Mapping.VESA_24, 2), Fixtures.TINY.withPixelClockHz(154_000_000));

  static final double BIT_PICOS = 1e12 / 539e6;

  private static double offsetPicos(TimedWire wire, int lane, long bit) {
    return wire.startFemtos(lane, bit) / 1000.0 - bit * BIT_PICOS;
  }

  private static DoubleStream offsets(TimedWire wire, int bits) {
    return LongStream.range(0, bits).mapToDouble(bit -> offsetPicos(wire, 0, bit));
  }

  @Test
  void skewAndPortSkewAddUp() {
    TimedWire wire = IDEAL.withSkew(6, -120).withPortSkew(1, 1000);
    assertEquals(0, offsetPicos(wire, 4, 9_000_000), 0.002);
    assertEquals(880, offsetPicos(wire, 6, 9_000_000), 0.002);
    assertEquals(1000, offsetPicos(wire, 9, 9_000_000), 0.002);
    assertEquals(880, wire.delayPicos(6));
  }

  @Test
  void randomJitterIsNormalAndSeeded() {
    TimedWire wire = IDEAL.withRandomJitter(0, 50).withRandomJitter(1, 50);
    assertEquals(0, offsets(wire, 400_000).average().orElseThrow(), 0.3);
    assertEquals(
        50, Math.sqrt(offsets(wire, 400_000).map(x -> x * x).average().orElseThrow()), 0.3);
    // 0.135 % of a normal distribution lies more than three sigma above its mean.
    assertEquals(540, (double) offsets(wire, 400_000).filter(x -> x > 150).count(), 90);
    assertNotEquals(wire.startFemtos(0, 5), wire.startFemtos(1, 5));
    assertNotEquals(wire.startFemtos(0, 5), wire.withSeed(1).startFemtos(0, 5));
  }

  @Test
  void theNormalValuesAreBoxAndMullersOutToTheirPeak() {
    long quarterTurn = 1L << 22;
    for (long bits : new Random(1).longs(1000).toArray()) {
      double fraction = (bits >>> 24 | 1) * 0x1p-40;
      double angle = 2 * Math.PI * (bits & 0xffffff) * 0x1p-24;
      assertEquals(
          Math.sqrt(-2 * Math.log(fraction)) * Math.sin(angle), Waves.gaussian(bits), 1e-4);
    }
    assertThat(Waves.gaussian(quarterTurn)).isBetween(7.44, Waves.GAUSSIAN_PEAK);
  }

  @Test
  void sineJitterShortensABitByAtMostItsSlope() {
    TimedWire wire = IDEAL.withSineJitter(0, 5000, 1e6);
    long shortest =
        LongStream.range(0, 539)
            .map(bit -> wire.startFemtos(0, bit + 1) - wire.startFemtos(0, bit))
            .min()
            .orElseThrow();
    assertEquals(1000 * BIT_PICOS - shortest, wire.lane(0).sineSlope(), 5);
  }

  @Test
  void sineJitterHasItsPeakAndFrequency() {
    TimedWire wire = IDEAL.withSineJitter(0, 200, 3e6);
    for (long bit = 0; bit < 1_000_000_000; bit += 999_983) {
      assertEquals(
          200 * Math.sin(2 * Math.PI * 3e6 * bit / 539e6), offsetPicos(wire, 0, bit), 0.01);
    }
  }

  @Test
  void centreSpreadMovesTheClockByItsIntegral() {
    TimedWire wire = IDEAL.withSpread(-0.025, 0.025, 100e3);
    DoubleSummaryStatistics swing = offsets(wire, 20_000).summaryStatistics();
    // Half a cycle of 10 us, at a mean of 1.25 % off: 62.5 ns.
    assertEquals(62_500, swing.getMax() - swing.getMin(), 5);
    assertEquals(0, offsetPicos(wire, 0, 5390 * 1000), 0.01);
  }

  @Test
  void downSpreadSweepsBetweenItsTwoFrequencies() {
    TimedWire wire = IDEAL.withSpread(-0.05, 0, 30e3);
    DoubleSummaryStatistics lengths =
        LongStream.range(0, 40_000)
            .mapToDouble(bit -> (wire.startFemtos(0, bit + 1) - wire.startFemtos(0, bit)) / 1000.0)
            .summaryStatistics();
    assertEquals(BIT_PICOS, lengths.getMin(), 0.02);
    assertEquals(BIT_PICOS / 0.95, lengths.getMax(), 0.02);
  }

  @Test
  void edgesKeepTheirOrderUnderTheMostJitter() {
    TimedWire wire =
        IDEAL.withRandomJitter(0, 463).withSineJitter(0, 700, 100e6).withSpread(-0.1, 0.1, 1e6);
    assertTrue(
        LongStream.range(-10, 100_000)
            .allMatch(bit -> wire.startFemtos(0, bit) <= wire.startFemtos(0, bit + 1)));
  }

  @Test
  void aNewWireIsIdealAndAPortsSkewMovesOnlyItsOwnLanes() {
    LvdsLink link = LvdsLink.of(Mapping.JEIDA_18, 4);
    TimedWire wire = TimedWire.of(link, Fixtures.TINY).withPortSkew(3, 100).withPortSkew(1, -50);
    assertThat(IntStream.range(0, 16).mapToDouble(wire::delayPicos).toArray())
        .containsExactly(0, 0, 0, 0, -50, -50, -50, -50, 0, 0, 0, 0, 100, 100, 100, 100);
    // Seven bits are one clock of 25 MHz / 4.
    assertThat(wire.startFemtos(0, 7)).isEqualTo(160_000_000);
    assertThatThrownBy(() -> wire.withPortSkew(4, 1)).hasMessageContaining("0 to 3");
  }

  @Test
  void spreadAndSineAreRefusedWhereTheyWouldOutrunTheBits() {
    TimedWire wire = TimedWire.of(LvdsLink.of(Mapping.VESA_24, 1), Fixtures.TINY);
    assertThatThrownBy(() -> wire.withSpread(-0.9, 0, 30e3))
        .hasMessageContaining("below the clock");
    assertThatThrownBy(() -> wire.withSpread(0, 0.9, 30e3)).hasMessageContaining("above the clock");
    assertThatThrownBy(() -> wire.withSpread(-0.01, 0, 1.76e6)).hasMessageContaining("modulation");
    assertThatThrownBy(() -> wire.withSineJitter(0, 1, 88e6)).hasMessageContaining("frequency");
  }

  @Test
  void figuresPastTheLimitsAreRefused() {
    assertEquals(
        "random jitter must be 0 to 463 ps, not 500.0",
        assertThrows(IllegalArgumentException.class, () -> IDEAL.withRandomJitter(0, 500))
            .getMessage());
    assertThrows(IllegalArgumentException.class, () -> IDEAL.withSkew(0, Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> IDEAL.withSkew(10, 0));
    assertThrows(IllegalArgumentException.class, () -> IDEAL.withSineJitter(0, 900, 100e6));
  }
}
