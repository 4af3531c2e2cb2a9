package dev.pixelwire.lvds;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.WireSink;
import dev.pixelwire.core.WordSink;
import dev.pixelwire.core.spi.Streams;

/**
 * The 1:7 stage alone: serial bits in, lane words out, each port framed by its own clock lane. Bits
 * before the clock runs are dropped. It reports the clock rules of {@link LvdsRule}, with no frame
 * and no line.
 *
 * <p>Belongs to one thread at a time and allocates only when it is made.
 */
public final class LvdsAligner implements WireSink {
  private static final int MAX_RUN_CLOCKS = 4096;

  private final LvdsLink link;
  private final WordSink sink;
  private final ClockTracker tracker;
  private final LaneWords words;

  /** Makes an aligner that feeds {@code sink}. */
  public LvdsAligner(LvdsLink link, WordSink sink, FindingListener findings) {
    this.link = link;
    this.sink = sink;
    this.words = new LaneWords(Level.WORDS, link.lanes(Level.WORDS), MAX_RUN_CLOCKS);
    this.tracker = new ClockTracker(link, MAX_RUN_CLOCKS, this::unpack, findings);
  }

  @Override
  public void accept(WireBits bits) {
    Streams.checkShape(link, Level.BITS, Level.BITS, bits.lanes());
    tracker.accept(bits);
  }

  @Override
  public void finish() {
    tracker.finish();
    sink.finish();
  }

  @SuppressWarnings("UnusedVariable") // Words carry no clock number.
  private void unpack(WireBits bits, int[] starts, long clock, int clocks) {
    int lanes = link.bitTable().lanes();
    for (int lane = 0; lane < words.lanes(); lane++) {
      int port = lane / lanes;
      byte[] source = bits.lane(link.wireLane(port, lane % lanes));
      SerialWords.unpack(source, starts[port], clocks, words.lane(lane), 0);
    }
    words.setLength(clocks);
    sink.accept(words);
  }
}
