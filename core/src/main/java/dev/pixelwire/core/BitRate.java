package dev.pixelwire.core;

import dev.pixelwire.core.internal.Require;

/**
 * A lane's exact bit rate, and the edges of an ideal wire at that rate.
 *
 * @param bits the bits sent in {@code seconds}
 * @param seconds more than 1 where the rate is no whole number of bits a second
 */
public record BitRate(long bits, int seconds) implements EdgeTimes {
  private static final long FEMTOS_PER_SECOND = 1_000_000_000_000_000L;

  /** Checks that both figures are positive. */
  public BitRate {
    Require.inRange("bits", bits, 1, FEMTOS_PER_SECOND);
    Require.inRange("seconds", seconds, 1, 1000);
  }

  /** Returns the rate in bits a second. */
  public double bitsPerSecond() {
    return (double) bits / seconds;
  }

  /** Returns the unit interval, the time of one bit. */
  public double unitIntervalPicos() {
    return 1e12 / bitsPerSecond();
  }

  @Override
  public long startFemtos(int lane, long bit) {
    // Whole femtoseconds and the fraction are scaled apart, so that rounding never adds up.
    long span = FEMTOS_PER_SECOND * seconds;
    return bit * (span / bits) + Math.round((double) bit * (double) (span % bits) / (double) bits);
  }
}
