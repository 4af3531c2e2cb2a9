package dev.pixelwire.core.cosim;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Link;
import dev.pixelwire.core.Transmitter;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.internal.Require;
import dev.pixelwire.core.spi.Chunk;

/**
 * A transmitter that gives one clock at a time, for co-simulation. At {@link Level#BITS} a step is
 * one bit time, and a word is one bit.
 *
 * <p>Belongs to one thread at a time. It uses the portable kernels, so only the constructor
 * allocates.
 */
public final class ClockedTransmitter {
  private final Transmitter transmitter;
  private final Chunk line;
  private int position;

  /**
   * Makes a transmitter of the link's words at one level.
   *
   * @throws IllegalArgumentException if the link lacks the level or cannot carry the timing
   */
  public ClockedTransmitter(Link link, VideoTiming timing, Level level) {
    this.transmitter = link.transmitter(timing, KernelSet.PORTABLE);
    this.line = Chunk.of(link, level, transmitter.maxLineClocks());
  }

  /**
   * Makes {@code frame} the next to be sent. Each of its rows is read as that line begins.
   *
   * @throws IllegalStateException if {@link #nextWords} has more of the previous frame to give
   */
  public void startFrame(Frame frame) {
    checkLineSent();
    transmitter.startFrame(frame);
  }

  /** Makes what closes the stream the next to be sent; see {@link Transmitter#startTail}. */
  public void startTail() {
    checkLineSent();
    transmitter.startTail();
  }

  /**
   * Writes the next clock's words to {@code words}, lane 0 first.
   *
   * @return false, with nothing written, if the frame or the tail has no clock left
   */
  public boolean nextWords(int[] words) {
    Require.inRange("the length of the array", words.length, line.lanes(), Integer.MAX_VALUE);
    if (position == line.length()) {
      position = 0;
      line.setLength(0);
      if (!line.appendLine(transmitter)) {
        return false;
      }
    }
    for (int lane = 0; lane < line.lanes(); lane++) {
      words[lane] = line.get(lane, position);
    }
    position++;
    return true;
  }

  private void checkLineSent() {
    if (position < line.length()) {
      throw new IllegalStateException((line.length() - position) + " words have not been sent yet");
    }
  }
}
