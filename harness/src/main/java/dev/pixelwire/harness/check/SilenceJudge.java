package dev.pixelwire.harness.check;

import dev.pixelwire.core.FrameExtent;
import dev.pixelwire.core.VideoLine;
import dev.pixelwire.core.VideoListener;
import java.util.ArrayList;
import java.util.List;

/**
 * Notices a long stretch with no picture at either end of a stream. No rule forbids it, but a
 * design that has stopped, or frames that could not be read, must not pass without a word.
 */
final class SilenceJudge implements VideoListener {
  private static final double LONG_FRAME_TIMES = 2;

  private long firstClock = -1;
  private long lastClock;
  private long lineClocks;

  @Override
  public void onLine(VideoLine line) {
    long clock = line.clockOf(0, 0);
    if (firstClock < 0) {
      firstClock = clock;
    } else if (line.y() > 0) {
      lineClocks = clock - lastClock;
    }
    lastClock = clock;
  }

  @Override
  public void onFrameEnd(int height, FrameExtent extent) {}

  /**
   * Returns a warning for each such end.
   *
   * @param frameLines the lines of a frame, with its blanking if that is known
   * @param explained whether training or idle patterns account for the time without a picture
   */
  List<Verdict> verdicts(long streamClocks, int frameLines, boolean explained) {
    List<Verdict> warnings = new ArrayList<>();
    if (lineClocks > 0 && !explained) {
      warn(warnings, "first", firstClock, frameLines);
      warn(warnings, "last", streamClocks - lastClock - lineClocks, frameLines);
    }
    return warnings;
  }

  private void warn(List<Verdict> warnings, String end, long clocks, int frameLines) {
    double frameTimes = (double) clocks / (double) (lineClocks * frameLines);
    if (frameTimes >= LONG_FRAME_TIMES) {
      warnings.add(
          new Verdict(
              "silence",
              Verdict.Outcome.NOTED,
              "no picture was found in the %s %d clocks, the time of %.0f frames; --frames N demands a count"
                  .formatted(end, clocks, frameTimes)));
    }
  }
}
