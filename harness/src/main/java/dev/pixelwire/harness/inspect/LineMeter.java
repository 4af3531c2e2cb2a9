package dev.pixelwire.harness.inspect;

import dev.pixelwire.core.FrameExtent;
import dev.pixelwire.core.VideoLine;
import dev.pixelwire.core.VideoListener;

/** Measures the last lines, which is all that a capture too short for a timing can show. */
final class LineMeter implements VideoListener {
  int width;

  /** Link clocks from one line to the next, or 0. */
  long periodClocks;

  private long lastClock;

  @Override
  public void onLine(VideoLine line) {
    long clock = line.clockOf(0, 0);
    periodClocks = line.y() > 0 ? clock - lastClock : periodClocks;
    lastClock = clock;
    width = line.width();
  }

  @Override
  public void onFrameEnd(int height, FrameExtent extent) {}
}
