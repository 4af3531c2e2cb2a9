package dev.pixelwire.harness.link.lvds.diagnosis;

import static dev.pixelwire.lvds.Mapping.SLOTS;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.harness.link.lvds.diagnosis.LvdsRewiring.Tap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One slot of one LVDS lane, taken to be DE.
 *
 * @param lineClocks the length of its pulses
 * @param frames for each run of lines between vertical blanking, the clock at which each starts
 * @param showsBlanking whether a pause of a line or more was seen before, between or after them
 */
record DePulses(int lineClocks, List<int[]> frames, boolean showsBlanking) {
  private static final int MAX_PULSES = 3 * Frame.MAX_SIZE;

  /** Pulses of another length that the start of a stream may hold; any more, and this is not DE. */
  private static final int MAX_ODD_PULSES = 8;

  /** Finds pulses of that length, or with 0 of the length that the third one has. */
  static @Nullable DePulses find(LaneWords words, Tap tap, int wantedClocks) {
    IntArrayList starts = new IntArrayList();
    int lineClocks = wantedClocks == 0 ? thirdPulseClocks(words, tap) : wantedClocks;
    int odd = 0;
    int start = next(words, tap, 0, 1);
    int longestPause = start;
    while (start < words.length() && starts.size() < MAX_PULSES) {
      int end = next(words, tap, start, 0);
      // If DE itself is late, the end of the stream cuts its last pulse a little short.
      boolean cutByEnd =
          end == words.length() && start + lineClocks - end <= LvdsRewiring.MAX_CLOCKS;
      if (end - start == lineClocks || (cutByEnd && end - start < lineClocks)) {
        starts.add(start);
      } else if (++odd > MAX_ODD_PULSES) {
        return null;
      }
      start = next(words, tap, end, 1);
      longestPause = Math.max(longestPause, start - end);
    }
    return starts.isEmpty() ? null : grouped(lineClocks, starts.toIntArray(), longestPause);
  }

  private static DePulses grouped(int lineClocks, int[] starts, int longestPause) {
    long period =
        IntStream.range(1, starts.length).map(i -> starts[i] - starts[i - 1]).min().orElse(0);
    List<int[]> frames = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= starts.length; i++) {
      if (i == starts.length || starts[i] - starts[i - 1] > period * 3 / 2) {
        frames.add(Arrays.copyOfRange(starts, first, i));
        first = i;
      }
    }
    return new DePulses(lineClocks, frames, longestPause >= period);
  }

  private static int thirdPulseClocks(LaneWords words, Tap tap) {
    int start = 0;
    int end = 0;
    for (int pulse = 0; pulse < 3; pulse++) {
      start = next(words, tap, end, 1);
      end = next(words, tap, start, 0);
    }
    return end - start;
  }

  private static int next(LaneWords words, Tap tap, int from, int level) {
    int clock = from;
    if (tap.lane() != LvdsRewiring.DEAD && tap.clocksAhead() == 0) {
      // The usual tap: one bit of each word, which can be searched with no look at the ends.
      short[] lane = words.lane(tap.lane());
      int bit = 1 << (SLOTS - 1 - tap.offset());
      int other = tap.bitOf(0) == level ? bit : 0;
      while (clock < words.length() && (lane[clock] & bit) == other) {
        clock++;
      }
    }
    while (clock < words.length() && tap.read(words, clock) != level) {
      clock++;
    }
    return clock;
  }

  /** Returns the height of the tallest frame. */
  int height() {
    return frames.stream().mapToInt(lines -> lines.length).max().orElse(0);
  }

  /** Returns the first frame of that height; failing that, one that the sample's end has cut. */
  int @Nullable [] firstFrame(int height, boolean mayBeCut) {
    if (height == 1) {
      return new int[] {frames.get(0)[0]};
    }
    int[] last = frames.get(frames.size() - 1);
    return frames.stream()
        .filter(lines -> lines.length == height)
        .findFirst()
        .orElse(mayBeCut && last.length < height ? last : null);
  }
}
