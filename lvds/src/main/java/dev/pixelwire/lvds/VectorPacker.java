package dev.pixelwire.lvds;

import static dev.pixelwire.lvds.Mapping.SLOTS;
import static dev.pixelwire.lvds.SerialWords.GROUP_BYTES;
import static dev.pixelwire.lvds.VectorPlanes.BLOCK_BYTES;
import static dev.pixelwire.lvds.VectorPlanes.BLOCK_CLOCKS;
import static dev.pixelwire.lvds.VectorPlanes.BLOCK_LONGS;
import static dev.pixelwire.lvds.VectorPlanes.BYTES;
import static dev.pixelwire.lvds.VectorPlanes.EACH_BYTE;
import static dev.pixelwire.lvds.VectorPlanes.END_TRIPLES;
import static dev.pixelwire.lvds.VectorPlanes.EVEN_BYTES;
import static dev.pixelwire.lvds.VectorPlanes.EVEN_SHORTS;
import static dev.pixelwire.lvds.VectorPlanes.FOUR_WORDS;
import static dev.pixelwire.lvds.VectorPlanes.INTS;
import static dev.pixelwire.lvds.VectorPlanes.LONGS;
import static dev.pixelwire.lvds.VectorPlanes.LOW_INT;
import static dev.pixelwire.lvds.VectorPlanes.ONE_WORD;
import static dev.pixelwire.lvds.VectorPlanes.STRIP_PIXELS;
import static dev.pixelwire.lvds.VectorPlanes.TRIPLE_ENDS;
import static dev.pixelwire.lvds.VectorPlanes.TWO_WORDS;
import static dev.pixelwire.lvds.VectorPlanes.VECTOR_PIXELS;
import static dev.pixelwire.lvds.VectorPlanes.planes;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.pixelwire.core.WireBits;
import dev.pixelwire.lvds.BitRuns.Run;
import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorShuffle;

/**
 * Pixels to bits in three steps, each a short loop over a strip that stays in cache:
 *
 * <pre>
 * pixels --deal--> pixels, port by port --split--> a plane for each byte of a pixel
 *        --squeeze--> the bits of each lane
 * </pre>
 */
final class VectorPacker implements LvdsKernels.Packer {
  private static final VectorShuffle<Integer> EVEN_THEN_ODD =
      VectorShuffle.fromOp(INTS, i -> 2 * i % VECTOR_PIXELS + 2 * i / VECTOR_PIXELS);
  private static final VectorShuffle<Byte> BY_CLOCK =
      VectorShuffle.fromOp(BYTES, i -> 4 * i % BLOCK_CLOCKS + 4 * i / BLOCK_CLOCKS);
  private static final VectorShuffle<Byte> SEVEN_OF_EIGHT =
      VectorShuffle.fromOp(BYTES, i -> (i + i / GROUP_BYTES) % BLOCK_CLOCKS);

  private final LvdsLink link;
  private final int ways;
  private final long endTriples;
  private final long tripleEnds;
  private final PortablePacker portable;
  private final int[] dealtOnce = new int[STRIP_PIXELS];
  private final int[] dealtTwice = new int[STRIP_PIXELS];
  private final long[][] pixelPlanes = planes(Integer.BYTES);
  private final BitRuns[] lanes;
  private final long controlWords;

  VectorPacker(LvdsLink link, int control) {
    // Colour bits keep their order in a word that is the reverse of a serial one, unless mirrored.
    SlotMap map = new SlotMap(link.withDataMirror(true));
    this.link = link;
    ways = link.portOrder().ways(link.ports());
    endTriples = link.dataMirror() ? 0 : END_TRIPLES;
    tripleEnds = link.dataMirror() ? 0 : TRIPLE_ENDS;
    portable = new PortablePacker(link, control);
    controlWords = (link.dataMirror() ? control : SerialWords.reverse(control)) * EACH_BYTE;
    lanes = new BitRuns[map.lanes];
    Arrays.setAll(lanes, lane -> new BitRuns(pixelPlanes[0]));
    for (int bit = 0; bit < map.pixelBits(); bit++) {
      lanes[map.laneOf(bit)].connect(pixelPlanes[bit / 8], bit % 8, map.slotOf(bit));
    }
  }

  @Override
  public void pack(int[] pixels, int from, int clocks, WireBits out, int firstPort, int bit) {
    int done = portable.packToWholeByte(pixels, from, clocks, out, firstPort, bit);
    for (; done < clocks; done += STRIP_PIXELS / ways) {
      int blocks = (Math.min(clocks - done, STRIP_PIXELS / ways) - 1) / BLOCK_CLOCKS + 1;
      dealAndSplit(pixels, from + done * ways, blocks * ways);
      for (int way = 0; way < ways; way++) {
        int firstLane = link.wireLane(firstPort + way, 0);
        for (int lane = 0; lane < lanes.length; lane++) {
          byte[] bits = out.lane(firstLane + lane);
          squeeze(lane, way * blocks, blocks, bits, (bit + done * SLOTS) >>> 3);
        }
      }
    }
  }

  private void dealAndSplit(int[] pixels, int from, int blocks) {
    if (ways == 1) {
      split(pixels, from, blocks);
      return;
    }
    deal(pixels, from, blocks * BLOCK_CLOCKS / 2, dealtOnce);
    if (ways == 4) {
      deal(dealtOnce, 0, blocks * BLOCK_CLOCKS / 2, dealtTwice);
    }
    split(ways == 4 ? dealtTwice : dealtOnce, 0, blocks);
  }

