package dev.pixelwire.displayport;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.internal.Require;

/** The checks that the stand-alone stages make on their buffers. */
final class Stages {
  private Stages() {}

  /** Checks that all of {@code in} can be appended to {@code out}. */
  static void check(int lanes, LaneWords in, Level inLevel, LaneWords out, Level outLevel) {
    check(lanes, in, inLevel);
    check(lanes, out, outLevel);
    Require.inRange("clocks to append", in.length(), 0, out.capacity() - out.length());
  }

  static void check(int lanes, LaneWords words, Level level) {
    if (words.level() != level || words.lanes() != lanes) {
      throw new IllegalArgumentException(
          "the stage needs " + lanes + " " + level.id() + " lanes, not " + words);
    }
  }
}
