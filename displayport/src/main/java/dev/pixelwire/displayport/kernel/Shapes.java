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

  private Shapes() {}

  /** Returns whether the processor has vectors this wide. Narrower ones cannot hold the tables. */
  static boolean supported() {
    return ByteVector.SPECIES_PREFERRED.length() >= WIDTH;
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
}
