package dev.pixelwire.displayport.kernel;

import static dev.pixelwire.displayport.kernel.Shapes.BYTES;
import static dev.pixelwire.displayport.kernel.Shapes.OTHER_HALF;
import static dev.pixelwire.displayport.kernel.Shapes.UPPER_HALF;
import static dev.pixelwire.displayport.kernel.Shapes.WIDTH;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.pixelwire.displayport.internal.Code8b10b;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;

/**
 * 8b/10b in one loop each way, for 512 bits from JDK 25 on. The tables and layouts are those of
 * {@link VectorEncoder} and {@link VectorDecoder}. A frame's wire does not fit the cache, and only
 * work in the loop that touches it goes on while memory is waited for.
 *
 * <p>JDK 17 would allocate for a loop this long, and for the masks that carry the running
 * disparity, a bit for each symbol. And these lookups ignore an index's upper two bits, where it
 * would throw.
 */
final class VectorOnePass {
  /** The bytes of a vector's code groups. */
  private static final int WIRE_BYTES = WIDTH / 8 * 10;

  /** The doublings in which a running XOR covers a long. A helper would not be inlined. */
  private static final int STEPS = 6;

  private static final int PIXELS_A_LINE = WIDTH / Integer.BYTES;

  // Tables are loaded ahead of a loop. As constants, each store of bytes would make it load them
  // anew.
  private static final byte[] SIX_NEGATIVE = VectorEncoder.SIX_NEGATIVE.toArray();
  private static final byte[] SIX_POSITIVE = VectorEncoder.SIX_POSITIVE.toArray();
  private static final byte[] FOUR = VectorEncoder.FOUR.toArray();
  private static final byte[] FOUR_KEEPS =
      Shapes.table(i -> 1 ^ Code8b10b.flips(((i << 3) & 0xe0) | VectorEncoder.NEUTRAL_X));
  private static final byte[] FIRST_BYTES = VectorDecoder.FIRST_BYTES.toArray();
  private static final byte[] SECOND_BYTES = VectorDecoder.SECOND_BYTES.toArray();
  private static final byte[] SIX_RULES = Shapes.table(SubBlocks::sixRules);
  private static final byte[] SIX_VALUE = Shapes.table(SubBlocks::sixValue);
  private static final byte[] FOUR_RULES = Shapes.table(i -> SubBlocks.fourRules(i & 15));
  private static final byte[] FOUR_VALUE = Shapes.table(i -> SubBlocks.fourValue(i & 31));

  // For each byte of the wire: where its even and its odd code group lie, and the even one's bits.
  private static final byte[] EVEN_BYTES = new byte[2 * WIDTH];
  private static final byte[] ODD_BYTES = new byte[2 * WIDTH];
  private static final byte[] EVEN_BITS = new byte[2 * WIDTH];

  static {
    for (int i = 0; i < WIRE_BYTES; i++) {
      EVEN_BYTES[i] = (byte) (i / 5 * 4 + i % 5);
      ODD_BYTES[i] = (byte) (EVEN_BYTES[i] - 1);
      EVEN_BITS[i] = (byte) (0x3ff003ffL >> (i % 5 * 8));
    }
  }

  private int[] pixels = new int[1];
  private int nextPixel;
  private int lastPixel;

  /** Keeps the compiler from dropping the reads ahead. */
  @SuppressWarnings("unused")
  private int pixelsRead;

  /**
   * Has {@link #encode} bring pixels into the cache as it goes. Java has no prefetch but a read.
   */
  void readAhead(int[] array, int from, int count) {
    pixels = array;
    nextPixel = from;
    lastPixel = Math.min(from + count, array.length) - 1;
  }

  /** See {@link DpKernels#encode}. */
  int encode(
      byte[] data,
      ControlSymbols controls,
      int from,
      int count,
      int disparity,
      byte[] wire,
      int to) {
    ByteVector sixNegative = ByteVector.fromArray(BYTES, SIX_NEGATIVE, 0);
    ByteVector sixPositive = ByteVector.fromArray(BYTES, SIX_POSITIVE, 0);
    ByteVector fourKeeps = ByteVector.fromArray(BYTES, FOUR_KEEPS, 0);
    ByteVector fours = ByteVector.fromArray(BYTES, FOUR, 0);
    ByteVector evenBytes = ByteVector.fromArray(BYTES, EVEN_BYTES, 0);
    ByteVector oddBytes = ByteVector.fromArray(BYTES, ODD_BYTES, 0);
    ByteVector evenBits = ByteVector.fromArray(BYTES, EVEN_BITS, 0);
    ByteVector lastEvenBytes = ByteVector.fromArray(BYTES, EVEN_BYTES, WIDTH);
    ByteVector lastOddBytes = ByteVector.fromArray(BYTES, ODD_BYTES, WIDTH);
    ByteVector lastEvenBits = ByteVector.fromArray(BYTES, EVEN_BITS, WIDTH);
    byte[] sixPatches = controls.sixPatches;
    byte[] fourPatches = controls.fourPatches;
    int vectors = (count + WIDTH - 1) / WIDTH;
    long running = -disparity;
    int read = 0;
    for (int n = 0; n < vectors; n++) {
      read |= pixels[Math.min(nextPixel + n * PIXELS_A_LINE, lastPixel)];
      int at = from + n * WIDTH;
      ByteVector x = ByteVector.fromArray(BYTES, data, at);
      ByteVector y = x.reinterpretAsInts().lanewise(LSHR, 3).reinterpretAsBytes();
      ByteVector negative = x.selectFrom(sixNegative);
      long flips = negative.and((byte) 1).compare(NE, y.selectFrom(fourKeeps)).toLong();
      long after = flips;
      for (int step = 0; step < STEPS; step++) {
        after ^= after << (1 << step);
      }
      VectorMask<Byte> positive = VectorMask.fromLong(BYTES, after ^ flips ^ running);
      running ^= after >> 63;

      ByteVector found = negative.blend(x.selectFrom(sixPositive), positive);
      ShortVector six =
          found.lanewise(XOR, ByteVector.fromArray(BYTES, sixPatches, at)).reinterpretAsShorts();
      ShortVector four =
          y.bitwiseBlend(found, (byte) 3)
              .selectFrom(fours)
              .lanewise(XOR, ByteVector.fromArray(BYTES, fourPatches, at))
              .reinterpretAsShorts();
      ByteVector even =
          four.lanewise(LSHL, 8)
              .bitwiseBlend(six, (short) 0xff)
              .mul(VectorEncoder.PLACES)
              .lanewise(LSHR, 2)
              .reinterpretAsBytes();
      ByteVector odd =
          four.bitwiseBlend(six.lanewise(LSHR, 8), (short) 0xff)
              .mul(VectorEncoder.PLACES)
              .reinterpretAsBytes();
      oddBytes
          .selectFrom(odd)
          .bitwiseBlend(evenBytes.selectFrom(even), evenBits)
          .intoArray(wire, to + n * WIRE_BYTES);
      lastOddBytes
          .selectFrom(odd)
          .bitwiseBlend(lastEvenBytes.selectFrom(even), lastEvenBits)
          .intoArray(wire, to + n * WIRE_BYTES + WIDTH);
    }
    nextPixel = Math.min(nextPixel + vectors * PIXELS_A_LINE, lastPixel);
    pixelsRead = read;
    return (int) running & 1;
  }

