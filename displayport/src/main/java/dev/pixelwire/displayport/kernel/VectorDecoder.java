package dev.pixelwire.displayport.kernel;

import static dev.pixelwire.displayport.kernel.Disparities.FOUR_BACK;
import static dev.pixelwire.displayport.kernel.Disparities.LAST;
import static dev.pixelwire.displayport.kernel.Disparities.ONE_BACK;
import static dev.pixelwire.displayport.kernel.Disparities.TWO_BACK;
import static dev.pixelwire.displayport.kernel.Shapes.BYTES;
import static dev.pixelwire.displayport.kernel.Shapes.INTS;
import static dev.pixelwire.displayport.kernel.Shapes.LONGS;
import static dev.pixelwire.displayport.kernel.Shapes.ONES;
import static dev.pixelwire.displayport.kernel.Shapes.OTHER_HALF;
import static dev.pixelwire.displayport.kernel.Shapes.UPPER_HALF;
import static dev.pixelwire.displayport.kernel.Shapes.WIDTH;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;

/**
 * 8b/10b decoding, a vector at a time, in passes: part the wire into sixes and fours, check them,
 * and look their values up. The tables are those of {@link SubBlocks}. Between the passes each
 * sub-block has a byte.
 */
final class VectorDecoder {
  static final int FAULT = -1;

  /** A six has 64 values. A vector of 32 bytes takes the upper half from a second table. */
  private static final ByteVector SIX_VALUE = Shapes.bytes(SubBlocks::sixValue);

  private static final ByteVector SIX_RULES = Shapes.bytes(SubBlocks::sixRules);
  private static final ByteVector UPPER_VALUE = Shapes.bytes(i -> SubBlocks.sixValue(i | 32));
  private static final ByteVector UPPER_RULES = Shapes.bytes(i -> SubBlocks.sixRules(i | 32));
  private static final ByteVector FOUR_VALUE = Shapes.bytes(i -> SubBlocks.fourValue(i & 31));
  private static final ByteVector FOUR_RULES = Shapes.bytes(i -> SubBlocks.fourRules(i & 15));

  static final ByteVector FIRST_BYTES = Shapes.bytes(VectorDecoder::wireByte);
  static final ByteVector SECOND_BYTES = Shapes.bytes(i -> wireByte(i ^ (WIDTH / 2)));

  private static final IntVector LOW_SHORT = Shapes.ints(i -> 0xffff);
  private static final IntVector EVEN_SIXES = Shapes.ints(i -> 0x003f003f);
  private static final IntVector ODD_SIXES = Shapes.ints(i -> 0x3f003f00);
  private static final IntVector EVEN_FOURS = Shapes.ints(i -> 0x000f000f);
  private static final IntVector ODD_FOURS = Shapes.ints(i -> 0x0f000f00);
  private static final LongVector AT_NEGATIVE = Shapes.each(0b0101);
  private static final LongVector LOW_TWO = Shapes.each(3);
  private static final LongVector BIT_4 = Shapes.each(16);
  private static final LongVector X_BITS = Shapes.each(31);

  private VectorDecoder() {}

  /*
   * Four code groups take five bytes, and reach into a sixth. Groups 0 and 1 lie in an int of bytes
   * 0 to 3, and groups 2 and 3 in one of bytes 2 to 5. One load gives both ints for the first half
   * of the symbols, and another for the second half.
   */
  static void part(byte[] wire, int bit, int count, int[] sixes, int[] fours) {
    assert count % WIDTH == 0 && count / 4 <= sixes.length && count / 4 <= fours.length;
    assert bit >= 0 && bit / 8 + count / 8 * 10 + WIDTH <= wire.length;
    int shift = bit & 7;
    for (int n = 0; n < count / WIDTH; n++) {
      int at = (bit >>> 3) + n * (WIDTH / 8 * 10);
      IntVector first =
          FIRST_BYTES.selectFrom(ByteVector.fromArray(BYTES, wire, at)).reinterpretAsInts();
      IntVector second =
          SECOND_BYTES
              .selectFrom(ByteVector.fromArray(BYTES, wire, at + WIDTH / 8 * 5))
              .reinterpretAsInts();
      IntVector early = first.bitwiseBlend(second, UPPER_HALF);
      IntVector late = OTHER_HALF.selectFrom(second.bitwiseBlend(first, UPPER_HALF));
      // Groups 0 and 2 go to the bottom of two shorts, and 1 and 3 to the top.
      IntVector even =
          late.lanewise(LSHL, 12 - shift).bitwiseBlend(early.lanewise(LSHR, shift), LOW_SHORT);
      IntVector odd =
          late.lanewise(LSHL, 8 - shift).bitwiseBlend(early.lanewise(LSHR, 4 + shift), LOW_SHORT);
      IntVector six = even.and(EVEN_SIXES).or(odd.lanewise(LSHL, 2).and(ODD_SIXES));
      IntVector four =
          even.lanewise(LSHR, 6).and(EVEN_FOURS).or(odd.lanewise(LSHR, 4).and(ODD_FOURS));
      six.intoArray(sixes, n * INTS.length());
      four.intoArray(fours, n * INTS.length());
    }
  }

