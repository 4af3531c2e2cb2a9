package dev.pixelwire.displayport.kernel;

import static dev.pixelwire.displayport.kernel.Disparities.FOUR_BACK;
import static dev.pixelwire.displayport.kernel.Disparities.LAST;
import static dev.pixelwire.displayport.kernel.Disparities.ONE_BACK;
import static dev.pixelwire.displayport.kernel.Disparities.TWO_BACK;
import static dev.pixelwire.displayport.kernel.Shapes.BYTES;
import static dev.pixelwire.displayport.kernel.Shapes.LONGS;
import static dev.pixelwire.displayport.kernel.Shapes.ONES;
import static dev.pixelwire.displayport.kernel.Shapes.OTHER_HALF;
import static dev.pixelwire.displayport.kernel.Shapes.UPPER_HALF;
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
 * bit                               7 6 5 4 3 2 |       1       |       0
 * SIX_NEGATIVE, SIX_POSITIVE by x   i e d c b a | alternate x.7 | negative after it
 * FOUR by y and those two bits      0 0 0 0 j h |       g       |       f
 * </pre>
 */
final class VectorEncoder {
  /** D.x.1 has a balanced four that never changes, and D.3.y such a six. */
  private static final int NEUTRAL_Y = 1 << 5;

  static final int NEUTRAL_X = 3;

  static final ByteVector SIX_NEGATIVE = Shapes.bytes(i -> six(i & 31, 0));
  static final ByteVector SIX_POSITIVE = Shapes.bytes(i -> six(i & 31, 1));
  static final ByteVector FOUR = Shapes.bytes(i -> four((i >> 2) & 7, ~i & 1, (i & 2) != 0));

  static final ShortVector PLACES = Shapes.ints(i -> 1 | (16 << 16)).reinterpretAsShorts();
  private static final ByteVector FIRST_BYTES = Shapes.bytes(VectorEncoder::wireByte);
  private static final ByteVector SECOND_BYTES = Shapes.bytes(i -> wireByte(i) ^ (WIDTH / 2));

  private static final LongVector X_BITS = Shapes.each(31);
  private static final LongVector Y_BITS = Shapes.each(0x1c);
  private static final LongVector FLAGS = Shapes.each(3);
  private static final IntVector SIX_BITS = Shapes.ints(i -> 0x00fc00fc);
  private static final IntVector FOUR_BITS = Shapes.ints(i -> 0x0f000f00);

  private VectorEncoder() {}

  /**
   * Looks up the sixes, makes the indices of the fours, and returns the running disparity
   * afterwards.
   */
  static int encode(byte[] data, int from, int count, int disparity, long[] sixes, long[] fours) {
    IntVector running = Disparities.TOTALS.and(disparity);
    for (int n = 0; n < (count + WIDTH - 1) / WIDTH; n++) {
      LongVector bytes = ByteVector.fromArray(BYTES, data, from + n * WIDTH).reinterpretAsLongs();
      ByteVector x = bytes.and(X_BITS).reinterpretAsBytes();
      LongVector negative = x.selectFrom(SIX_NEGATIVE).reinterpretAsLongs();
      LongVector positive = x.selectFrom(SIX_POSITIVE).reinterpretAsLongs();

      // The four keeps the disparity unless y, which is HGF, is 0, 4 or 7.
      LongVector f = bytes.lanewise(LSHR, 5);
      LongVector g = bytes.lanewise(LSHR, 6);
      LongVector fourKeeps = f.and(g).and(bytes.lanewise(LSHR, 7)).lanewise(XOR, f.or(g));
      LongVector flips = negative.lanewise(XOR, fourKeeps).and(ONES);

      IntVector totals = flips.mul(ONES).lanewise(LSHR, 56).reinterpretAsInts();
      IntVector sums = ONE_BACK.selectFrom(totals).add(totals);
      sums = TWO_BACK.selectFrom(sums).add(sums);
      sums = WIDTH == 64 ? FOUR_BACK.selectFrom(sums).add(sums) : sums;
      sums = sums.lanewise(XOR, running);
      running = LAST.selectFrom(sums);
      LongVector after =
          sums.lanewise(XOR, totals).reinterpretAsLongs().lanewise(XOR, flips).mul(ONES);
      LongVector before = after.lanewise(XOR, flips).and(ONES);

      // 256 times a bit, less the bit, is a byte of ones.
      LongVector atPositive = before.lanewise(LSHL, 8).sub(before);
      LongVector six = negative.lanewise(XOR, positive).and(atPositive).lanewise(XOR, negative);
      LongVector index = bytes.lanewise(LSHR, 3).and(Y_BITS).or(six.and(FLAGS));
      six.intoArray(sixes, n * LONGS.length());
      index.intoArray(fours, n * LONGS.length());
    }
    return Disparities.TOTALS.and(running).lane(0) & 1;
  }