  /** See {@link DpKernels#decode}. It stops before the vector that has a fault. */
  static int decode(
      byte[] wire, int bit, int count, int disparity, byte[] data, byte[] marks, int to) {
    ByteVector firstBytes = ByteVector.fromArray(BYTES, FIRST_BYTES, 0);
    ByteVector secondBytes = ByteVector.fromArray(BYTES, SECOND_BYTES, 0);
    ByteVector sixRules = ByteVector.fromArray(BYTES, SIX_RULES, 0);
    ByteVector sixValues = ByteVector.fromArray(BYTES, SIX_VALUE, 0);
    ByteVector fourRules = ByteVector.fromArray(BYTES, FOUR_RULES, 0);
    ByteVector fourValues = ByteVector.fromArray(BYTES, FOUR_VALUE, 0);
    ByteVector atNegative = ByteVector.broadcast(BYTES, (byte) 0b0101);
    int shift = bit & 7;
    long running = -disparity;
    int n = 0;
    for (int vectors = count / WIDTH; n < vectors; n++) {
      int at = (bit >>> 3) + n * WIRE_BYTES;
      IntVector first =
          firstBytes.selectFrom(ByteVector.fromArray(BYTES, wire, at)).reinterpretAsInts();
      IntVector second =
          secondBytes
              .selectFrom(ByteVector.fromArray(BYTES, wire, at + WIRE_BYTES / 2))
              .reinterpretAsInts();
      IntVector early = first.bitwiseBlend(second, UPPER_HALF);
      IntVector late = OTHER_HALF.selectFrom(second.bitwiseBlend(first, UPPER_HALF));
      IntVector even =
          late.lanewise(LSHL, 12 - shift).bitwiseBlend(early.lanewise(LSHR, shift), 0xffff);
      IntVector odd =
          late.lanewise(LSHL, 8 - shift).bitwiseBlend(early.lanewise(LSHR, 4 + shift), 0xffff);
      ByteVector six = odd.lanewise(LSHL, 2).bitwiseBlend(even, 0x00ff00ff).reinterpretAsBytes();
      IntVector four = odd.lanewise(LSHR, 4).bitwiseBlend(even.lanewise(LSHR, 6), 0x00ff00ff);

      IntVector x = six.selectFrom(sixValues).reinterpretAsInts();
      ByteVector index = x.lanewise(LSHR, 1).bitwiseBlend(four, 0x0f0f0f0f).reinterpretAsBytes();
      IntVector y = index.selectFrom(fourValues).reinterpretAsInts();
      ByteVector bytes = y.bitwiseBlend(x, 0x1f1f1f1f).reinterpretAsBytes();
      ByteVector control = x.lanewise(LSHR, 6).and(y).and(0x03030303).reinterpretAsBytes();
      bytes.intoArray(data, to + n * WIDTH);
      bytes.blend(control, control.eq((byte) 0)).intoArray(marks, to + n * WIDTH);

      ByteVector ofSix = six.selectFrom(sixRules);
      ByteVector ofFour = index.selectFrom(fourRules);
      ByteVector sixFlips = ofSix.reinterpretAsInts().lanewise(LSHR, 2).reinterpretAsBytes();
      long flips = sixFlips.lanewise(XOR, ofFour).and((byte) 1).compare(NE, (byte) 0).toLong();
      long after = flips;
      for (int step = 0; step < STEPS; step++) {
        after ^= after << (1 << step);
      }
      ByteVector disparities =
          atNegative.blend((byte) 0b1010, VectorMask.fromLong(BYTES, after ^ flips ^ running));
      ByteVector fourWrong = disparities.lanewise(XOR, ofSix).and(ofFour);
      if (fourWrong
          .bitwiseBlend(disparities.and(ofSix), (byte) 3)
          .compare(NE, (byte) 0)
          .anyTrue()) {
        break;
      }
      running ^= after >> 63;
    }
    return 2 * n * WIDTH + ((int) running & 1);
  }
}
