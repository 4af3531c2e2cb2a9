package dev.pixelwire.harness.check;

import dev.pixelwire.core.FrameExtent;
import dev.pixelwire.core.VideoLine;
import dev.pixelwire.core.VideoListener;
import java.util.ArrayList;
import java.util.List;

/**
 * Notices a long stretch with no picture at either end of a stream. At the start it may be a reset,
 * and is a warning. At the end it is a design that has stopped.
 */
final class SilenceJudge implements VideoListener {
  static final String NAME = "silence";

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
   * Returns a verdict for each such end.
   *
   * @param frameLines the lines of a frame, with its blanking if that is known
   * @param countGiven whether the user has said how many frames are to come before the end
   */
  List<Verdict> verdicts(long streamClocks, int frameLines, boolean countGiven) {
    List<Verdict> verdicts = new ArrayList<>();
    double frameClocks = (double) (lineClocks * frameLines);
    long tail = streamClocks - lastClock - lineClocks;
    if (lineClocks > 0 && (double) firstClock >= LONG_FRAME_TIMES * frameClocks) {
      verdicts.add(
          new Verdict(NAME, Verdict.Outcome.NOTED, words("first", firstClock, frameClocks)));
    }
    if (lineClocks > 0 && (double) tail >= LONG_FRAME_TIMES * frameClocks) {
      String words = words("last", tail, frameClocks);
      verdicts.add(
          countGiven
              ? new Verdict(NAME, Verdict.Outcome.NOTED, words)
              : Verdict.failed(NAME, words + "; if the source is meant to stop, give --frames N"));
    }
    return verdicts;
  }

  private static String words(String end, long clocks, double frameClocks) {
    return "no picture was found in the %s %d clocks, the time of %.0f frames"
        .formatted(end, clocks, (double) clocks / frameClocks);
  }
}