  /** Puts the even pixels in the first half of the target, and the odd ones in the second. */
  private static void deal(int[] pixels, int from, int half, int[] target) {
    for (int i = 0; i < half; i += VECTOR_PIXELS) {
      LongVector early = IntVector.fromArray(INTS, pixels, from + 2 * i).reinterpretAsLongs();
      LongVector late =
          IntVector.fromArray(INTS, pixels, from + 2 * i + VECTOR_PIXELS).reinterpretAsLongs();
      LongVector even = late.lanewise(LSHL, 32).bitwiseBlend(early, LOW_INT);
      LongVector odd = late.bitwiseBlend(early.lanewise(LSHR, 32), LOW_INT);
      even.reinterpretAsInts().rearrange(EVEN_THEN_ODD).intoArray(target, i);
      odd.reinterpretAsInts().rearrange(EVEN_THEN_ODD).intoArray(target, half + i);
    }
  }

  /** Transposes the bytes of four vectors of pixels, 4 by 4, and puts each plane in order. */
  private void split(int[] pixels, int from, int blocks) {
    for (int block = 0; block < blocks; block++) {
      int x = from + block * BLOCK_CLOCKS;
      LongVector a = IntVector.fromArray(INTS, pixels, x).reinterpretAsLongs();
      LongVector b = IntVector.fromArray(INTS, pixels, x + VECTOR_PIXELS).reinterpretAsLongs();
      LongVector c = IntVector.fromArray(INTS, pixels, x + 2 * VECTOR_PIXELS).reinterpretAsLongs();
      LongVector d = IntVector.fromArray(INTS, pixels, x + 3 * VECTOR_PIXELS).reinterpretAsLongs();
      LongVector lowAc = c.lanewise(LSHL, 16).bitwiseBlend(a, EVEN_SHORTS);
      LongVector lowBd = d.lanewise(LSHL, 16).bitwiseBlend(b, EVEN_SHORTS);
      LongVector highAc = c.bitwiseBlend(a.lanewise(LSHR, 16), EVEN_SHORTS);
      LongVector highBd = d.bitwiseBlend(b.lanewise(LSHR, 16), EVEN_SHORTS);
      lowBd
          .lanewise(LSHL, 8)
          .bitwiseBlend(lowAc, EVEN_BYTES)
          .reinterpretAsBytes()
          .rearrange(BY_CLOCK)
          .reinterpretAsLongs()
          .intoArray(pixelPlanes[0], block * BLOCK_LONGS);
      lowBd
          .bitwiseBlend(lowAc.lanewise(LSHR, 8), EVEN_BYTES)
          .reinterpretAsBytes()
          .rearrange(BY_CLOCK)
          .reinterpretAsLongs()
          .intoArray(pixelPlanes[1], block * BLOCK_LONGS);
      highBd
          .lanewise(LSHL, 8)
          .bitwiseBlend(highAc, EVEN_BYTES)
          .reinterpretAsBytes()
          .rearrange(BY_CLOCK)
          .reinterpretAsLongs()
          .intoArray(pixelPlanes[2], block * BLOCK_LONGS);
      if (lanes.length > 4) {
        highBd
            .bitwiseBlend(highAc.lanewise(LSHR, 8), EVEN_BYTES)
            .reinterpretAsBytes()
            .rearrange(BY_CLOCK)
            .reinterpretAsLongs()
            .intoArray(pixelPlanes[3], block * BLOCK_LONGS);
      }
    }
  }

  /**
   * Gathers a lane's words, for which three runs are enough in every mapping. Then closes the gaps
   * between the words of a group, and those between the groups.
   */
  private void squeeze(int lane, int firstBlock, int blocks, byte[] bits, int to) {
    Run a = lanes[lane].get(0);
    Run b = lanes[lane].get(1);
    Run c = lanes[lane].get(2);
    long control = lane == SlotMap.CONTROL_LANE ? controlWords : 0;
    for (int block = 0; block < blocks; block++) {
      int i = (firstBlock + block) * BLOCK_LONGS;
      LongVector fromA =
          LongVector.fromArray(LONGS, a.source, i)
              .lanewise(LSHL, a.up)
              .lanewise(LSHR, a.down)
              .and(a.mask);
      LongVector fromB =
          LongVector.fromArray(LONGS, b.source, i)
              .lanewise(LSHL, b.up)
              .lanewise(LSHR, b.down)
              .and(b.mask);
      LongVector fromC =
          LongVector.fromArray(LONGS, c.source, i)
              .lanewise(LSHL, c.up)
              .lanewise(LSHR, c.down)
              .and(c.mask);
      LongVector words = fromA.or(control).or(fromB).or(fromC);
      LongVector swap = words.lanewise(LSHR, 4).lanewise(XOR, words).and(endTriples);
      words = words.lanewise(XOR, swap).lanewise(XOR, swap.lanewise(LSHL, 4));
      swap = words.lanewise(LSHR, 2).lanewise(XOR, words).and(tripleEnds);
      words = words.lanewise(XOR, swap).lanewise(XOR, swap.lanewise(LSHL, 2));
      words = words.lanewise(LSHR, 1).bitwiseBlend(words, ONE_WORD);
      words = words.lanewise(LSHR, 2).bitwiseBlend(words, TWO_WORDS);
      words = words.lanewise(LSHR, 4).bitwiseBlend(words, FOUR_WORDS);
      words
          .reinterpretAsBytes()
          .rearrange(SEVEN_OF_EIGHT)
          .intoArray(bits, to + block * BLOCK_BYTES);
    }
  }
}
