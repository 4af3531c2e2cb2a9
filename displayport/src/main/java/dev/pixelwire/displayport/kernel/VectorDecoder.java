package dev.pixelwire.displayport.kernel;

import static dev.pixelwire.displayport.kernel.Disparities.AT_INT_START;
import static dev.pixelwire.displayport.kernel.Disparities.row;
import static dev.pixelwire.displayport.kernel.Shapes.BYTES;
import static dev.pixelwire.displayport.kernel.Shapes.EACH;
import static dev.pixelwire.displayport.kernel.Shapes.INTS;
import static dev.pixelwire.displayport.kernel.Shapes.WIDTH;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;

/**
 * 8b/10b decoding, a vector at a time, in passes: part the wire into sixes and fours, check them,
 * and look their values up. The tables are those of {@link SubBlocks}.
 */
final class VectorDecoder {
  static final int FAULT = -1;

  /** The code groups whose bits one vector holds at any offset. */
  private static final int STEP = WIDTH / 4 * 3;

  /** A six has 64 values. A vector of 32 bytes takes the upper half from a second table. */
  private static final ByteVector SIX_VALUE = Shapes.bytes(SubBlocks::sixValue);

  private static final ByteVector SIX_RULES = Shapes.bytes(SubBlocks::sixRules);
  private static final ByteVector UPPER_VALUE = Shapes.bytes(i -> SubBlocks.sixValue(i | 32));
  private static final ByteVector UPPER_RULES = Shapes.bytes(i -> SubBlocks.sixRules(i | 32));
  private static final ByteVector FOUR_VALUE = Shapes.bytes(i -> SubBlocks.fourValue(i & 31));
  private static final ByteVector FOUR_RULES = Shapes.bytes(i -> SubBlocks.fourRules(i & 15));
  private static final ByteVector AT_NEGATIVE = Shapes.bytes(i -> 0b0101);
  private static final ByteVector AT_POSITIVE = Shapes.bytes(i -> 0b1010);

  /*
   * Four code groups take five bytes. Groups 0 and 2 lie in the two shorts of bytes 0 to 3, at bits
   * 0 and 4, and groups 1 and 3 in those of bytes 1 to 4, at bits 2 and 6. A product moves each to
   * the top of its short.
   */
  private static final ByteVector EVEN_BYTES = Shapes.bytes(i -> (i / 4 * 5 + i % 4) % WIDTH);
  private static final ByteVector ODD_BYTES = Shapes.bytes(i -> (i / 4 * 5 + i % 4 + 1) % WIDTH);
  private static final ShortVector EVEN_TO_TOP =
      Shapes.ints(i -> 64 | (4 << 16)).reinterpretAsShorts();
  private static final ShortVector ODD_TO_TOP =
      Shapes.ints(i -> 16 | (1 << 16)).reinterpretAsShorts();

  private VectorDecoder() {}

  /** Gives the six and the four of each of {@code count} code groups a byte. */
  static void part(byte[] wire, int bit, int count, byte[] sixes, byte[] fours) {
    int shift = bit & 7;
    for (int i = 0, at = bit >>> 3; i < count; i += STEP, at += STEP / 8 * 10) {
      // The second load overlaps the first, and brings the bits that the shift leaves empty.
      IntVector low = ByteVector.fromArray(BYTES, wire, at).reinterpretAsInts();
      IntVector high = ByteVector.fromArray(BYTES, wire, at + 1).reinterpretAsInts();
      ByteVector bytes =
          low.lanewise(LSHR, shift).or(high.lanewise(LSHL, 8 - shift)).reinterpretAsBytes();
      IntVector even =
          EVEN_BYTES.selectFrom(bytes).reinterpretAsShorts().mul(EVEN_TO_TOP).reinterpretAsInts();
      IntVector odd =
          ODD_BYTES.selectFrom(bytes).reinterpretAsShorts().mul(ODD_TO_TOP).reinterpretAsInts();
      IntVector six =
          even.lanewise(LSHR, 6).and(0x003f003f).or(odd.lanewise(LSHL, 2).and(0x3f003f00));
      IntVector four =
          even.lanewise(LSHR, 12).and(0x000f000f).or(odd.lanewise(LSHR, 4).and(0x0f000f00));
      six.reinterpretAsBytes().intoArray(sixes, i);
      four.reinterpretAsBytes().intoArray(fours, i);
    }
  }

