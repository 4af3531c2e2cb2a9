package dev.pixelwire.harness.fuzz;

import dev.pixelwire.core.Level;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.Mapping;
import dev.pixelwire.lvds.PortOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * Feeds the LVDS receiver any clock and control signals, whole and in chunks, which must give the
 * same. Byte 0 picks the link and byte 1 the chunk size. Each further byte is a run of clocks:
 *
 * <pre>
 * | fault | DE | VS | HS | clocks - 1: 4 bits |
 * </pre>
 *
 * With the fault bit the low three bits instead drop so many bit times, on one port if bit 3 is
 * set.
 */
public final class LvdsReceiverFuzz {
  private static final int MOST_RUNS = 2000;

  private LvdsReceiverFuzz() {}

  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length < 2) {
      return;
    }
    LvdsLink link =
        LvdsLink.of(Mapping.JEIDA_18, 1 + (input[0] & 1))
            .withPortOrder(PortOrder.values()[(input[0] >> 1) & 1]);
    ReceiverLog.compareChunked(link, wire(link, input), 1 + 3 * (input[1] & 0xff));
  }

  public static List<byte[]> seeds() {
    List<byte[]> seeds = new ArrayList<>();
    for (int height : new int[] {1, 2, 9}) {
      byte[] seed = new byte[2 + 4 * 4 * (height + 2)];
      seed[0] = (byte) height;
      seed[1] = 40;
      for (int at = 2; at < seed.length; at += 4) {
        int line = at / 4 % (height + 2);
        int vs = line == 0 ? 0x20 : 0;
        seed[at] = (byte) vs;
        seed[at + 1] = (byte) (vs | 0x11);
        seed[at + 2] = (byte) vs;
        seed[at + 3] = (byte) (vs | (line < 2 ? 0x0f : 0x4f));
      }
      seeds.add(seed);
    }
    return seeds;
  }

  private static WireBits wire(LvdsLink link, byte[] input) {
    int end = Math.min(input.length, MOST_RUNS);
    WireBits bits = new WireBits(link.lanes(Level.BITS), end * 16 * 7);
    int length = bits.capacity();
    for (int port = 0; port < link.ports(); port++) {
      int time = 0;
      for (int at = 2; at < end; at++) {
        int run = input[at];
        if (run < 0) {
          time = (run & 8) != 0 && port == 0 ? time : Math.max(0, time - (run & 7));
          continue;
        }
        for (int bit = 0; bit < 7 * ((run & 15) + 1); bit++, time++) {
          bits.set(link.wireLane(port, 2), time, run >> (6 - bit % 7));
          bits.set(link.clockLane(port), time, LvdsLink.CLOCK_WORD >> (bit % 7));
        }
      }
      length = Math.min(length, time);
    }
    bits.setLength(length);
    return bits;
  }
}
