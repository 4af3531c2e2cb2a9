package dev.pixelwire.displayport.kernel;

import static dev.pixelwire.displayport.kernel.Disparities.AT_INT_START;
import static dev.pixelwire.displayport.kernel.Disparities.row;
import static dev.pixelwire.displayport.kernel.Shapes.BYTES;
import static dev.pixelwire.displayport.kernel.Shapes.EACH;
import static dev.pixelwire.displayport.kernel.Shapes.INTS;
import static dev.pixelwire.displayport.kernel.Shapes.WIDTH;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.pixelwire.displayport.internal.Code8b10b;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;

/**
 * 8b/10b for data bytes, a vector at a time, as its two sub-blocks.
 *
 * <pre>
 * bit                                       7      |       6        | 5 4 3 2 1 0
 * SIX_NEGATIVE, SIX_POSITIVE by x  disparity after | alternate x.7  | i e d c b a
 * FOUR_FLIPS by y                        flips     |       0
 * FOUR by those two bits and y               0                          j h g f
 * </pre>
 */
final class VectorEncoder {
  /** D.x.1 has a balanced four that never changes, and D.3.y such a six. */
  private static final int NEUTRAL_Y = 1 << 5;

  private static final int NEUTRAL_X = 3;

  private static final ByteVector SIX_NEGATIVE = Shapes.bytes(i -> six(i & 31, 0));
  private static final ByteVector SIX_POSITIVE = Shapes.bytes(i -> six(i & 31, 1));
  private static final ByteVector FOUR_FLIPS =
      Shapes.bytes(i -> Code8b10b.flips(((i & 7) << 5) | NEUTRAL_X) << 7);
  private static final ByteVector FOUR = Shapes.bytes(i -> four(i & 7, (i >> 4) & 1, (i & 8) != 0));

  /** Puts the first half of the ints in the even places, and the second half in the odd. */
  private static final IntVector HALVES_APART = Shapes.ints(i -> i / 2 + i % 2 * INTS.length() / 2);

  /** Keeps five bytes of each long. */
  private static final ByteVector SQUEEZE = Shapes.bytes(i -> (i / 5 * 8 + i % 5) % WIDTH);

  private static final ShortVector EVEN_PLACES =
      Shapes.ints(i -> 1 | (16 << 16)).reinterpretAsShorts();
  private static final ShortVector ODD_PLACES =
      Shapes.ints(i -> 4 | (64 << 16)).reinterpretAsShorts();
  private static final long LOW_INT = 0xffffffffL;

  private VectorEncoder() {}

  /** Makes a byte for each sub-block, and returns the running disparity afterwards. */
  static int encode(byte[] data, int from, int count, int disparity, byte[] sixes, byte[] fours) {
    long running = -disparity;
    for (int i = 0; i < count; i += WIDTH) {
      IntVector bytes = ByteVector.fromArray(BYTES, data, from + i).reinterpretAsInts();
      ByteVector x = bytes.and(31 * EACH).reinterpretAsBytes();
      IntVector y = bytes.lanewise(LSHR, 5).and(7 * EACH);
      ByteVector negative = x.selectFrom(SIX_NEGATIVE);
      ByteVector signFlips = negative.lanewise(XOR, y.reinterpretAsBytes().selectFrom(FOUR_FLIPS));

      VectorMask<Byte> positive;
      if (Disparities.IN_LONG) {
        long flips = signFlips.lt((byte) 0).toLong();
        long after = Disparities.prefixXor(flips) ^ running;
        positive = VectorMask.fromLong(BYTES, after ^ flips);
        running = after >> 63;
      } else {
        IntVector flips = signFlips.reinterpretAsInts();
        IntVector after = flips.lanewise(XOR, flips.lanewise(LSHL, 8));
        after = after.lanewise(XOR, after.lanewise(LSHL, 16));
        long intFlips = after.lt(0).toLong();
        IntVector start = IntVector.fromArray(INTS, AT_INT_START, row(intFlips, running));
        positive = after.lanewise(LSHL, 8).lanewise(XOR, start).reinterpretAsBytes().lt((byte) 0);
        running ^= Long.bitCount(intFlips);
      }

      ByteVector six = negative.blend(x.selectFrom(SIX_POSITIVE), positive);
      six.intoArray(sixes, i);
      IntVector index = six.reinterpretAsInts().lanewise(LSHR, 3).and(0x18 * EACH).or(y);
      index.reinterpretAsBytes().selectFrom(FOUR).intoArray(fours, i);
    }
    return (int) running & 1;
  }

  /*
   * An int holds four symbols, which make five bytes. Code groups 0 and 2 are built in its two
   * shorts, and 1 and 3 in another's. Moved up by 0, 4, 2 and 6 bits, each lies as it does in the
   * wire's bytes: the even ones in bytes 0 to 3, the odd ones in 1 to 4.
   */
  static void join(byte[] sixes, byte[] fours, int count, byte[] wire, int to) {
    for (int i = 0, at = to; i < count; i += WIDTH, at += WIDTH / 8 * 10) {
      IntVector six =
          HALVES_APART.selectFrom(ByteVector.fromArray(BYTES, sixes, i).reinterpretAsInts());
      IntVector four =
          HALVES_APART.selectFrom(ByteVector.fromArray(BYTES, fours, i).reinterpretAsInts());
      IntVector even = six.and(0x003f003f).or(four.lanewise(LSHL, 6).and(0x03c003c0));
      IntVector odd =
          six.lanewise(LSHR, 8).and(0x003f003f).or(four.lanewise(LSHR, 2).and(0x03c003c0));
      LongVector evens = even.reinterpretAsShorts().mul(EVEN_PLACES).reinterpretAsLongs();
      LongVector odds = odd.reinterpretAsShorts().mul(ODD_PLACES).reinterpretAsLongs();
      LongVector first = evens.and(LOW_INT).or(odds.lanewise(LSHL, 8));
      LongVector second = evens.lanewise(LSHR, 32).or(odds.lanewise(LSHR, 24).and(~0xffL));
      SQUEEZE.selectFrom(first.reinterpretAsBytes()).intoArray(wire, at);
      SQUEEZE.selectFrom(second.reinterpretAsBytes()).intoArray(wire, at + WIDTH / 8 * 5);
    }
  }

  private static int six(int x, int disparity) {
    int after = disparity ^ Code8b10b.flips(NEUTRAL_Y | x);
    int seven = Code8b10b.encode((7 << 5) | x, disparity) >> 6;
    int alternate = seven == four(7, after, true) ? 1 : 0;
    return (after << 7) | (alternate << 6) | (Code8b10b.encode(NEUTRAL_Y | x, disparity) & 0x3f);
  }

  private static int four(int y, int disparity, boolean alternate) {
    // D.17 takes the alternate x.7 at negative disparity, and D.11 at positive.
    int x = !alternate ? NEUTRAL_X : disparity == 0 ? 17 : 11;
    return Code8b10b.encode((y << 5) | x, disparity) >> 6;
  }
}
