package dev.pixelwire.lvds;

import static dev.pixelwire.lvds.Mapping.SLOTS;
import static dev.pixelwire.lvds.SerialWords.GROUP_BYTES;
import static dev.pixelwire.lvds.SerialWords.GROUP_WORDS;

import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.internal.Bits;

/**
 * Bits to pixels by table: each lane's serial word looks up the bits of the pixel that it holds. A
 * table is indexed through {@code length - 1}, which cuts the word out and spares the bounds check.
 */
final class PortableUnpacker implements LvdsKernels.Unpacker {
  private final LvdsLink link;
  private final int ways;
  private final boolean fiveLanes;
  private final int[][] tables = new int[5][1 << SLOTS];

  PortableUnpacker(LvdsLink link) {
    SlotMap map = new SlotMap(link);
    this.link = link;
    this.ways = link.portOrder().ways(link.ports());
    this.fiveLanes = map.lanes > 4;
    for (int bit = 0; bit < map.pixelBits(); bit++) {
      int[] table = tables[map.laneOf(bit)];
      int slot = map.slotOf(bit);
      for (int word = 0; word < table.length; word++) {
        table[word] |= ((word >>> slot) & 1) << bit;
      }
    }
  }

  @Override
  public void unpack(WireBits in, int firstPort, int[] bits, int clocks, int[] pixels, int to) {
    int groups = (clocks + GROUP_WORDS - 1) / GROUP_WORDS;
    for (int way = 0; way < ways; way++) {
      int lane = link.wireLane(firstPort + way, 0);
      int bit = bits[firstPort + way];
      unpackFourLanes(in, lane, bit, groups, pixels, to + way);
      if (fiveLanes) {
        addFifthLane(in.lane(lane + 4), bit, groups, pixels, to + way);
      }
    }
  }

  private void unpackFourLanes(WireBits in, int lane, int bit, int groups, int[] pixels, int to) {
    byte[] lane0 = in.lane(lane);
    byte[] lane1 = in.lane(lane + 1);
    byte[] lane2 = in.lane(lane + 2);
    byte[] lane3 = in.lane(lane + 3); // With three data lanes: the clock, which looks up zeros.
    int[] table0 = tables[0];
    int[] table1 = tables[1];
    int[] table2 = tables[2];
    int[] table3 = tables[3];
    int step = ways;
    int shift = bit & 7;
    int x = to;
    for (int group = 0; group < groups; group++) {
      int at = (bit >>> 3) + group * GROUP_BYTES;
      long words0 = Bits.getLong(lane0, at) >>> shift;
      long words1 = Bits.getLong(lane1, at) >>> shift;
      long words2 = Bits.getLong(lane2, at) >>> shift;
      long words3 = Bits.getLong(lane3, at) >>> shift;
      for (int i = 0; i < GROUP_WORDS; i++, x += step) {
        pixels[x] =
            lookUp(table0, words0)
                | lookUp(table1, words1)
                | lookUp(table2, words2)
                | lookUp(table3, words3);
        words0 >>>= SLOTS;
        words1 >>>= SLOTS;
        words2 >>>= SLOTS;
        words3 >>>= SLOTS;
      }
    }
  }

  private void addFifthLane(byte[] lane, int bit, int groups, int[] pixels, int to) {
    int[] table = tables[4];
    int step = ways;
    int x = to;
    for (int group = 0; group < groups; group++) {
      long words = Bits.peek(lane, bit + group * GROUP_WORDS * SLOTS);
      for (int i = 0; i < GROUP_WORDS; i++, x += step) {
        pixels[x] |= lookUp(table, words);
        words >>>= SLOTS;
      }
    }
  }

  private static int lookUp(int[] table, long words) {
    return table[(int) words & (table.length - 1)];
  }
}
