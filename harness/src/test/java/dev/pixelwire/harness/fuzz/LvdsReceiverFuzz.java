package dev.pixelwire.harness.fuzz;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.FrameExtent;
import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Rule;
import dev.pixelwire.core.VideoLine;
import dev.pixelwire.core.VideoListener;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.LvdsReceiver;
import dev.pixelwire.lvds.Mapping;
import dev.pixelwire.lvds.PortOrder;
import java.util.ArrayList;
import java.util.Arrays;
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
    WireBits bits = wire(link, input);
    List<String> whole = receive(link, bits, Integer.MAX_VALUE);
    List<String> chunked = receive(link, bits, 1 + 3 * (input[1] & 0xff));
    if (!whole.equals(chunked)) {
      throw new AssertionError("chunks change the result:\n" + whole + "\n" + chunked);
    }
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

  private static List<String> receive(LvdsLink link, WireBits bits, int chunkBits) {
    Log log = new Log();
    LvdsReceiver receiver = link.receiver(log, log, KernelSet.PORTABLE);
    WireBits chunk = new WireBits(bits.lanes(), bits.length());
    for (int from = 0; from < bits.length(); from += chunk.length()) {
      chunk.clear();
      chunk.append(bits, from, Math.min(chunkBits, bits.length() - from));
      receiver.accept(chunk);
    }
    receiver.finish();
    check(log.nextY == 0, "the last frame did not end");
    log.events.add(receiver.timing().toString());
    return log.events;
  }

  private static void check(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }

  /** Keeps every call, and holds them to the listeners' contracts. */
  private static final class Log implements VideoListener, FindingListener {
    final List<String> events = new ArrayList<>();
    long frame;
    int nextY;

    @Override
    public void onLine(VideoLine line) {
      check(line.frame() == frame && line.y() >= nextY && line.width() > 0, "a line out of order");
      nextY = line.y() + 1;
      events.add(line.y() + ": " + Arrays.hashCode(Arrays.copyOf(line.pixels(), line.width())));
    }

    @Override
    public void onFrameEnd(int height, FrameExtent extent) {
      check(height == nextY && height > 0, "a frame does not end at its last line");
      frame++;
      nextY = 0;
      events.add(extent.name());
    }

    @Override
    public void onFinding(Rule rule, long clock, int lane, long inFrame, int line, long value) {
      check(clock >= 0 && inFrame >= 0 && line >= NOWHERE, "a finding has no place");
      events.add(rule.id() + " " + value + " at " + List.of(clock, lane, inFrame, line));
    }
  }
}
