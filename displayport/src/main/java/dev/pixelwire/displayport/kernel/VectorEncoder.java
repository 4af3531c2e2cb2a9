package dev.pixelwire.displayport.kernel;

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

/**
 * 8b/10b for data bytes, a vector at a time, as its two sub-blocks.
 *
 * <pre>
 * SIX by x                            | flips | inverts at positive | i e d c b a at negative |
 * FOUR_FLIPS by y                     | flips |                     0                         |
 * FOUR by alternate, disparity and y  |               0                 |       j h g f       |
 * </pre>
 */
final class VectorEncoder {
  /** D.x.1 has a balanced four that never changes, and D.3.y such a six. */
  private static final int NEUTRAL_Y = 1 << 5;

  private static final int NEUTRAL_X = 3;

  private static final ByteVector SIX = Shapes.bytes(i -> six(NEUTRAL_Y | (i & 31)));
  private static final ByteVector FOUR_FLIPS =
      Shapes.bytes(i -> Code8b10b.flips(((i & 7) << 5) | NEUTRAL_X) << 7);
  private static final ByteVector FOUR =
      Shapes.bytes(i -> four(i & 7, (i >> 3) & 1, (i & 16) != 0));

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
    IntVector carry = IntVector.broadcast(INTS, disparity * EACH);
    for (int i = 0; i < count; i += WIDTH) {
      IntVector bytes = ByteVector.fromArray(BYTES, data, from + i).reinterpretAsInts();
      IntVector y = bytes.lanewise(LSHR, 5).and(7 * EACH);
      IntVector six = bytes.and(31 * EACH).reinterpretAsBytes().selectFrom(SIX).reinterpretAsInts();
      IntVector fourFlips = y.reinterpretAsBytes().selectFrom(FOUR_FLIPS).reinterpretAsInts();
      IntVector flips = six.lanewise(XOR, fourFlips).lanewise(LSHR, 7).and(EACH);

      LongVector prefix = flips.reinterpretAsLongs();
      prefix = prefix.lanewise(XOR, prefix.lanewise(LSHL, 8));
      prefix = prefix.lanewise(XOR, prefix.lanewise(LSHL, 16));
      IntVector within = prefix.lanewise(XOR, prefix.lanewise(LSHL, 32)).reinterpretAsInts();
      IntVector own = within.lanewise(LSHR, 24).mul(EACH);
      IntVector total = own.lanewise(XOR, Shapes.SOURCE_1.selectFrom(own).and(Shapes.TAKES_1));
      total = total.lanewise(XOR, Shapes.SOURCE_2.selectFrom(total).and(Shapes.TAKES_2));
      if (WIDTH > 32) {
        total = total.lanewise(XOR, Shapes.SOURCE_4.selectFrom(total).and(Shapes.TAKES_4));
      }
      IntVector before =
          within.lanewise(XOR, flips).lanewise(XOR, own).lanewise(XOR, total).lanewise(XOR, carry);
      carry = carry.lanewise(XOR, Shapes.LAST.selectFrom(total));

      IntVector middle = before.lanewise(XOR, six.lanewise(LSHR, 7)).and(EACH);
      IntVector inverts = before.and(six.lanewise(LSHR, 6));
      six = six.lanewise(XOR, inverts.lanewise(LSHL, 6).sub(inverts));
      // The alternate x.7 is due where e and i both differ from the disparity between the blocks.
      IntVector middle4 = middle.lanewise(LSHL, 4);
      IntVector alternate =
          six.lanewise(XOR, middle4).and(six.lanewise(LSHR, 1).lanewise(XOR, middle4));
      IntVector index = y.or(middle.lanewise(LSHL, 3)).or(alternate.and(16 * EACH));
      six.reinterpretAsBytes().intoArray(sixes, i);
      index.reinterpretAsBytes().selectFrom(FOUR).intoArray(fours, i);
    }
    return carry.lane(0) & 1;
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

  private static int six(int symbol) {
    int negative = Code8b10b.encode(symbol, 0);
    int inverts = negative == Code8b10b.encode(symbol, 1) ? 0 : 1;
    return (Code8b10b.flips(symbol) << 7) | (inverts << 6) | (negative & 0x3f);
  }

  private static int four(int y, int disparity, boolean alternate) {
    // D.17 takes the alternate x.7 at negative disparity, and D.11 at positive.
    int x = !alternate ? NEUTRAL_X : disparity == 0 ? 17 : 11;
    return Code8b10b.encode((y << 5) | x, disparity) >> 6;
  }
}
