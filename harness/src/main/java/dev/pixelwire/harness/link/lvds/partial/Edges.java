package dev.pixelwire.harness.link.lvds.partial;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** The first edges of one signal. Their places are in femtoseconds or in clocks. */
final class Edges {
  /** Enough for 30 frames of 8K. */
  static final int MAX_EDGES = 1 << 18;

  private final LongArrayList places = new LongArrayList();
  private boolean known;
  private boolean startsHigh;
  private long shortest = Long.MAX_VALUE;

  /** Takes the level from a place on. */
  void level(long place, boolean high) {
    if (!known) {
      known = true;
      startsHigh = high;
    } else if (high != levelAfter(count()) && !isFull()) {
      shortest = count() == 0 ? shortest : Math.min(shortest, place - places.getLong(count() - 1));
      places.add(place);
    }
  }

  /** Returns whether the signal was ever 0 or 1. */
  boolean isKnown() {
    return known;
  }

  boolean isFull() {
    return count() == MAX_EDGES;
  }

  int count() {
    return places.size();
  }

  /** Returns the level from a place on, an edge there included. */
  boolean levelAt(long place) {
    return levelAfter(countUpTo(places.elements(), count(), place));
  }

  /** Returns the places of the edges that go to a level. */
  long[] to(boolean high) {
    int first = firstTo(high);
    long[] found = new long[(count() - first + 1) / 2];
    for (int i = 0; i < found.length; i++) {
      found[i] = places.getLong(first + 2 * i);
    }
    return found;
  }

  /**
   * Returns the lengths of the whole pulses of a level. The first begins at {@code to(high)[0]}.
   */
  long[] pulses(boolean high) {
    int first = firstTo(high);
    long[] lengths = new long[(count() - first) / 2];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = places.getLong(first + 2 * i + 1) - places.getLong(first + 2 * i);
    }
    return lengths;
  }

  private int firstTo(boolean high) {
    return startsHigh == high ? 1 : 0;
  }

  /** Returns the length of the shortest whole pulse of either level. */
  long shortestPulse() {
    return shortest;
  }

  /** Returns the share of a stretch for which the signal is high. */
  double shareHigh(long from, long to) {
    double high = 0;
    for (int edge = 0; edge <= count(); edge++) {
      long start = edge == 0 ? from : places.getLong(edge - 1);
      high +=
          levelAfter(edge) ? (double) ((edge == count() ? to : places.getLong(edge)) - start) : 0;
    }
    return high / (double) Math.max(to - from, 1);
  }

  private boolean levelAfter(int edges) {
    return startsHigh ^ (edges % 2 == 1);
  }

  /** Returns the distance from each place to the next. */
  static long[] gaps(long[] places) {
    long[] gaps = new long[Math.max(0, places.length - 1)];
    for (int i = 0; i < gaps.length; i++) {
      gaps[i] = places[i + 1] - places[i];
    }
    return gaps;
  }

  /** Returns how many of the first {@code length} rising places lie at or before a place. */
  static int countUpTo(long[] places, int length, long place) {
    int found = Arrays.binarySearch(places, 0, length, place);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
