package dev.pixelwire.lvds;

/** Follows HS or VS, and reports where a signal that has been steady breaks its rhythm. */
final class SyncCheck {
  final SyncEdges edges = new SyncEdges();
  private final LvdsRule rule;
  private final int lane;
  private final HeldFindings findings;
  private final SteadyValue lowClocks = new SteadyValue();
  private final SteadyValue highClocks = new SteadyValue();

  /** How many levels in a row, up to two, have lasted as long as they did before. */
  private int repeats;

  private long steadyPeriod;
  private long steadySince;

  SyncCheck(LvdsRule rule, int lane, HeldFindings findings) {
    this.rule = rule;
    this.lane = lane;
    this.findings = findings;
  }

  /** Takes the level at a clock. One that lasts under {@code leastClocks} is always wrong. */
  void onLevel(long clock, boolean high, long leastClocks) {
    if (high == edges.high) {
      return;
    }
    // The level with which the stream opens may have been cut.
    if (edges.count > 0) {
      check(clock, clock - edges.last, high ? lowClocks : highClocks, leastClocks);
    }
    edges.add(clock);
  }

  private void check(long clock, long lasted, SteadyValue usual, long leastClocks) {
    boolean known = usual.isKnown();
    if (usual.offer(lasted) && known) {
      repeats = Math.min(repeats + 1, 2);
      long period = clock - edges.second;
      if (repeats == 2 && period != steadyPeriod) {
        steadyPeriod = period;
        steadySince = edges.second - period;
      }
      return;
    }
    if (repeats == 2 || lasted < leastClocks) {
      findings.hold(rule, clock, lane, LvdsRule.value(lasted, 0));
    }
    repeats = 0;
  }

  /** Returns the period that the signal last kept to, or 0 if it has kept to none. */
  long steadyPeriod() {
    return steadyPeriod;
  }

  /** Returns the clock since which the signal has had this period, or the end of time. */
  long steadySince(long period) {
    return period == steadyPeriod ? steadySince : Long.MAX_VALUE;
  }
}
