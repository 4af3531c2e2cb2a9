package dev.pixelwire.lvds;

import static dev.pixelwire.lvds.Mapping.SLOTS;
import static dev.pixelwire.lvds.VectorPlanes.BLOCK_INTS;
import static dev.pixelwire.lvds.VectorPlanes.BLOCK_PIXELS;
import static dev.pixelwire.lvds.VectorPlanes.BYTES;
import static dev.pixelwire.lvds.VectorPlanes.EACH_BYTE;
import static dev.pixelwire.lvds.VectorPlanes.EVEN_BYTES;
import static dev.pixelwire.lvds.VectorPlanes.EVEN_SHORTS;
import static dev.pixelwire.lvds.VectorPlanes.INTS;
import static dev.pixelwire.lvds.VectorPlanes.IN_TABLE;
import static dev.pixelwire.lvds.VectorPlanes.OTHER_HALF;
import static dev.pixelwire.lvds.VectorPlanes.SHORTS;
import static dev.pixelwire.lvds.VectorPlanes.STRIP_PIXELS;
import static dev.pixelwire.lvds.VectorPlanes.TABLE_BITS;
import static dev.pixelwire.lvds.VectorPlanes.UPPER_HALF;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.pixelwire.core.WireBits;
import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;

/**
 * Bits to pixels in three steps, each a short loop over a strip that stays in cache:
 *
 * <pre>
 * bits --spread--> a plane for each lane --mix--> a plane for each byte of a pixel --join--> pixels
 * </pre>
 *
 * <p>A plane takes its bytes from two <i>streams</i> of words in turn: two ports, or the even and
 * the odd clocks of one. Four ports make two such pairs, 0 with 2 and 1 with 3, which are woven
 * together at the end.
 */
final class VectorUnpacker implements LvdsKernels.Unpacker {
  /** Shorter runs, as in co-simulation or a damaged stream, are quicker by table. */
  private static final int LEAST_CLOCKS = 32;

  private static final byte[] BY_PIXEL = VectorPlanes.table(i -> i / 4 + i % 4 * BLOCK_INTS);
  private static final IntVector LOWER_FIRST =
      VectorPlanes.ints(i -> i / 2 + i % 2 * (BLOCK_INTS / 2));
  private static final IntVector UPPER_FIRST =
      VectorPlanes.ints(i -> i / 2 + (1 - i % 2) * (BLOCK_INTS / 2));
  private static final ShortVector UPPER_BYTES = ShortVector.broadcast(SHORTS, (short) 0xff00);

  private final LvdsLink link;
  private final int ways;
  private final PortableUnpacker portable;

  /** The bits from one word of a stream to the next. */
  private final int strideBits;

  // By the bit of a byte at which a stream starts: the two bytes that hold each of its words, and
  // the factor that moves the word into the upper one.
  private final byte[][] wordBytes = new byte[Byte.SIZE][BYTES.length()];
  private final short[][] factors = new short[Byte.SIZE][SHORTS.length()];

  private final byte[] wordOrder;
  private final int[][] lanePlanes;
  private final VectorMixer[] pixelBytes = new VectorMixer[Integer.BYTES];
  private final int[] byPair = new int[STRIP_PIXELS];

  VectorUnpacker(LvdsLink link) {
    SlotMap map = new SlotMap(link.withDataMirror(true));
    this.link = link;
    ways = link.portOrder().ways(link.ports());
    portable = new PortableUnpacker(link);
    strideBits = ways == 1 ? 2 * SLOTS : SLOTS;
    for (int start = 0; start < Byte.SIZE; start++) {
      for (int i = 0; i < BYTES.length(); i++) {
        int bit = start + i / 2 * strideBits;
        wordBytes[start][i] = (byte) (bit / 8 + i % 2);
        factors[start][i / 2] = (short) (256 >> (bit % 8));
      }
    }
    wordOrder = VectorPlanes.wordOrder(link);
    lanePlanes = new int[map.lanes][];
    Arrays.setAll(lanePlanes, lane -> VectorPlanes.plane());
    Arrays.setAll(pixelBytes, i -> new VectorMixer());
    for (int bit = 0; bit < map.pixelBits(); bit++) {
      pixelBytes[bit / 8].connect(lanePlanes[map.laneOf(bit)], map.slotOf(bit), bit % 8);
    }
  }

  @Override
  public void unpack(WireBits in, int firstPort, int[] bits, int clocks, int[] pixels, int to) {
    if (clocks < LEAST_CLOCKS) {
      portable.unpack(in, firstPort, bits, clocks, pixels, to);
      return;
    }
    int pairs = (ways + 1) / 2;
    for (int done = 0; done < clocks; done += STRIP_PIXELS / ways) {
      int pairPixels = Math.min(clocks - done, STRIP_PIXELS / ways) * ways / pairs;
      int blocks = (pairPixels - 1) / BLOCK_PIXELS + 1;
      for (int pair = 0; pair < pairs; pair++) {
        int port = firstPort + pair;
        int other = port + ways / 2;
        int bit = bits[port] + done * SLOTS;
        int otherBit = bits[other] + done * SLOTS + (strideBits - SLOTS);
        for (int lane = 0; lane < lanePlanes.length; lane++) {
          byte[] even = in.lane(link.wireLane(port, lane));
          byte[] odd = in.lane(link.wireLane(other, lane));
          spread(even, bit, odd, otherBit, blocks, lanePlanes[lane], pair * blocks);
        }
      }
      for (VectorMixer pixelByte : pixelBytes) {
        pixelByte.mix(blocks * pairs);
      }
      join(blocks * pairs, pixels, to + done * ways);
    }
  }