  /*
   * An int holds four symbols, which make five bytes. Code groups 0 and 2 are built in its two
   * shorts, and 1 and 3 in another's. Moved up by 0, 4, 2 and 6 bits, each lies as it does in the
   * wire's bytes: the even ones in bytes 0 to 3, the odd ones in 1 to 4. Each half of the ints is
   * then stored from a vector whose other half holds their fifth bytes.
   */
  static void join(
      long[] sixes,
      long[] fours,
      ControlSymbols controls,
      int from,
      int count,
      byte[] wire,
      int to) {
    assert count <= Long.BYTES * sixes.length && sixes.length == fours.length;
    byte[] sixPatches = controls.sixPatches;
    byte[] fourPatches = controls.fourPatches;
    for (int n = 0; n < (count + WIDTH - 1) / WIDTH; n++) {
      IntVector six =
          LongVector.fromArray(LONGS, sixes, n * LONGS.length())
              .reinterpretAsBytes()
              .lanewise(XOR, ByteVector.fromArray(BYTES, sixPatches, from + n * WIDTH))
              .reinterpretAsInts();
      IntVector four =
          LongVector.fromArray(LONGS, fours, n * LONGS.length())
              .reinterpretAsBytes()
              .selectFrom(FOUR)
              .lanewise(XOR, ByteVector.fromArray(BYTES, fourPatches, from + n * WIDTH))
              .reinterpretAsInts();
      IntVector even = six.and(SIX_BITS).or(four.lanewise(LSHL, 8).and(FOUR_BITS));
      IntVector odd = six.lanewise(LSHR, 8).and(SIX_BITS).or(four.and(FOUR_BITS));
      even = even.reinterpretAsShorts().mul(PLACES).reinterpretAsInts();
      odd = odd.reinterpretAsShorts().mul(PLACES).reinterpretAsInts();
      IntVector firstFour = even.lanewise(LSHR, 2).or(odd.lanewise(LSHL, 8));
      IntVector fifth = OTHER_HALF.selectFrom(odd);
      IntVector swap = firstFour.lanewise(XOR, fifth).and(UPPER_HALF);
      int at = to + n * (WIDTH / 8 * 10);
      FIRST_BYTES
          .selectFrom(firstFour.lanewise(XOR, swap).reinterpretAsBytes())
          .intoArray(wire, at);
      SECOND_BYTES
          .selectFrom(fifth.lanewise(XOR, swap).reinterpretAsBytes())
          .intoArray(wire, at + WIDTH / 8 * 5);
    }
  }

  /** Returns where a byte of the wire lies in the first of those two vectors. */
  private static int wireByte(int i) {
    return (i / 5 * 4 + (i % 5 < 4 ? i % 5 : WIDTH / 2 + 3)) % WIDTH;
  }

  private static int six(int x, int disparity) {
    int after = disparity ^ Code8b10b.flips(NEUTRAL_Y | x);
    int seven = Code8b10b.encode((7 << 5) | x, disparity) >> 6;
    int alternate = seven == four(7, after, true) ? 2 : 0;
    return (Code8b10b.encode(NEUTRAL_Y | x, disparity) << 2) | alternate | (after ^ 1);
  }

  private static int four(int y, int disparity, boolean alternate) {
    // D.17 takes the alternate x.7 at negative disparity, and D.11 at positive.
    int x = !alternate ? NEUTRAL_X : disparity == 0 ? 17 : 11;
    return Code8b10b.encode((y << 5) | x, disparity) >> 6;
  }
}
