package dev.pixelwire.lvds;

/** Follows HS or VS, and reports where a signal that has been steady breaks its rhythm. */
final class SyncWatch {
  final SyncEdges edges = new SyncEdges();
  private final LvdsRule rule;
  private final HeldFindings findings;

  /** How many levels in a row have lasted as long as they did the time before. */
  private int repeats;

  private long steadyPeriod;
  private long steadySince;

  SyncWatch(LvdsRule rule, HeldFindings findings) {
    this.rule = rule;
    this.findings = findings;
  }

  void onLevel(long clock, boolean high) {
    if (high == edges.high) {
      return;
    }
    long lasted = clock - edges.last;
    long usual = edges.second - edges.third;
    if (edges.count >= 3 && lasted == usual) {
      repeats = Math.min(repeats + 1, 2);
      if (repeats == 2 && edges.period() != steadyPeriod) {
        steadyPeriod = edges.period();
        steadySince = edges.third - (edges.last - edges.second);
      }
    } else {
      // The first full period counts as steady: a frame is too long to wait for a second.
      if (repeats > 0 || edges.count == 3) {
        findings.hold(rule, clock, SlotMap.CONTROL_LANE, LvdsRule.value(lasted, usual));
      }
      repeats = 0;
    }
    edges.add(clock);
  }

  /** Returns the clock since which the signal has had this period, or the end of time. */
  long steadySince(long period) {
    return period == steadyPeriod ? steadySince : Long.MAX_VALUE;
  }
}