  /** Returns the running disparity after the sub-blocks, or {@link #FAULT} if they have one. */
  static int check(byte[] sixes, byte[] fours, int count, int disparity) {
    long running = -disparity;
    for (int i = 0; i < count; i += WIDTH) {
      ByteVector six = ByteVector.fromArray(BYTES, sixes, i);
      ByteVector four = ByteVector.fromArray(BYTES, fours, i);
      ByteVector index = WIDTH == 64 ? six : six.and((byte) 31);
      ByteVector sixRules = index.selectFrom(SIX_RULES);
      if (WIDTH < 64) {
        sixRules = sixRules.blend(index.selectFrom(UPPER_RULES), six.compare(GT, (byte) 31));
      }
      ByteVector fourRules = four.selectFrom(FOUR_RULES);
      IntVector flips =
          sixRules
              .reinterpretAsInts()
              .lanewise(LSHL, 5)
              .lanewise(XOR, fourRules.reinterpretAsInts().lanewise(LSHL, 7));

      VectorMask<Byte> positive;
      if (Disparities.IN_LONG) {
        long flipBits = flips.reinterpretAsBytes().lt((byte) 0).toLong();
        long after = Disparities.prefixXor(flipBits) ^ running;
        positive = VectorMask.fromLong(BYTES, after ^ flipBits);
        running = after >> 63;
      } else {
        IntVector after = flips.lanewise(XOR, flips.lanewise(LSHL, 8));
        after = after.lanewise(XOR, after.lanewise(LSHL, 16));
        long intFlips = after.lt(0).toLong();
        IntVector start = IntVector.fromArray(INTS, AT_INT_START, row(intFlips, running));
        positive = after.lanewise(LSHL, 8).lanewise(XOR, start).reinterpretAsBytes().lt((byte) 0);
        running ^= Long.bitCount(intFlips);
      }

      // The XOR turns the disparity over for the four if the six flips it, and brings the bars.
      ByteVector disparities = AT_NEGATIVE.blend(AT_POSITIVE, positive);
      ByteVector sixWrong = disparities.and(sixRules).and((byte) 0x03);
      ByteVector fourWrong = disparities.lanewise(XOR, sixRules).and(fourRules).and((byte) 0xfc);
      if (sixWrong.or(fourWrong).compare(NE, (byte) 0).anyTrue()) {
        return FAULT;
      }
    }
    return (int) running & 1;
  }

  /** Turns sub-blocks with no fault into bytes and marks. */
  static void decode(byte[] sixes, byte[] fours, int count, byte[] data, byte[] marks, int to) {
    for (int i = 0; i < count; i += WIDTH) {
      ByteVector six = ByteVector.fromArray(BYTES, sixes, i);
      ByteVector four = ByteVector.fromArray(BYTES, fours, i);
      ByteVector index = WIDTH == 64 ? six : six.and((byte) 31);
      ByteVector x = index.selectFrom(SIX_VALUE);
      if (WIDTH < 64) {
        x = x.blend(index.selectFrom(UPPER_VALUE), six.compare(GT, (byte) 31));
      }

      IntVector xFlags = x.reinterpretAsInts().lanewise(LSHR, 1).and(16 * EACH);
      ByteVector y = four.or(xFlags.reinterpretAsBytes()).selectFrom(FOUR_VALUE);
      ByteVector bytes = x.and((byte) 0x1f).or(y.and((byte) 0xe0));
      IntVector control =
          x.reinterpretAsInts().lanewise(LSHR, 6).and(y.reinterpretAsInts()).and(3 * EACH);
      bytes.intoArray(data, to + i);
      bytes.blend((byte) 0, control.reinterpretAsBytes().eq((byte) 0)).intoArray(marks, to + i);
    }
  }
}
