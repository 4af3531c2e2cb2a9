package dev.pixelwire.core;

import dev.pixelwire.core.internal.SplitMix;
import java.util.Arrays;

/**
 * Seeded noise. Golden streams depend on every step here.
 *
 * <pre>
 * key   = SplitMix64 of the seed, then of the frame's number, then of y
 * pixel = the low bits of mix((x * GOLDEN + low half of key) ^ high half of key)
 * </pre>
 *
 * <p>The pixels take 32-bit steps, which the JIT compiler turns into vector code.
 */
record Noise(long seed) implements Pattern {
  private static final int GOLDEN = 0x9e3779b9;
  private static final int[] MULTIPLES = new int[Frame.MAX_SIZE];

  static {
    Arrays.setAll(MULTIPLES, x -> x * GOLDEN);
  }

  @Override
  public void drawRow(long number, int y, int width, int height, int bpc, int[] row) {
    long key = SplitMix.at(SplitMix.at(seed, number), y);
    hash(row, width, (int) key, (int) (key >>> 32), (1 << (3 * bpc)) - 1);
  }

  private static void hash(int[] row, int width, int low, int high, int mask) {
    for (int x = 0; x < width; x++) {
      row[x] = mix((MULTIPLES[x] + low) ^ high) & mask;
    }
  }

  /** The 32-bit finaliser of Austin Appleby's MurmurHash3. */
  static int mix(int value) {
    int h = (value ^ (value >>> 16)) * 0x85ebca6b;
    h = (h ^ (h >>> 13)) * 0xc2b2ae35;
    return h ^ (h >>> 16);
  }
}
