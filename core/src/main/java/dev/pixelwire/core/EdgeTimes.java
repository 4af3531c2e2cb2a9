package dev.pixelwire.core;

/** Says when each bit starts on the wire. A pure function: safe for threads, free of allocation. */
@FunctionalInterface
public interface EdgeTimes {
  /**
   * Returns when bit time {@code bit} starts on a lane, in femtoseconds from the ideal start of bit
   * 0. It never falls as {@code bit} grows, and is negative for the first bits of an early lane.
   *
   * @param lane numbered as at {@link Level#BITS}
   */
  long startFemtos(int lane, long bit);
}
