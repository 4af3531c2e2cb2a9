package dev.pixelwire.harness.flow;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Link;
import dev.pixelwire.core.StreamSink;
import dev.pixelwire.core.Transmitter;
import dev.pixelwire.core.spi.Chunk;
import org.jspecify.annotations.Nullable;

/** A transmitter at work: the stream of some pictures, with its tail, a few lines a chunk. */
public final class TransmitSource implements StreamSource {
  /** Long enough to make a call cheap, short enough to stay in the second-level cache. */
  private static final int CHUNK_CLOCKS = 8192;

  /** Gives the frames to send. */
  @FunctionalInterface
  public interface Frames {
    /**
     * Returns the frame that starts at link clock {@code clock}, or null after the last. The frame
     * before it has been read in full.
     */
    @Nullable Frame startingAt(long clock);
  }

  private final Transmitter transmitter;
  private final Frames frames;
  private final Chunk chunk;
  private final int stepsPerClock;
  private long steps;
  private boolean inTail;

  /** Sends at one level. Lines that the transmitter already has waiting go first. */
  public TransmitSource(Link link, Transmitter transmitter, Level level, Frames frames) {
    this.transmitter = transmitter;
    this.frames = frames;
    this.chunk = Chunk.of(link, level, transmitter.maxLineClocks() + CHUNK_CLOCKS);
    this.stepsPerClock = level == Level.BITS ? link.wireLevel().wordBits() : 1;
  }

  @Override
  public boolean feed(StreamSink sink) {
    chunk.setLength(0);
    boolean more = true;
    while (more && chunk.length() <= CHUNK_CLOCKS * stepsPerClock) {
      more = chunk.appendLine(transmitter) || startNext();
    }
    steps += chunk.length();
    if (chunk.length() > 0) {
      chunk.sendTo(sink);
    }
    return more;
  }

  private boolean startNext() {
    if (inTail) {
      return false;
    }
    Frame frame = frames.startingAt((steps + chunk.length()) / stepsPerClock);
    inTail = frame == null;
    if (frame == null) {
      transmitter.startTail();
    } else {
      transmitter.startFrame(frame);
    }
    return true;
  }
}
