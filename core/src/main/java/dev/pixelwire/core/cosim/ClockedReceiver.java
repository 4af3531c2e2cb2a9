package dev.pixelwire.core.cosim;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Link;
import dev.pixelwire.core.Receiver;
import dev.pixelwire.core.VideoListener;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.internal.Require;
import dev.pixelwire.core.spi.Chunk;
import java.util.Optional;

/**
 * A receiver that takes one clock at a time, for co-simulation. At {@link Level#BITS} a step is one
 * bit time, and a word is one bit. Words are decoded in batches of 64 clocks, so the listeners hear
 * of them up to that much later than a {@link Receiver} would tell, unless {@link #flush} is
 * called.
 *
 * <p>Belongs to one thread at a time. It uses the portable kernels, so taking words allocates
 * nothing.
 */
public final class ClockedReceiver {
  private static final int BATCH_CLOCKS = 64;

  private final Receiver receiver;
  private final Chunk batch;

  /**
   * Makes a receiver of the link's words at one level.
   *
   * @throws IllegalArgumentException if the link lacks the level
   */
  public ClockedReceiver(Link link, Level level, VideoListener video, FindingListener findings) {
    this.batch = Chunk.of(link, level, BATCH_CLOCKS);
    this.receiver = link.receiver(video, findings, KernelSet.PORTABLE);
  }

  /**
   * Takes the next clock's words, lane 0 first.
   *
   * @throws IllegalArgumentException if a word is wider than the level's
   */
  public void acceptWords(int[] words) {
    Require.inRange("the length of the array", words.length, batch.lanes(), Integer.MAX_VALUE);
    int position = batch.length();
    for (int lane = 0; lane < batch.lanes(); lane++) {
      batch.set(lane, position, words[lane]);
    }
    batch.setLength(position + 1);
    if (batch.room() == 0) {
      flush();
    }
  }

  /** Decodes the words taken so far. */
  public void flush() {
    batch.sendTo(receiver);
    batch.setLength(0);
  }

  /** Ends the stream, which also ends its last frame. */
  public void finish() {
    flush();
    receiver.finish();
  }

  /** Returns the timing as {@link Receiver#timing} does. Allocates. */
  public Optional<VideoTiming> timing() {
    return receiver.timing();
  }
}
