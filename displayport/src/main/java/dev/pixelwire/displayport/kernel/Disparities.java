package dev.pixelwire.displayport.kernel;

import java.util.Arrays;

/**
 * The running disparity across a vector of symbols. Whether a symbol flips it depends on the symbol
 * alone, so it is a prefix XOR of the flips, which the kernels keep in the sign of each byte.
 *
 * <p>With 512 bits a mask turns into a long and back in one instruction, and {@link #prefixXor}
 * does the work. With 256 bits the way back is slow. There two shifts give the prefix within each
 * int, and {@link #AT_INT_START} brings in what the ints before it did.
 */
final class Disparities {
  /** Whether the prefix is taken in a long. */
  static final boolean IN_LONG = Shapes.WIDTH == 64;

  private static final int INTS = 8;

  /** Rows of eight ints, found by {@link #row}: all ones for each that starts at positive. */
  static final int[] AT_INT_START = new int[INTS << INTS];

  static {
    Arrays.setAll(AT_INT_START, i -> -((int) (prefixXor(i / INTS) >>> (i % INTS)) & 1));
  }

  private Disparities() {}

  /** Returns, in each bit, the XOR of that bit and all below it. */
  static long prefixXor(long bits) {
    long prefix = bits ^ (bits << 1);
    prefix ^= prefix << 2;
    prefix ^= prefix << 4;
    prefix ^= prefix << 8;
    prefix ^= prefix << 16;
    return prefix ^ (prefix << 32);
  }

  /** Takes a bit for each int that flips the disparity, and in bit 0 the disparity before them. */
  static int row(long intFlips, long disparity) {
    return ((int) (2 * intFlips + (disparity & 1)) & 0xff) * INTS;
  }
}
