package dev.pixelwire.displayport.kernel;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The width at which the vector kernels work, and the constants that they share.
 *
 * <p>Shifts are done in int lanes, since x86 cannot shift bytes. A vector that crosses a call which
 * the compiler did not inline is allocated, and it stops inlining in a long method. So the loops
 * call no helpers, and the work is cut into short passes. The allocation test guards this.
 */
final class Shapes {
  /** Before JDK 21, a 512-bit byte permutation is fast only on processors with VBMI. */
  static final VectorSpecies<Byte> BYTES =
      ByteVector.SPECIES_PREFERRED.length() >= 64 && Runtime.version().feature() >= 21
          ? ByteVector.SPECIES_512
          : ByteVector.SPECIES_256;

  static final VectorSpecies<Integer> INTS = BYTES.withLanes(int.class);

  /** The bytes of a vector. */
  static final int WIDTH = BYTES.length();

  /** Bit 0 of each byte. */
  static final int EACH = 0x01010101;

  /**
   * Whether a mask turns into a long and back in one instruction. The running disparity is a prefix
   * XOR of flips, and that is the quick way to it. The other is slower, but needs no such
   * instruction: a product gives it within each int, and then each block of 1, 2 and 4 ints takes
   * in the total of the block before it.
   */
  static final boolean MASK_REGISTERS = WIDTH == 64;

  static final IntVector SOURCE_1 = ints(i -> source(i, 1));
  static final IntVector TAKES_1 = ints(i -> (i & 1) == 0 ? 0 : -1);
  static final IntVector SOURCE_2 = ints(i -> source(i, 2));
  static final IntVector TAKES_2 = ints(i -> (i & 2) == 0 ? 0 : -1);
  static final IntVector SOURCE_4 = ints(i -> source(i, 4));
  static final IntVector TAKES_4 = ints(i -> (i & 4) == 0 ? 0 : -1);

  private Shapes() {}

  /** Returns whether the processor has vectors this wide. Narrower ones cannot hold the tables. */
  static boolean supported() {
    return ByteVector.SPECIES_PREFERRED.length() >= WIDTH;
  }

  /** Returns, in each bit, the XOR of that bit and all below it. */
  static long prefixXor(long bits) {
    long prefix = bits ^ (bits << 1);
    prefix ^= prefix << 2;
    prefix ^= prefix << 4;
    prefix ^= prefix << 8;
    prefix ^= prefix << 16;
    return prefix ^ (prefix << 32);
  }

  static byte[] table(IntUnaryOperator entry) {
    byte[] values = new byte[WIDTH];
    for (int i = 0; i < values.length; i++) {
      values[i] = (byte) entry.applyAsInt(i);
    }
    return values;
  }

  static ByteVector bytes(IntUnaryOperator entry) {
    return ByteVector.fromArray(BYTES, table(entry), 0);
  }

  static IntVector ints(IntUnaryOperator entry) {
    int[] values = new int[INTS.length()];
    Arrays.setAll(values, entry);
    return IntVector.fromArray(INTS, values, 0);
  }

  /** Returns the last int of the first half of the block, of twice {@code half}, around an int. */
  private static int source(int index, int half) {
    return (index & (-2 * half)) + half - 1;
  }
}
