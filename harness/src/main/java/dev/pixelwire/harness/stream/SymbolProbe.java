package dev.pixelwire.harness.stream;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.StreamSink;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.harness.flow.StreamSource;

/**
 * Tells from the head of a stream whether its words are 8b/10b code groups. Those have four to six
 * ones, and bit 9 is set in about half of them. Only words that differ from the one before count,
 * so that a reset state or a dead lane says nothing.
 */
final class SymbolProbe implements StreamSink {
  private static final int ENOUGH_CHANGES = 1024;
  private static final int FEWEST_CHANGES = 24;
  private static final int MAX_CLOCKS = 1 << 20;

  /** Cut at a wrong bit, at least one word in ten is unbalanced; bit errors spoil far fewer. */
  private static final int WORDS_PER_UNBALANCED = 32;

  private final int[] previous;
  private final int[] changes;
  private final int[] unbalanced;
  private final int[] seenBits;
  private int mostChanges;
  private int clocks;

  SymbolProbe(StreamSource source, int lanes) {
    this.previous = new int[lanes];
    this.changes = new int[lanes];
    this.unbalanced = new int[lanes];
    this.seenBits = new int[lanes];
    boolean more = true;
    while (more && mostChanges < ENOUGH_CHANGES && clocks < MAX_CLOCKS) {
      more = source.feed(this);
    }
  }

  @Override
  public void accept(LaneWords words) {
    for (int lane = 0; lane < previous.length; lane++) {
      for (int clock = 0; clock < words.length(); clock++) {
        int word = words.get(lane, clock);
        if (word != previous[lane]) {
          changes[lane]++;
          unbalanced[lane] += Math.abs(Integer.bitCount(word) - 5) > 1 ? 1 : 0;
          seenBits[lane] |= word;
          previous[lane] = word;
        }
      }
      mostChanges = Math.max(mostChanges, changes[lane]);
    }
    clocks += words.length();
  }

  @Override
  public void accept(WireBits bits) {
    throw new IllegalArgumentException("only words are probed");
  }

  @Override
  public void finish() {}

  /** Returns whether a lane that moves never has bit 9 set. */
  boolean lacksBit9() {
    for (int lane = 0; lane < changes.length; lane++) {
      if (changes[lane] >= FEWEST_CHANGES && seenBits[lane] < 1 << 9) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether some lane's words are not cut where its code groups begin. */
  boolean isSlipped() {
    for (int lane = 0; lane < changes.length; lane++) {
      if (changes[lane] >= FEWEST_CHANGES
          && unbalanced[lane] * WORDS_PER_UNBALANCED > changes[lane]) {
        return true;
      }
    }
    return false;
  }
}
