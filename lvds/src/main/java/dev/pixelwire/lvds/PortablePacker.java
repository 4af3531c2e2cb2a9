package dev.pixelwire.lvds;

import static dev.pixelwire.lvds.Mapping.SLOTS;
import static dev.pixelwire.lvds.SerialWords.GROUP_BYTES;
import static dev.pixelwire.lvds.SerialWords.GROUP_WORDS;
import static dev.pixelwire.lvds.SerialWords.PAIR_BITS;

import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.internal.Bits;

/**
 * Pixels to bits by table. Slices of a pixel look up its serial words, spaced so that the next
 * clock's fit in between. Four such pairs are a 4 by 4 matrix, whose transpose is a group for each
 * lane.
 *
 * <pre>
 * bit       62    56 55         42 41         28 27         14 13          0
 * a pixel  | lane 4 |     | lane 3|     | lane 2|     | lane 1|     | lane 0|
 * a pair   |        |    lane 3   |    lane 2   |    lane 1   |    lane 0   |
 * a group  |        | clocks 7, 6 | clocks 5, 4 | clocks 3, 2 | clocks 1, 0 |
 * </pre>
 *
 * <p>The loops are kept short, so that their values fit the registers, and a table is indexed
 * through {@code length - 1}, which spares the bounds check.
 */
final class PortablePacker implements LvdsKernels.Packer {
  private static final int GROUP_PAIRS = GROUP_WORDS / 2;
  private static final int STRIP_GROUPS = 128;
  private static final long FIELDS_0_AND_2 = 0x0000_03ff_f000_3fffL;
  private static final long FIELDS_0_AND_1 = 0x0000_0000_0fff_ffffL;

  private final LvdsLink link;
  private final int lanes;
  private final int ways;

  // Pixels of up to 24 bits are cut in two slices, deeper ones in three.
  private final long[] low;
  private final long[] middle;
  private final long[] high;

  private final long[] pairs = new long[STRIP_GROUPS * GROUP_PAIRS];
  private final long[] fifthPairs = new long[STRIP_GROUPS * GROUP_PAIRS];

  PortablePacker(LvdsLink link, int control) {
    SlotMap map = new SlotMap(link);
    this.link = link;
    lanes = map.lanes;
    ways = link.portOrder().ways(link.ports());
    int sliceBits = lanes > 4 ? 10 : 12;
    low = table(map, 0, sliceBits, (long) control << (SlotMap.CONTROL_LANE * PAIR_BITS));
    middle = table(map, sliceBits, sliceBits, 0);
    high = table(map, 2 * sliceBits, sliceBits, 0);
  }

  private static long[] table(SlotMap map, int firstBit, int sliceBits, long constant) {
    int bits = Math.min(sliceBits, Math.max(0, map.pixelBits() - firstBit));
    long[] table = new long[1 << bits];
    table[0] = constant;
    for (int bit = 0; bit < bits; bit++) {
      long sent = 1L << (map.laneOf(firstBit + bit) * PAIR_BITS + map.slotOf(firstBit + bit));
      for (int lower = 0; lower < 1 << bit; lower++) {
        table[(1 << bit) + lower] = table[lower] | sent;
      }
    }
    return table;
  }

  @Override
  public void pack(int[] pixels, int from, int clocks, WireBits out, int firstPort, int bit) {
    int head = packToWholeByte(pixels, from, clocks, out, firstPort, bit);
    for (int done = head; done < clocks; done += STRIP_GROUPS * GROUP_WORDS) {
      int groups = Math.min(STRIP_GROUPS, (clocks - done + GROUP_WORDS - 1) / GROUP_WORDS);
      int to = (bit + done * SLOTS) >>> 3;
      for (int way = 0; way < ways; way++) {
        int lane = link.wireLane(firstPort + way, 0);
        if (lanes > 4) {
          lookUpDeep(pixels, from + done * ways + way, groups * GROUP_PAIRS);
          joinFifthLane(groups, out.lane(lane + 4), to);
        } else {
          lookUp(pixels, from + done * ways + way, groups * GROUP_PAIRS);
        }
        transpose(groups, out, lane, to);
      }
    }
  }

