package dev.pixelwire.lvds;

import dev.pixelwire.core.spi.VectorSupport;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * What the vector kernels share. They work on <i>planes</i>: arrays with one byte for each pixel,
 * such as one of its own bytes or its word on a lane. A <i>block</i> is one vector of a plane.
 *
 * <p>The passes keep to the rules that {@link VectorSupport} gives for JDK 17.
 */
final class VectorPlanes {
  private static final int PREFERRED_BITS = ByteVector.SPECIES_PREFERRED.vectorBitSize();

  static final VectorSpecies<Byte> BYTES =
      VectorSupport.bits(PREFERRED_BITS) == 512 ? ByteVector.SPECIES_512 : ByteVector.SPECIES_256;
  static final VectorSpecies<Short> SHORTS = BYTES.withLanes(short.class);
  static final VectorSpecies<Integer> INTS = BYTES.withLanes(int.class);
  static final VectorSpecies<Long> LONGS = BYTES.withLanes(long.class);

  static final int BLOCK_PIXELS = BYTES.length();
  static final int BLOCK_INTS = INTS.length();

  /** The pixels that go through the planes at a time. */
  static final int STRIP_PIXELS = 2048;

  static final int EACH_BYTE = 0x0101_0101;
  static final IntVector EVEN_BYTES = ints(i -> 0x00ff_00ff);
  static final IntVector EVEN_SHORTS = ints(i -> 0xffff);
  static final IntVector UPPER_HALF = ints(i -> -(2 * i / BLOCK_INTS));

  /** The order that exchanges the halves of a vector. */
  static final IntVector OTHER_HALF = ints(i -> i ^ (BLOCK_INTS / 2));

  /** The bits of a word that a table of one vector covers: 5 or 6. */
  static final int TABLE_BITS = Integer.numberOfTrailingZeros(BLOCK_PIXELS);

  static final IntVector IN_TABLE = ints(i -> (BLOCK_PIXELS - 1) * EACH_BYTE);

  private VectorPlanes() {}

  static boolean fitProcessor() {
    return VectorSupport.areWideEnough(PREFERRED_BITS);
  }

  /** Makes a plane, with room for a load that starts in its last block. */
  static int[] plane() {
    return new int[STRIP_PIXELS / Integer.BYTES + BLOCK_INTS];
  }

  /**
   * Returns the table that turns the low bits of a serial word into the order that colour bits
   * have, and back. That order is the reverse, unless the link is mirrored.
   */
  static byte[] wordOrder(LvdsLink link) {
    return table(word -> link.dataMirror() ? word : SerialWords.reverse(word));
  }

  static byte[] table(IntUnaryOperator entry) {
    byte[] values = new byte[BYTES.length()];
    for (int i = 0; i < values.length; i++) {
      values[i] = (byte) entry.applyAsInt(i);
    }
    return values;
  }

  static IntVector ints(IntUnaryOperator entry) {
    int[] values = new int[INTS.length()];
    Arrays.setAll(values, entry);
    return IntVector.fromArray(INTS, values, 0);
  }
}
