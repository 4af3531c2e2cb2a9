package dev.pixelwire.displayport.kernel;

import static dev.pixelwire.displayport.kernel.Shapes.BYTES;
import static dev.pixelwire.displayport.kernel.Shapes.EACH;
import static dev.pixelwire.displayport.kernel.Shapes.INTS;
import static dev.pixelwire.displayport.kernel.Shapes.WIDTH;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;

/**
 * 8b/10b decoding with all checks, a vector at a time, in two passes. The first parts the wire into
 * sixes and fours. The second looks them up in the tables of {@link SubBlocks}.
 */
final class VectorDecoder {
  private static final ByteVector SIX_VALUE = Shapes.bytes(i -> SubBlocks.sixValue(i & 31));
  private static final ByteVector SIX_RULES = Shapes.bytes(i -> SubBlocks.sixRules(i & 31));
  private static final ByteVector FOUR_VALUE = Shapes.bytes(i -> SubBlocks.fourValue(i & 31));
  private static final ByteVector FOUR_RULES = Shapes.bytes(i -> SubBlocks.fourRules(i & 15));

  /** Gives each long the five bytes of four code groups, and the ones after for the bit offset. */
  private static final ByteVector SPREAD = Shapes.bytes(i -> i / 8 * 5 + i % 8);

  /** Puts the even ints before the odd ones. */
  private static final IntVector HALVES_TOGETHER =
      Shapes.ints(i -> 2 * i % INTS.length() + 2 * i / INTS.length());

  private static final long PAIR = 0xfffff;

  private VectorDecoder() {}

  /** Parts {@code count} code groups, a multiple of the width, into a byte for each sub-block. */
  static void part(byte[] wire, int bit, int count, byte[] sixes, byte[] fours) {
    int shift = bit & 7;
    for (int i = 0, at = bit >>> 3; i < count; i += WIDTH, at += WIDTH / 8 * 10) {
      LongVector first =
          SPREAD
              .selectFrom(ByteVector.fromArray(BYTES, wire, at))
              .reinterpretAsLongs()
              .lanewise(LSHR, shift);
      LongVector second =
          SPREAD
              .selectFrom(ByteVector.fromArray(BYTES, wire, at + WIDTH / 8 * 5))
              .reinterpretAsLongs()
              .lanewise(LSHR, shift);
      // Each int takes the early or the late pair of a four; then groups 0 and 2, or 1 and 3.
      IntVector early = first.and(PAIR).or(second.lanewise(LSHL, 32)).reinterpretAsInts();
      IntVector late =
          first
              .lanewise(LSHR, 20)
              .and(PAIR)
              .or(second.lanewise(LSHL, 12).and(PAIR << 32))
              .reinterpretAsInts();
      IntVector even = HALVES_TOGETHER.selectFrom(early.and(0x3ff).or(late.lanewise(LSHL, 16)));
      IntVector odd =
          HALVES_TOGETHER.selectFrom(
              early.lanewise(LSHR, 10).and(0x3ff).or(late.lanewise(LSHL, 6).and(0x3ff0000)));
      even.and(0x003f003f)
          .or(odd.and(0x003f003f).lanewise(LSHL, 8))
          .reinterpretAsBytes()
          .intoArray(sixes, i);
      even.lanewise(LSHR, 6)
          .and(0x000f000f)
          .or(odd.lanewise(LSHL, 2).and(0x0f000f00))
          .reinterpretAsBytes()
          .intoArray(fours, i);
    }
  }

  /** Turns sixes and fours into bytes and marks. Returns as {@link DpKernels#decode}. */
  static int decode(
      byte[] sixes, byte[] fours, int count, int disparity, byte[] data, byte[] marks, int to) {
    IntVector carry = IntVector.broadcast(INTS, disparity * EACH);
    int done = 0;
    for (; done < count; done += WIDTH) {
      IntVector six = ByteVector.fromArray(BYTES, sixes, done).reinterpretAsInts();
      IntVector four = ByteVector.fromArray(BYTES, fours, done).reinterpretAsInts();
      IntVector inverted = six.lanewise(LSHR, 5).and(EACH);
      IntVector inversion = inverted.lanewise(LSHL, 5).sub(inverted);
      ByteVector folded = six.lanewise(XOR, inversion).and(31 * EACH).reinterpretAsBytes();
      IntVector sixRules = folded.selectFrom(SIX_RULES).reinterpretAsInts();
      IntVector fourRules =
          four.lanewise(XOR, inversion)
              .and(15 * EACH)
              .reinterpretAsBytes()
              .selectFrom(FOUR_RULES)
              .reinterpretAsInts();
      IntVector flips = sixRules.lanewise(XOR, fourRules).and(EACH);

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
      IntVector after =
          within
              .lanewise(XOR, own)
              .lanewise(XOR, total)
              .lanewise(XOR, carry)
              .lanewise(XOR, inverted);
      // A disparity plus 1, moved up a place, is the bit that forbids it.
      IntVector before = after.lanewise(XOR, flips).add(EACH).lanewise(LSHL, 1);
      IntVector middle = after.lanewise(XOR, fourRules).and(EACH).add(EACH).lanewise(LSHL, 1);
      IntVector wrong =
          sixRules.and(before.or(fourRules.and(0xf0f0f0f0))).or(fourRules.and(middle));
      if (wrong.compare(NE, 0).anyTrue()) {
        break;
      }
      carry = carry.lanewise(XOR, Shapes.LAST.selectFrom(total));

      IntVector x = folded.selectFrom(SIX_VALUE).reinterpretAsInts();
      IntVector k28 = x.lanewise(LSHR, 6).and(EACH);
      IntVector fourIndex = four.or(k28.lanewise(XOR, inverted).and(k28).lanewise(LSHL, 4));
      IntVector y = fourIndex.reinterpretAsBytes().selectFrom(FOUR_VALUE).reinterpretAsInts();
      IntVector control = k28.or(x.lanewise(LSHR, 7).and(y).and(EACH));
      IntVector unfold = x.lanewise(LSHR, 5).and(inverted);
      IntVector bytes =
          x.lanewise(XOR, unfold.lanewise(LSHL, 5).sub(unfold))
              .and(31 * EACH)
              .or(y.and(0xe0e0e0e0));
      bytes.reinterpretAsBytes().intoArray(data, to + done);
      bytes
          .and(control.lanewise(LSHL, 8).sub(control))
          .reinterpretAsBytes()
          .intoArray(marks, to + done);
    }
    return 2 * done + (carry.lane(0) & 1);
  }
}
