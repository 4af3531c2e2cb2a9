package dev.pixelwire.harness.link.lvds.diagnosis;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.harness.link.lvds.diagnosis.LvdsRewiring.Tap;

/** Reads one port's pixels from a sample, through a tap for each pixel bit. */
final class LvdsPixelTaps {
  /** Most guesses fail within a few pixels; for one that lasts, tables are worth making. */
  private static final int READS_BEFORE_TABLES = 1024;

  private final Tap[] taps;
  private final LaneWords words;
  private WordShare[] shares = new WordShare[0];
  private int reads;

  LvdsPixelTaps(Tap[] taps, LaneWords words) {
    this.taps = taps;
    this.words = words;
  }

  /** Returns the pixel of a clock. Beyond either end of the sample, its edge word is repeated. */
  int read(int clock) {
    int pixel = 0;
    if (shares.length == 0) {
      for (int bit = 0; bit < taps.length; bit++) {
        pixel |= taps[bit].read(words, clock) << bit;
      }
      if (++reads == READS_BEFORE_TABLES) {
        shares = WordShare.of(taps);
      }
      return pixel;
    }
    for (WordShare share : shares) {
      int at = Math.max(0, Math.min(words.length() - 1, clock + share.clocksAhead));
      pixel |= share.bits[words.lane(share.lane)[at] & (share.bits.length - 1)];
    }
    return pixel;
  }
}
