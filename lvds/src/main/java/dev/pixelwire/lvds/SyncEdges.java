package dev.pixelwire.lvds;

/** The recent past of HS or of VS. */
final class SyncEdges {
  boolean high;
  long count;

  // The clocks of the last three edges. The start of the stream stands in for those not seen.
  long last;
  long second;
  long third;

  void start(long clock, boolean level) {
    high = level;
    last = clock;
    second = clock;
    third = clock;
  }

  void add(long clock) {
    high = !high;
    count++;
    third = second;
    second = last;
    last = clock;
  }

  /** Returns the clocks from an edge to the next of the same direction, or 0 if not seen yet. */
  long period() {
    return count < 3 ? 0 : last - third;
  }

  void copy(SyncEdges other) {
    high = other.high;
    count = other.count;
    last = other.last;
    second = other.second;
    third = other.third;
  }
}
