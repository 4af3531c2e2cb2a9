package dev.pixelwire.harness.fuzz;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.FrameExtent;
import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.Link;
import dev.pixelwire.core.Receiver;
import dev.pixelwire.core.Rule;
import dev.pixelwire.core.VideoLine;
import dev.pixelwire.core.VideoListener;
import dev.pixelwire.core.WireBits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Keeps every call that a receiver makes, and holds them to the listeners' contracts. */
final class ReceiverLog implements VideoListener, FindingListener {
  private final List<String> events = new ArrayList<>();
  private long frame;
  private int nextY;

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

  /** Feeds a receiver the wire whole, and another in chunks, which must give the same. */
  static void compareChunked(Link link, WireBits bits, int chunkBits) {
    List<String> whole = receive(link, bits, Integer.MAX_VALUE);
    List<String> chunked = receive(link, bits, chunkBits);
    if (!whole.equals(chunked)) {
      throw new AssertionError("chunks change the result:\n" + whole + "\n" + chunked);
    }
  }

  private static List<String> receive(Link link, WireBits bits, int chunkBits) {
    ReceiverLog log = new ReceiverLog();
    Receiver receiver = link.receiver(log, log, KernelSet.PORTABLE);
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
}