  /** Gives each word of two streams a byte. */
  private void spread(
      byte[] even, int evenBit, byte[] odd, int oddBit, int blocks, int[] plane, int firstBlock) {
    ByteVector evenBytes = ByteVector.fromArray(BYTES, wordBytes[evenBit & 7], 0);
    ByteVector oddBytes = ByteVector.fromArray(BYTES, wordBytes[oddBit & 7], 0);
    ShortVector evenFactors = ShortVector.fromArray(SHORTS, factors[evenBit & 7], 0);
    ShortVector oddFactors = ShortVector.fromArray(SHORTS, factors[oddBit & 7], 0);
    ByteVector order = ByteVector.fromArray(BYTES, wordOrder, 0);
    int blockBytes = SHORTS.length() * strideBits / 8;
    // The bits that the table lacks go to bits 1 and 0, or stay.
    int bit5Down = link.dataMirror() ? 0 : 4;
    int bit6Down = link.dataMirror() ? 0 : 6;
    for (int block = 0; block < blocks; block++) {
      ShortVector evens =
          evenBytes
              .selectFrom(ByteVector.fromArray(BYTES, even, (evenBit >>> 3) + block * blockBytes))
              .reinterpretAsShorts()
              .mul(evenFactors);
      ShortVector odds =
          oddBytes
              .selectFrom(ByteVector.fromArray(BYTES, odd, (oddBit >>> 3) + block * blockBytes))
              .reinterpretAsShorts()
              .mul(oddFactors);
      IntVector serial = odds.and(UPPER_BYTES).or(evens.lanewise(LSHR, 8)).reinterpretAsInts();
      IntVector words =
          serial.and(IN_TABLE).reinterpretAsBytes().selectFrom(order).reinterpretAsInts();
      if (TABLE_BITS == 5) {
        words = serial.lanewise(LSHR, bit5Down).and(EACH_BYTE << (5 - bit5Down)).or(words);
      }
      words = serial.lanewise(LSHR, bit6Down).and(EACH_BYTE << (6 - bit6Down)).or(words);
      words.intoArray(plane, (firstBlock + block) * BLOCK_INTS);
    }
  }

  /** Orders each plane so that transposing the bytes of the four, 4 by 4, gives pixels in order. */
  private void join(int blocks, int[] row, int first) {
    int[] pixels = ways == 4 ? byPair : row;
    int to = ways == 4 ? 0 : first;
    ByteVector byPixel = ByteVector.fromArray(BYTES, BY_PIXEL, 0);
    for (int block = 0; block < blocks; block++) {
      int at = block * BLOCK_INTS;
      IntVector byte0 =
          byPixel
              .selectFrom(IntVector.fromArray(INTS, pixelBytes[0].plane, at).reinterpretAsBytes())
              .reinterpretAsInts();
      IntVector byte1 =
          byPixel
              .selectFrom(IntVector.fromArray(INTS, pixelBytes[1].plane, at).reinterpretAsBytes())
              .reinterpretAsInts();
      IntVector byte2 =
          byPixel
              .selectFrom(IntVector.fromArray(INTS, pixelBytes[2].plane, at).reinterpretAsBytes())
              .reinterpretAsInts();
      IntVector byte3 =
          byPixel
              .selectFrom(IntVector.fromArray(INTS, pixelBytes[3].plane, at).reinterpretAsBytes())
              .reinterpretAsInts();
      IntVector lowAc = byte1.lanewise(LSHL, 8).bitwiseBlend(byte0, EVEN_BYTES);
      IntVector lowBd = byte1.bitwiseBlend(byte0.lanewise(LSHR, 8), EVEN_BYTES);
      IntVector highAc = byte3.lanewise(LSHL, 8).bitwiseBlend(byte2, EVEN_BYTES);
      IntVector highBd = byte3.bitwiseBlend(byte2.lanewise(LSHR, 8), EVEN_BYTES);
      int x = to + block * BLOCK_PIXELS;
      highAc.lanewise(LSHL, 16).bitwiseBlend(lowAc, EVEN_SHORTS).intoArray(pixels, x);
      highBd.lanewise(LSHL, 16).bitwiseBlend(lowBd, EVEN_SHORTS).intoArray(pixels, x + BLOCK_INTS);
      highAc
          .bitwiseBlend(lowAc.lanewise(LSHR, 16), EVEN_SHORTS)
          .intoArray(pixels, x + 2 * BLOCK_INTS);
      highBd
          .bitwiseBlend(lowBd.lanewise(LSHR, 16), EVEN_SHORTS)
          .intoArray(pixels, x + 3 * BLOCK_INTS);
    }
    if (ways == 4) {
      weave(byPair, blocks * BLOCK_PIXELS / 2, row, first);
    }
  }

  /** Takes pixels from the first half of the source and from the second in turn. */
  private static void weave(int[] source, int half, int[] pixels, int to) {
    for (int i = 0; i < half; i += BLOCK_INTS) {
      IntVector even = IntVector.fromArray(INTS, source, i);
      IntVector odd = OTHER_HALF.selectFrom(IntVector.fromArray(INTS, source, half + i));
      LOWER_FIRST.selectFrom(even.bitwiseBlend(odd, UPPER_HALF)).intoArray(pixels, to + 2 * i);
      UPPER_FIRST
          .selectFrom(odd.bitwiseBlend(even, UPPER_HALF))
          .intoArray(pixels, to + 2 * i + BLOCK_INTS);
    }
  }
}
