package dev.pixelwire.lvds.skew;

import dev.pixelwire.core.internal.SplitMix;

/**
 * How far the edges of one lane lie from those of the transmitter's bit clock, in femtoseconds.
 *
 * @param sineTurns the part of a cycle of the sinusoidal jitter that one bit takes
 */
record LaneTiming(long skew, long portSkew, double randomRms, double sinePeak, double sineTurns) {
  static final LaneTiming IDEAL = new LaneTiming(0, 0, 0, 0, 0);

  /** Returns the part of the offset that is the same for every edge. */
  long delay() {
    return skew + portSkew;
  }

  /** Returns the furthest that jitter can move an edge. */
  double jitterPeak() {
    return randomRms * Waves.GAUSSIAN_PEAK + sinePeak;
  }

  /** Returns the most by which the sinusoidal jitter shortens a bit. */
  double sineSlope() {
    return 2 * Math.PI * sineTurns * sinePeak;
  }

  /** Returns the offset of the edge that starts a bit. */
  long offset(long laneSeed, long bit) {
    double jitter = 0;
    if (randomRms != 0) {
      jitter += randomRms * Waves.gaussian(SplitMix.at(laneSeed, bit));
    }
    if (sinePeak != 0) {
      // The product wraps once a turn, so the phase loses no precision however long the stream.
      jitter += sinePeak * Waves.sine(bit * (long) (sineTurns * 0x1p64));
    }
    return delay() + (long) Math.rint(jitter);
  }
}
