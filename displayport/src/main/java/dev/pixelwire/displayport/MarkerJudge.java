package dev.pixelwire.displayport;

import dev.pixelwire.displayport.internal.Symbols;

/** Checks the markers: their form, their period, and which of them are SR. */
final class MarkerJudge {
  private static final int PERIOD_TOLERANCE = 4;

  private final Reporter reporter;
  private final MsaJudge attributes;
  private final DpFacts facts;
  private boolean hasPrevious;
  private long previousTime;
  private boolean previousIdle;
  private long previousErrors;
  private boolean resetSeen;
  private int sinceReset;

  MarkerJudge(Reporter reporter, MsaJudge attributes, DpFacts facts) {
    this.reporter = reporter;
    this.attributes = attributes;
    this.facts = facts;
  }

  /** Forgets the markers so far: the link went back to training. */
  void forget() {
    hasPrevious = false;
    resetSeen = false;
    sinceReset = 0;
  }

  /** Checks the symbols of the marker at a time. */
  void checkForm(long time, Framing framing, LaneAudit audit) {
    int first = audit.check(time);
    // A capture may open on the last symbol of an enhanced marker, which looks like a default one.
    boolean comparable = hasPrevious && facts.markers > 1;
    boolean whole = !comparable || framing == facts.framing;
    for (int i = 1; i < framing.markerSymbols(); i++) {
      int symbol = audit.check(time + i);
      whole &= i < 3 ? Symbols.isMarkerFiller(symbol) : symbol == first;
    }
    if (!whole) {
      reporter.report(DpRule.FRAMING, time, 0);
    }
    facts.framing = framing;
  }

  /** Checks the marker at a time against the ones before, now that its block has been read. */
  void checkPlace(long time, boolean reset, boolean idle) {
    if (hasPrevious && !checkPeriod(time, idle) && reporter.errors() != previousErrors) {
      // Damage has destroyed a marker or made one, so the count is off through no further fault.
      resetSeen = false;
      sinceReset = 0;
    }
    sinceReset++;
    if (reset && resetSeen && sinceReset != Symbols.MARKERS_PER_RESET) {
      reporter.report(DpRule.SR_SPACING, time, sinceReset);
    } else if (!reset && sinceReset == Symbols.MARKERS_PER_RESET) {
      reporter.report(DpRule.SR_MISSING, time, 0);
    }
    resetSeen |= reset;
    sinceReset = reset ? 0 : sinceReset % Symbols.MARKERS_PER_RESET;
    hasPrevious = true;
    previousTime = time;
    previousIdle = idle;
    previousErrors = reporter.errors();
    facts.markers++;
    facts.resets += reset ? 1 : 0;
    if (idle) {
      facts.saw(TrainingPattern.IDLE);
    }
  }

  private boolean checkPeriod(long time, boolean idle) {
    long period = time - previousTime;
    if (idle && previousIdle && period != TrainingPattern.IDLE.periodClocks()) {
      reporter.report(DpRule.IDLE_PERIOD, time, period);
      return false;
    }
    if (idle || previousIdle) {
      return true;
    }
    facts.lineSymbols.accept(period);
    double implied = attributes.lineSymbols();
    if (implied > 0
        && Math.abs((double) period - implied) > PERIOD_TOLERANCE + implied * attributes.drift()) {
      reporter.report(DpRule.BS_PERIOD, time, DpRule.pair(period, Math.round(implied)));
      return false;
    }
    return true;
  }
}
