package dev.pixelwire.lvds;

import static dev.pixelwire.lvds.Mapping.SLOTS;
import static dev.pixelwire.lvds.SerialWords.GROUP_BYTES;
import static dev.pixelwire.lvds.SerialWords.GROUP_WORDS;
import static dev.pixelwire.lvds.SerialWords.WORD_MASK;

import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.internal.Bits;

/**
 * Bits to pixels by table: each lane's serial word looks up the bits of the pixel that it holds.
 */
final class PortableUnpacker implements LvdsKernels.Unpacker {
  private static final int WORDS = WORD_MASK + 1;

  private final LvdsLink link;
  private final int ways;
  private final boolean fiveLanes;
  private final int[] table = new int[5 * WORDS];

  PortableUnpacker(LvdsLink link) {
    SlotMap map = new SlotMap(link);
    this.link = link;
    this.ways = link.portOrder().ways(link.ports());
    this.fiveLanes = map.lanes > 4;
    for (int bit = 0; bit < map.pixelBits(); bit++) {
      int first = map.laneOf(bit) * WORDS;
      int slot = map.slotOf(bit);
      for (int word = 0; word < WORDS; word++) {
        table[first + word] |= ((word >>> slot) & 1) << bit;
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
    int[] bitsOf = table;
    int step = ways;
    int shift = bit & 7;
    for (int group = 0; group < groups; group++) {
      int at = (bit >>> 3) + group * GROUP_BYTES;
      long words0 = Bits.getLong(lane0, at) >>> shift;
      long words1 = Bits.getLong(lane1, at) >>> shift;
      long words2 = Bits.getLong(lane2, at) >>> shift;
      long words3 = Bits.getLong(lane3, at) >>> shift;
      int x = to + group * GROUP_WORDS * step;
      for (int i = 0; i < GROUP_WORDS; i++) {
        pixels[x + i * step] =
            bitsOf[word(words0, i)]
                | bitsOf[WORDS + word(words1, i)]
                | bitsOf[2 * WORDS + word(words2, i)]
                | bitsOf[3 * WORDS + word(words3, i)];
      }
    }
  }

  private void addFifthLane(byte[] lane, int bit, int groups, int[] pixels, int to) {
    int[] bitsOf = table;
    int step = ways;
    for (int group = 0; group < groups; group++) {
      long words = Bits.peek(lane, bit + group * GROUP_WORDS * SLOTS);
      int x = to + group * GROUP_WORDS * step;
      for (int i = 0; i < GROUP_WORDS; i++) {
        pixels[x + i * step] |= bitsOf[4 * WORDS + word(words, i)];
      }
    }
  }

  private static int word(long group, int index) {
    return (int) (group >>> (index * SLOTS)) & WORD_MASK;
  }
}
