package dev.pixelwire.lvds;

import static dev.pixelwire.core.FindingListener.NOWHERE;

/** The last line that was placed, and from it the frame and line of any clock close by. */
final class Position {
  /** The frame's number, or -1 before the first. */
  long frame = -1;

  int y;

  /** Where DE rose, or where it should have if the line is damaged. */
  long lineStart;

  long activeClocks = 1;
  long periodClocks = 1;

  /** The first line past this frame, as far as is known. What comes there belongs to the next. */
  long heightLimit = Long.MIN_VALUE;

  long frameAt(long clock) {
    return lineOf(clock) >= heightLimit ? frame + 1 : frame;
  }

  int lineAt(long clock) {
    long line = lineOf(clock);
    return line < 0 || line >= heightLimit ? NOWHERE : (int) line;
  }

  /** A line is its horizontal blanking and then its pixels. */
  private long lineOf(long clock) {
    return y - Math.floorDiv(lineStart + activeClocks - 1 - clock, periodClocks);
  }
}
