package dev.pixelwire.core.internal;

/**
 * SplitMix64 (Steele, Lea and Flood, 2014) as a function of position. A value depends on seed and
 * index alone, so seeded results are the same for any chunking, JDK and release.
 */
public final class SplitMix {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private SplitMix() {}

  /** Returns output number {@code index}, from 0, of the generator with this seed. */
  public static long at(long seed, long index) {
    long z = seed + (index + 1) * GOLDEN_GAMMA;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