  /** Packs the clocks, fewer than eight, after which the lanes are at a whole byte. Counts them. */
  int packToWholeByte(int[] pixels, int from, int clocks, WireBits out, int firstPort, int bit) {
    int head = Math.min(clocks, bit & 7); // Each word is one bit short of a byte.
    for (int way = 0; way < ways && head > 0; way++) {
      int firstLane = link.wireLane(firstPort + way, 0);
      for (int lane = 0; lane < lanes; lane++) {
        long group = 0;
        for (int clock = 0; clock < head; clock++) {
          int pixel = pixels[from + clock * ways + way];
          long words = lanes > 4 ? deepWords(pixel) : words(pixel);
          group |= ((words >>> (lane * PAIR_BITS)) & SerialWords.WORD_MASK) << (clock * SLOTS);
        }
        Bits.poke(out.lane(firstLane + lane), bit, group);
      }
    }
    return head;
  }

  private long words(int pixel) {
    return low[pixel & (low.length - 1)] | middle[(pixel >>> 12) & (middle.length - 1)];
  }

  private long deepWords(int pixel) {
    return low[pixel & (low.length - 1)]
        | middle[(pixel >>> 10) & (middle.length - 1)]
        | high[(pixel >>> 20) & (high.length - 1)];
  }

  private void lookUp(int[] pixels, int from, int count) {
    // A constant stride lets the compiler drop the bounds checks on the pixels.
    if (ways == 1) {
      for (int i = 0; i < count; i++) {
        pairs[i] = words(pixels[from + 2 * i]) | (words(pixels[from + 2 * i + 1]) << SLOTS);
      }
    } else if (ways == 2) {
      for (int i = 0; i < count; i++) {
        pairs[i] = words(pixels[from + 4 * i]) | (words(pixels[from + 4 * i + 2]) << SLOTS);
      }
    } else {
      for (int i = 0; i < count; i++) {
        pairs[i] = words(pixels[from + 8 * i]) | (words(pixels[from + 8 * i + 4]) << SLOTS);
      }
    }
  }

  private void lookUpDeep(int[] pixels, int from, int count) {
    for (int i = 0, x = from; i < count; i++, x += 2 * ways) {
      long first = deepWords(pixels[x]);
      long second = deepWords(pixels[x + ways]);
      pairs[i] = first | (second << SLOTS);
      fifthPairs[i] = (first >>> (4 * PAIR_BITS)) | ((second >>> (4 * PAIR_BITS)) << SLOTS);
    }
  }

  private void joinFifthLane(int groups, byte[] lane, int to) {
    for (int group = 0; group < groups; group++) {
      int i = group * GROUP_PAIRS;
      long early = fifthPairs[i] | (fifthPairs[i + 1] << PAIR_BITS);
      long late = fifthPairs[i + 2] | (fifthPairs[i + 3] << PAIR_BITS);
      Bits.putLong(lane, to + group * GROUP_BYTES, early | (late << (2 * PAIR_BITS)));
    }
  }

  private void transpose(int groups, WireBits out, int lane, int to) {
    byte[] lane0 = out.lane(lane);
    byte[] lane1 = out.lane(lane + 1);
    byte[] lane2 = out.lane(lane + 2);
    byte[] lane3 = out.lane(lane + 3); // With three data lanes: the clock, which is written later.
    long[] rows = pairs;
    for (int group = 0; group < groups; group++) {
      long a = rows[group * GROUP_PAIRS];
      long b = rows[group * GROUP_PAIRS + 1];
      long c = rows[group * GROUP_PAIRS + 2];
      long d = rows[group * GROUP_PAIRS + 3];
      long swap = ((a >>> PAIR_BITS) ^ b) & FIELDS_0_AND_2;
      a ^= swap << PAIR_BITS;
      b ^= swap;
      swap = ((c >>> PAIR_BITS) ^ d) & FIELDS_0_AND_2;
      c ^= swap << PAIR_BITS;
      d ^= swap;
      // What lands in the eighth byte is overwritten by the next group.
      int at = to + group * GROUP_BYTES;
      swap = ((a >>> (2 * PAIR_BITS)) ^ c) & FIELDS_0_AND_1;
      Bits.putLong(lane0, at, a ^ (swap << (2 * PAIR_BITS)));
      Bits.putLong(lane2, at, c ^ swap);
      swap = ((b >>> (2 * PAIR_BITS)) ^ d) & FIELDS_0_AND_1;
      Bits.putLong(lane1, at, b ^ (swap << (2 * PAIR_BITS)));
      Bits.putLong(lane3, at, d ^ swap);
    }
  }
}
