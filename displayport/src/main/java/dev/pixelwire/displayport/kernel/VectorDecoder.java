package dev.pixelwire.displayport.kernel;

import static dev.pixelwire.displayport.kernel.Shapes.BYTES;
import static dev.pixelwire.displayport.kernel.Shapes.EACH;
import static dev.pixelwire.displayport.kernel.Shapes.WIDTH;
import static jdk.incubator.vector.VectorOperators.GT;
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
   * A sub-block lies within two bytes of the wire. Short n takes that pair for the sub-block which
   * starts at bit 20n + first, and a product then moves the sub-block up to bit 8. Both tables are
   * indexed by first.
   */
  private static final byte[][] PAIRS = new byte[8 + 10][];
  private static final byte[][] FACTORS = new byte[PAIRS.length][];

  static {
    for (int bit = 0; bit < PAIRS.length; bit++) {
      int first = bit;
      PAIRS[first] = Shapes.table(i -> ((i / 2 * 20 + first) / 8 + i % 2) % WIDTH);
      FACTORS[first] = Shapes.table(i -> (256 >> ((i / 2 * 20 + first) % 8)) >> (i % 2 * 8));
    }
  }

  private VectorDecoder() {}

  /**
   * Gives each of {@code count} code groups a byte with its bits from {@code bit} on, counted for
   * the first group, under a mask: its six or its four.
   */
  static void part(byte[] wire, int bit, int count, int mask, byte[] blocks) {
    int first = bit & 7;
    ByteVector evenPairs = ByteVector.fromArray(BYTES, PAIRS[first], 0);
    ByteVector oddPairs = ByteVector.fromArray(BYTES, PAIRS[first + 10], 0);
    ShortVector evenFactors = ByteVector.fromArray(BYTES, FACTORS[first], 0).reinterpretAsShorts();
    ShortVector oddFactors =
        ByteVector.fromArray(BYTES, FACTORS[first + 10], 0).reinterpretAsShorts();
    for (int i = 0, at = bit >>> 3; i < count; i += STEP, at += STEP / 8 * 10) {
      ByteVector bytes = ByteVector.fromArray(BYTES, wire, at);
      IntVector even =
          evenPairs.selectFrom(bytes).reinterpretAsShorts().mul(evenFactors).reinterpretAsInts();
      IntVector odd =
          oddPairs.selectFrom(bytes).reinterpretAsShorts().mul(oddFactors).reinterpretAsInts();
      IntVector both = even.lanewise(LSHR, 8).and(mask * 0x00010001).or(odd.and(mask * 0x01000100));
      both.reinterpretAsBytes().intoArray(blocks, i);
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
      IntVector flipBits =
          sixRules
              .reinterpretAsInts()
              .lanewise(LSHR, 2)
              .lanewise(XOR, fourRules.reinterpretAsInts())
              .and(EACH);

      VectorMask<Byte> positive;
      if (Shapes.MASK_REGISTERS) {
        long flips = flipBits.reinterpretAsBytes().compare(GT, (byte) 0).toLong();
        long after = Shapes.prefixXor(flips) ^ running;
        positive = VectorMask.fromLong(BYTES, after ^ flips);
        running = after >> 63;
      } else {
        IntVector within = flipBits.mul(EACH);
        IntVector own = within.lanewise(LSHR, 24).mul(EACH);
        IntVector total = own.lanewise(XOR, Shapes.SOURCE_1.selectFrom(own).and(Shapes.TAKES_1));
        total = total.lanewise(XOR, Shapes.SOURCE_2.selectFrom(total).and(Shapes.TAKES_2));
        total = total.lanewise(XOR, Shapes.SOURCE_4.selectFrom(total).and(Shapes.TAKES_4));
        IntVector before =
            within
                .sub(flipBits)
                .lanewise(XOR, own)
                .lanewise(XOR, total)
                .lanewise(XOR, (int) running);
        positive = before.and(EACH).reinterpretAsBytes().compare(GT, (byte) 0);
        running ^= -(total.lane(7) & 1);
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
