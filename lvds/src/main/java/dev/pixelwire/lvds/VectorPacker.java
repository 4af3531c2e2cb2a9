package dev.pixelwire.lvds;

import static dev.pixelwire.lvds.Mapping.SLOTS;
import static dev.pixelwire.lvds.SerialWords.GROUP_BYTES;
import static dev.pixelwire.lvds.VectorPlanes.BLOCK_INTS;
import static dev.pixelwire.lvds.VectorPlanes.BLOCK_PIXELS;
import static dev.pixelwire.lvds.VectorPlanes.BYTES;
import static dev.pixelwire.lvds.VectorPlanes.EACH_BYTE;
import static dev.pixelwire.lvds.VectorPlanes.EVEN_BYTES;
import static dev.pixelwire.lvds.VectorPlanes.EVEN_SHORTS;
import static dev.pixelwire.lvds.VectorPlanes.INTS;
import static dev.pixelwire.lvds.VectorPlanes.IN_TABLE;
import static dev.pixelwire.lvds.VectorPlanes.LONGS;
import static dev.pixelwire.lvds.VectorPlanes.OTHER_HALF;
import static dev.pixelwire.lvds.VectorPlanes.STRIP_PIXELS;
import static dev.pixelwire.lvds.VectorPlanes.TABLE_BITS;
import static dev.pixelwire.lvds.VectorPlanes.UPPER_HALF;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.pixelwire.core.WireBits;
import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;

/**
 * Pixels to bits in three steps, each a short loop over a strip that stays in cache:
 *
 * <pre>
 * pixels --split--> a plane for each byte of a pixel --mix--> one for each lane --squeeze--> bits
 * </pre>
 *
 * <p>Two ports share the planes, and take every other int of them. Four ports are first dealt into
 * two such pairs, 0 with 2 and 1 with 3.
 */
final class VectorPacker implements LvdsKernels.Packer {
  /** The bytes of a block on the wire. */
  private static final int BLOCK_BYTES = BLOCK_PIXELS * SLOTS / Byte.SIZE;

  private static final IntVector EVEN_THEN_ODD =
      VectorPlanes.ints(i -> 2 * i % BLOCK_INTS + 2 * i / BLOCK_INTS);
  private static final IntVector ODD_THEN_EVEN = EVEN_THEN_ODD.lanewise(XOR, 1);
  private static final IntVector ODD_INTS = VectorPlanes.ints(i -> -(i % 2));
  private static final byte[] SEVEN_OF_EIGHT =
      VectorPlanes.table(i -> (i + i / GROUP_BYTES) % BLOCK_PIXELS);

  // Where the earlier half of 2, 4 and 8 words lies, when they are squeezed together.
  private static final LongVector ONE_WORD = LongVector.broadcast(LONGS, 0x007f_007f_007f_007fL);
  private static final LongVector TWO_WORDS = LongVector.broadcast(LONGS, 0x0000_3fff_0000_3fffL);
  private static final LongVector FOUR_WORDS = LongVector.broadcast(LONGS, 0x0fff_ffffL);

  private final LvdsLink link;
  private final int ways;
  private final PortablePacker portable;
  private final byte[] wordOrder;
  private final byte[] clockOrder;
  private final int[] byPair = new int[STRIP_PIXELS];
  private final int[][] pixelPlanes = new int[Integer.BYTES][];
  private final VectorMixer[] lanes;

  VectorPacker(LvdsLink link, int control) {
    SlotMap map = new SlotMap(link.withDataMirror(true));
    this.link = link;
    ways = link.portOrder().ways(link.ports());
    portable = new PortablePacker(link, control);
    wordOrder = VectorPlanes.wordOrder(link);
    // A pair's second block comes in one int further on.
    clockOrder =
        VectorPlanes.table(
            clock ->
                ways == 1
                    ? placeOf(clock)
                    : placeOf(2 * clock % BLOCK_PIXELS + 2 * clock / BLOCK_PIXELS));
    lanes = new VectorMixer[map.lanes];
    Arrays.setAll(pixelPlanes, i -> VectorPlanes.plane());
    Arrays.setAll(lanes, lane -> new VectorMixer());
    for (int bit = 0; bit < map.pixelBits(); bit++) {
      lanes[map.laneOf(bit)].connect(pixelPlanes[bit / 8], bit % 8, map.slotOf(bit));
    }
    int[] controls = VectorPlanes.plane();
    Arrays.fill(controls, (link.dataMirror() ? control : SerialWords.reverse(control)) * EACH_BYTE);
    for (int slot = 0; slot < SLOTS; slot++) {
      lanes[SlotMap.CONTROL_LANE].connect(controls, slot, slot);
    }
  }

  @Override
  public void pack(int[] pixels, int from, int clocks, WireBits out, int firstPort, int bit) {
    int done = portable.packToWholeByte(pixels, from, clocks, out, firstPort, bit);
    for (; done < clocks; done += STRIP_PIXELS / ways) {
      int blocks = (Math.min(clocks - done, STRIP_PIXELS / ways) - 1) / BLOCK_PIXELS + 1;
      split(pixels, from + done * ways, blocks * ways);
      for (int lane = 0; lane < lanes.length; lane++) {
        lanes[lane].mix(blocks * ways);
        for (int way = 0; way < ways; way++) {
          int first = ways < 4 ? way : way % 2 * 2 * blocks * BLOCK_INTS + way / 2;
          byte[] bits = out.lane(link.wireLane(firstPort + way, lane));
          squeeze(lanes[lane].plane, first, blocks, bits, (bit + done * SLOTS) >>> 3);
        }
      }
    }
  }

