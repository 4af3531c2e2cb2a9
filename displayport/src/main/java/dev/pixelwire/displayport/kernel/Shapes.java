package dev.pixelwire.displayport.kernel;

import dev.pixelwire.core.spi.VectorSupport;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The width at which the vector kernels work, and the constants that they share.
 *
 * <p>Shifts are done in wider lanes, since x86 cannot shift bytes.
 *
 * <p>The passes keep to the rules that {@link VectorSupport} gives for JDK 17.
 */
final class Shapes {
  private static final int PREFERRED_BITS = ByteVector.SPECIES_PREFERRED.vectorBitSize();

  static final VectorSpecies<Byte> BYTES =
      VectorSupport.bits(PREFERRED_BITS) == 512 ? ByteVector.SPECIES_512 : ByteVector.SPECIES_256;

  static final VectorSpecies<Integer> INTS = BYTES.withLanes(int.class);
  static final VectorSpecies<Long> LONGS = BYTES.withLanes(long.class);

  /** The bytes of a vector. */
  static final int WIDTH = BYTES.length();

  /** Bit 0 of each byte. */
  static final LongVector ONES = each(1);

  /** Ones over the upper half of a vector. */
  static final IntVector UPPER_HALF = ints(i -> i < WIDTH / 8 ? 0 : -1);

  /** The order that exchanges the halves of a vector. */
  static final IntVector OTHER_HALF = ints(i -> i ^ (WIDTH / 8));

  private Shapes() {}

  static boolean fitProcessor() {
    return VectorSupport.areWideEnough(PREFERRED_BITS);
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

  /** Returns a byte, repeated. */
  static LongVector each(int value) {
    return LongVector.broadcast(LONGS, value * 0x0101010101010101L);
  }

  static IntVector ints(IntUnaryOperator entry) {
    int[] values = new int[INTS.length()];
    Arrays.setAll(values, entry);
    return IntVector.fromArray(INTS, values, 0);
  }
}
