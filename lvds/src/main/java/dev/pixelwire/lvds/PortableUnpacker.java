package dev.pixelwire.lvds;

import static dev.pixelwire.lvds.Mapping.SLOTS;
import static dev.pixelwire.lvds.SerialWords.GROUP_BYTES;
import static dev.pixelwire.lvds.SerialWords.GROUP_WORDS;
import static dev.pixelwire.lvds.SerialWords.PAIR_BITS;

import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.internal.Bits;
import java.util.Arrays;

/**
 * Bits to pixels by table, in one pass for each two lanes. Their words of one clock are put side by
 * side, and look up the bits of the pixel that they hold. An odd last lane goes with the clock
 * lane, which holds none.
 *
 * <pre>
 * bit          55..42    41..28    27..14     13..0
 * even clocks    6         4         2          0       in each, the first lane's word is lower
 * odd clocks     7         5         3          1
 * </pre>
 */
final class PortableUnpacker implements LvdsKernels.Unpacker {
  private static final long EVEN_WORDS = 0x0001_fc07_f01f_c07fL;

  private final LvdsLink link;
  private final int ways;
  private final int[][] tables;

  PortableUnpacker(LvdsLink link) {
    SlotMap map = new SlotMap(link);
    this.link = link;
    this.ways = link.portOrder().ways(link.ports());
    this.tables = new int[(map.lanes + 1) / 2][1 << PAIR_BITS];
    int[] heldAt = new int[tables.length * PAIR_BITS];
    for (int bit = 0; bit < map.pixelBits(); bit++) {
      heldAt[map.laneOf(bit) * SLOTS + map.slotOf(bit)] = 1 << bit;
    }
    for (int place = 0; place < heldAt.length; place++) {
      int[] table = tables[place / PAIR_BITS];
      int filled = 1 << (place % PAIR_BITS);
      for (int lower = 0; lower < filled; lower++) {
        table[filled + lower] = table[lower] | heldAt[place];
      }
    }
  }

  @Override
  public void unpack(WireBits in, int firstPort, int[] bits, int clocks, int[] pixels, int to) {
    int groups = (clocks + GROUP_WORDS - 1) / GROUP_WORDS;
    Arrays.fill(pixels, to, to + groups * GROUP_WORDS * ways, 0);
    for (int pair = 0; pair < tables.length; pair++) {
      for (int way = 0; way < ways; way++) {
        int lane = link.wireLane(firstPort + way, 2 * pair);
        int bit = bits[firstPort + way];
        addPair(in.lane(lane), in.lane(lane + 1), bit, groups, tables[pair], pixels, to + way);
      }
    }
  }

  private void addPair(
      byte[] first, byte[] second, int bit, int groups, int[] table, int[] pixels, int to) {
    int shift = bit & 7;
    for (int group = 0, at = bit >>> 3; group < groups; group++, at += GROUP_BYTES) {
      long early = Bits.getLong(first, at) >>> shift;
      long late = Bits.getLong(second, at) >>> shift;
      long swap = ((early >>> SLOTS) ^ late) & EVEN_WORDS;
      long even = early ^ (swap << SLOTS);
      long odd = late ^ swap;
      // A constant stride lets the compiler drop the bounds checks on the pixels.
      if (ways == 1) {
        addGroup(even, odd, table, pixels, to + group * GROUP_WORDS, 1);
      } else if (ways == 2) {
        addGroup(even, odd, table, pixels, to + group * GROUP_WORDS * 2, 2);
      } else {
        addGroup(even, odd, table, pixels, to + group * GROUP_WORDS * 4, 4);
      }
    }
  }

  /** Written out, as the compiler of JDK 17 does not unroll it. */
  private static void addGroup(long even, long odd, int[] table, int[] pixels, int x, int step) {
    pixels[x] |= lookUp(table, even, 0);
    pixels[x + step] |= lookUp(table, odd, 0);
    pixels[x + 2 * step] |= lookUp(table, even, 1);
    pixels[x + 3 * step] |= lookUp(table, odd, 1);
    pixels[x + 4 * step] |= lookUp(table, even, 2);
    pixels[x + 5 * step] |= lookUp(table, odd, 2);
    pixels[x + 6 * step] |= lookUp(table, even, 3);
    pixels[x + 7 * step] |= lookUp(table, odd, 3);
  }

  private static int lookUp(int[] table, long pairs, int pair) {
    // Indexing through length - 1 cuts the pair out, and spares the bounds check.
    return table[(int) (pairs >>> (pair * PAIR_BITS)) & (table.length - 1)];
  }
}