  /** Puts the even pixels in the first half of the target, and the odd ones in the second. */
  private static void deal(int[] pixels, int from, int half, int[] target) {
    for (int i = 0; i < half; i += BLOCK_INTS) {
      IntVector early = EVEN_THEN_ODD.selectFrom(IntVector.fromArray(INTS, pixels, from + 2 * i));
      IntVector late =
          ODD_THEN_EVEN.selectFrom(IntVector.fromArray(INTS, pixels, from + 2 * i + BLOCK_INTS));
      early.bitwiseBlend(late, UPPER_HALF).intoArray(target, i);
      OTHER_HALF.selectFrom(late.bitwiseBlend(early, UPPER_HALF)).intoArray(target, half + i);
    }
  }

  /** Transposes the bytes of four vectors of pixels, 4 by 4. {@link #squeeze} mends the order. */
  private void split(int[] row, int first, int blocks) {
    if (ways == 4) {
      deal(row, first, blocks * BLOCK_PIXELS / 2, byPair);
    }
    int[] pixels = ways == 4 ? byPair : row;
    int from = ways == 4 ? 0 : first;
    for (int block = 0; block < blocks; block++) {
      int x = from + block * BLOCK_PIXELS;
      IntVector a = IntVector.fromArray(INTS, pixels, x);
      IntVector b = IntVector.fromArray(INTS, pixels, x + BLOCK_INTS);
      IntVector c = IntVector.fromArray(INTS, pixels, x + 2 * BLOCK_INTS);
      IntVector d = IntVector.fromArray(INTS, pixels, x + 3 * BLOCK_INTS);
      IntVector lowAc = c.lanewise(LSHL, 16).bitwiseBlend(a, EVEN_SHORTS);
      IntVector lowBd = d.lanewise(LSHL, 16).bitwiseBlend(b, EVEN_SHORTS);
      IntVector highAc = c.bitwiseBlend(a.lanewise(LSHR, 16), EVEN_SHORTS);
      IntVector highBd = d.bitwiseBlend(b.lanewise(LSHR, 16), EVEN_SHORTS);
      int at = block * BLOCK_INTS;
      lowBd.lanewise(LSHL, 8).bitwiseBlend(lowAc, EVEN_BYTES).intoArray(pixelPlanes[0], at);
      lowBd.bitwiseBlend(lowAc.lanewise(LSHR, 8), EVEN_BYTES).intoArray(pixelPlanes[1], at);
      highBd.lanewise(LSHL, 8).bitwiseBlend(highAc, EVEN_BYTES).intoArray(pixelPlanes[2], at);
      if (lanes.length > 4) {
        highBd.bitwiseBlend(highAc.lanewise(LSHR, 8), EVEN_BYTES).intoArray(pixelPlanes[3], at);
      }
    }
  }

  /** Returns where {@link #split} leaves a pixel's byte in a block. */
  private static int placeOf(int pixel) {
    return pixel % BLOCK_INTS * Integer.BYTES + pixel / BLOCK_INTS;
  }

  /** Makes the words serial, and closes the gaps between those of a group, and between groups. */
  private void squeeze(int[] plane, int first, int blocks, byte[] bits, int to) {
    ByteVector byClock = ByteVector.fromArray(BYTES, clockOrder, 0);
    ByteVector order = ByteVector.fromArray(BYTES, wordOrder, 0);
    ByteVector sevenOfEight = ByteVector.fromArray(BYTES, SEVEN_OF_EIGHT, 0);
    // A port of a pair merges its ints of two blocks.
    int stride = ways == 1 ? BLOCK_INTS : 2 * BLOCK_INTS;
    int second = ways == 1 ? 0 : BLOCK_INTS - 1;
    // The bits that the table lacks go to bits 1 and 0, or stay.
    int bit5Down = link.dataMirror() ? 0 : 4;
    int bit6Down = link.dataMirror() ? 0 : 6;
    for (int block = 0; block < blocks; block++) {
      int at = first + block * stride;
      IntVector mixed =
          IntVector.fromArray(INTS, plane, at)
              .bitwiseBlend(IntVector.fromArray(INTS, plane, at + second), ODD_INTS);
      IntVector rest = mixed.and(EACH_BYTE << 6).lanewise(LSHR, bit6Down);
      if (TABLE_BITS == 5) {
        rest = mixed.and(EACH_BYTE << 5).lanewise(LSHR, bit5Down).or(rest);
      }
      ByteVector serial =
          mixed.and(IN_TABLE).reinterpretAsBytes().selectFrom(order).or(rest.reinterpretAsBytes());
      LongVector words = byClock.selectFrom(serial).reinterpretAsLongs();
      words = words.lanewise(LSHR, 1).bitwiseBlend(words, ONE_WORD);
      words = words.lanewise(LSHR, 2).bitwiseBlend(words, TWO_WORDS);
      words = words.lanewise(LSHR, 4).bitwiseBlend(words, FOUR_WORDS);
      sevenOfEight.selectFrom(words.reinterpretAsBytes()).intoArray(bits, to + block * BLOCK_BYTES);
    }
  }
}
