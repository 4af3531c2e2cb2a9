package dev.pixelwire.lvds;

import static dev.pixelwire.lvds.Mapping.SLOTS;
import static dev.pixelwire.lvds.SerialWords.GROUP_BYTES;
import static dev.pixelwire.lvds.SerialWords.GROUP_WORDS;

import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.internal.Bits;

/**
 * Pixels to bits by table. Three look-ups, ten bits of the pixel each, give the serial words of
 * four lanes, spaced so that eight pixels merge into a group for each lane in three steps:
 *
 * <pre>
 * 1 pixel    |     lane 3 |     lane 2 |     lane 1 |     lane 0 |    7 bits in each 16
 * 2 pixels   |     lane 3 |     lane 2 |     lane 1 |     lane 0 |   14 bits in each 16
 * 4 pixels   |                  lane 2 |                  lane 0 |   28 in 32; also lanes 3 and 1
 * 8 pixels   |                                            lane 0 |   56 in 64; also lanes 1, 2, 3
 * </pre>
 */
final class PortablePacker implements LvdsKernels.Packer {
  private static final int SLICE_BITS = 10;
  private static final int SLICE = 1 << SLICE_BITS;
  private static final int FIELD_BITS = 16;
  private static final long EVEN_FIELDS = 0x0000_ffff_0000_ffffL;
  private static final long LOW_HALF = 0xffff_ffffL;

  private final LvdsLink link;
  private final int lanes;
  private final int ways;
  private final long[] firstFour;
  private final long[] fifth;

  PortablePacker(LvdsLink link, int control) {
    SlotMap map = new SlotMap(link);
    this.link = link;
    this.lanes = map.lanes;
    this.ways = link.portOrder().ways(link.ports());
    this.firstFour = table(map, 0, (long) control << (SlotMap.CONTROL_LANE * FIELD_BITS));
    this.fifth = lanes > 4 ? table(map, 4, 0) : new long[0];
  }

  private static long[] table(SlotMap map, int firstLane, long constant) {
    long[] table = new long[3 * SLICE];
    table[0] = constant;
    for (int bit = 0; bit < 3 * SLICE_BITS; bit++) {
      int field = bit < map.pixelBits() ? map.laneOf(bit) - firstLane : -1;
      long sent = field >= 0 && field < 4 ? 1L << (field * FIELD_BITS + map.slotOf(bit)) : 0;
      int slice = bit / SLICE_BITS * SLICE;
      int weight = 1 << (bit % SLICE_BITS);
      for (int lower = 0; lower < weight; lower++) {
        table[slice + weight + lower] = table[slice + lower] | sent;
      }
    }
    return table;
  }

  /** Returns the words, fewer than eight, after which a run from this bit is at a whole byte. */
  static int wordsToWholeByte(int bit) {
    return bit & 7; // Each word is one bit short of a byte.
  }

  @Override
  public void pack(int[] pixels, int from, int clocks, WireBits out, int firstPort, int bit) {
    int head = Math.min(clocks, wordsToWholeByte(bit));
    int groups = (clocks - head + GROUP_WORDS - 1) / GROUP_WORDS;
    int at = (bit + head * SLOTS) >>> 3;
    for (int way = 0; way < ways; way++) {
      int lane = link.wireLane(firstPort + way, 0);
      for (int clock = 0; clock < head; clock++) {
        packOne(pixels[from + clock * ways + way], out, lane, bit + clock * SLOTS);
      }
      int first = from + head * ways + way;
      packFourLanes(pixels, first, groups, out, lane, at);
      if (lanes > 4) {
        packFifthLane(pixels, first, groups, out.lane(lane + 4), at);
      }
    }
  }

  private void packOne(int pixel, WireBits out, int firstLane, int bit) {
    for (int lane = 0; lane < lanes; lane++) {
      long words = lookUp(lane < 4 ? firstFour : fifth, pixel);
      Bits.poke(out.lane(firstLane + lane), bit, words >>> (lane % 4 * FIELD_BITS));
    }
  }

  private void packFourLanes(int[] pixels, int from, int groups, WireBits out, int lane, int to) {
    byte[] lane0 = out.lane(lane);
    byte[] lane1 = out.lane(lane + 1);
    byte[] lane2 = out.lane(lane + 2);
    byte[] lane3 = out.lane(lane + 3); // With three data lanes: the clock, which is written later.
    long[] table = firstFour;
    int step = ways;
    for (int group = 0; group < groups; group++) {
      int x = from + group * GROUP_WORDS * step;
      long a = pair(table, pixels, x, step);
      long b = pair(table, pixels, x + 2 * step, step);
      long evenEarly = (a & EVEN_FIELDS) | ((b & EVEN_FIELDS) << 14);
      long oddEarly = ((a >>> 16) & EVEN_FIELDS) | ((b & ~EVEN_FIELDS) >>> 2);
      long c = pair(table, pixels, x + 4 * step, step);
      long d = pair(table, pixels, x + 6 * step, step);
      long evenLate = (c & EVEN_FIELDS) | ((d & EVEN_FIELDS) << 14);
      long oddLate = ((c >>> 16) & EVEN_FIELDS) | ((d & ~EVEN_FIELDS) >>> 2);
      // What lands in the eighth byte is overwritten by the next group.
      int at = to + group * GROUP_BYTES;
      Bits.putLong(lane0, at, (evenEarly & LOW_HALF) | (evenLate << 28));
      Bits.putLong(lane1, at, (oddEarly & LOW_HALF) | (oddLate << 28));
      Bits.putLong(lane2, at, (evenEarly >>> 32) | ((evenLate >>> 32) << 28));
      Bits.putLong(lane3, at, (oddEarly >>> 32) | ((oddLate >>> 32) << 28));
    }
  }

  private void packFifthLane(int[] pixels, int from, int groups, byte[] lane, int to) {
    long[] table = fifth;
    int step = ways;
    for (int group = 0; group < groups; group++) {
      int x = from + group * GROUP_WORDS * step;
      long words =
          pair(table, pixels, x, step)
              | (pair(table, pixels, x + 2 * step, step) << 14)
              | (pair(table, pixels, x + 4 * step, step) << 28)
              | (pair(table, pixels, x + 6 * step, step) << 42);
      Bits.putLong(lane, to + group * GROUP_BYTES, words);
    }
  }

  private static long pair(long[] table, int[] pixels, int x, int step) {
    return lookUp(table, pixels[x]) | (lookUp(table, pixels[x + step]) << SLOTS);
  }

  private static long lookUp(long[] table, int pixel) {
    return table[pixel & (SLICE - 1)]
        | table[SLICE + ((pixel >>> SLICE_BITS) & (SLICE - 1))]
        | table[2 * SLICE + ((pixel >>> (2 * SLICE_BITS)) & (SLICE - 1))];
  }
}