  /** Returns the running disparity after the sub-blocks, or {@link #FAULT} if they have one. */
  static int check(int[] sixes, int[] fours, int count, int disparity) {
    IntVector running = Disparities.TOTALS.and(disparity);
    LongVector wrong = LongVector.broadcast(LONGS, 0);
    for (int i = 0; i < count / 4; i += WIDTH / 4) {
      ByteVector six = IntVector.fromArray(INTS, sixes, i).reinterpretAsBytes();
      ByteVector index = WIDTH == 64 ? six : six.and((byte) 31);
      ByteVector found = index.selectFrom(SIX_RULES);
      if (WIDTH < 64) {
        found = index.selectFrom(UPPER_RULES).blend(found, six.eq(index));
      }
      LongVector sixRules = found.reinterpretAsLongs();
      LongVector fourRules =
          IntVector.fromArray(INTS, fours, i)
              .reinterpretAsBytes()
              .selectFrom(FOUR_RULES)
              .reinterpretAsLongs();
      LongVector flips = sixRules.lanewise(LSHR, 2).lanewise(XOR, fourRules).and(ONES);

      IntVector totals = flips.mul(ONES).lanewise(LSHR, 56).reinterpretAsInts();
      IntVector sums = ONE_BACK.selectFrom(totals).add(totals);
      sums = TWO_BACK.selectFrom(sums).add(sums);
      sums = WIDTH == 64 ? FOUR_BACK.selectFrom(sums).add(sums) : sums;
      sums = sums.lanewise(XOR, running);
      running = LAST.selectFrom(sums);
      LongVector after =
          sums.lanewise(XOR, totals).reinterpretAsLongs().lanewise(XOR, flips).mul(ONES);
      LongVector before = after.lanewise(XOR, flips).and(ONES);

      // The disparity is 01 or 10, once for each sub-block. The XOR turns it over for the four if
      // the six flips it, and brings the bars.
      LongVector disparities = before.lanewise(LSHL, 2).or(before).add(AT_NEGATIVE);
      LongVector sixWrong = disparities.and(sixRules);
      LongVector fourWrong = disparities.lanewise(XOR, sixRules).and(fourRules);
      wrong = fourWrong.bitwiseBlend(sixWrong, LOW_TWO).or(wrong);
    }
    boolean sound = LongVector.zero(LONGS).or(wrong).reduceLanes(OR) == 0;
    return sound ? Disparities.TOTALS.and(running).lane(0) & 1 : FAULT;
  }

  /** Turns sub-blocks with no fault into bytes and marks. */
  static void decode(int[] sixes, int[] fours, int count, byte[] data, byte[] marks, int to) {
    assert count % WIDTH == 0 && count / 4 <= sixes.length && count / 4 <= fours.length;
    assert to >= 0 && to + count <= data.length && to + count <= marks.length;
    assert data != marks && sixes != fours;
    for (int i = 0; i < count / 4; i += WIDTH / 4) {
      ByteVector six = IntVector.fromArray(INTS, sixes, i).reinterpretAsBytes();
      ByteVector index = WIDTH == 64 ? six : six.and((byte) 31);
      ByteVector found = index.selectFrom(SIX_VALUE);
      if (WIDTH < 64) {
        found = index.selectFrom(UPPER_VALUE).blend(found, six.eq(index));
      }
      LongVector x = found.reinterpretAsLongs();
      LongVector four = IntVector.fromArray(INTS, fours, i).reinterpretAsLongs();
      LongVector y =
          x.lanewise(LSHR, 1)
              .and(BIT_4)
              .or(four)
              .reinterpretAsBytes()
              .selectFrom(FOUR_VALUE)
              .reinterpretAsLongs();
      ByteVector bytes = y.bitwiseBlend(x, X_BITS).reinterpretAsBytes();
      ByteVector control = x.lanewise(LSHR, 6).and(y).and(LOW_TWO).reinterpretAsBytes();
      bytes.intoArray(data, to + 4 * i);
      bytes.and(control.min((byte) 1).neg()).intoArray(marks, to + 4 * i);
    }
  }

  private static int wireByte(int i) {
    return i % (WIDTH / 2) / 4 * 5 + i % 4 + (i < WIDTH / 2 ? 0 : 2);
  }
}
