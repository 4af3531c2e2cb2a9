package dev.pixelwire.lvds.skew;

import java.util.Arrays;

/**
 * The shapes of jitter. {@link StrictMath} gives the same figures on every JDK but is too slow to
 * call for each edge, so it fills tables, which are interpolated to within 5 parts in a million.
 */
final class Waves {
  /** No value of {@link #gaussian} lies further out: the square root of -2 ln 2^-40. */
  static final double GAUSSIAN_PEAK = 7.45;

  private static final int STEP_BITS = 10;
  private static final int STEPS = 1 << STEP_BITS;
  private static final int RADIUS_BITS = 40;
  private static final double LN_2 = StrictMath.log(2);
  private static final double[] SINE = new double[STEPS + 1];
  private static final double[] LN_OF_MANTISSA = new double[STEPS + 1];

  static {
    Arrays.setAll(SINE, i -> StrictMath.sin(2 * Math.PI * i / STEPS));
    Arrays.setAll(LN_OF_MANTISSA, i -> StrictMath.log1p((double) i / STEPS));
  }

  private Waves() {}

  /** Returns the sine of a phase in which 2^64 is one turn. */
  static double sine(long phase) {
    return lookUp(SINE, phase);
  }

  /** Turns 64 random bits into a standard normal value, after Box and Muller (1958). */
  static double gaussian(long random) {
    // The top 40 bits are a fraction u = 2^-(zeros + 1) * 1.mantissa; the rest are the angle.
    long fraction = (random >>> (Long.SIZE - RADIUS_BITS) | 1) << (Long.SIZE - RADIUS_BITS);
    int zeros = Long.numberOfLeadingZeros(fraction);
    double minusLn = (zeros + 1) * LN_2 - lookUp(LN_OF_MANTISSA, fraction << (zeros + 1));
    return Math.sqrt(2 * minusLn) * sine(random << RADIUS_BITS);
  }

  /** Interpolates at a position in which 2^64 is the whole table. */
  private static double lookUp(double[] table, long position) {
    int step = (int) (position >>> (Long.SIZE - STEP_BITS));
    double rest = (position << STEP_BITS >>> 32) * 0x1p-32;
    return table[step] + (table[step + 1] - table[step]) * rest;
  }
}
