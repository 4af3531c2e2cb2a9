package dev.pixelwire.lvds;

import static dev.pixelwire.core.FindingListener.NOWHERE;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.VideoListener;

/**
 * Gives each DE pulse its frame and line. Lines are numbered by time, not counted, so a pulse that
 * is broken, lost or added moves no other. A frame ends where DE stays low for a line period,
 * unless VS or the known height shows that lines were lost instead.
 */
final class RasterTracker {
  private final int ports;
  private final int deLane;
  private final VideoListener video;
  private final HeldFindings findings;
  private final Position at;
  private final FrameExtentCheck extent;
  private final TimingMeter meter;

  /** The clocks with DE low between frames. */
  private final SteadyValue frameGap = new SteadyValue();

  private long usualInterval;
  private boolean periodMeasured;
  private boolean awaitingFirstLine;
  private long leadInClocks;
  private boolean firstLineCut;

  // Of the last line: its end, and whether its width was right.
  private long lineEnd;
  private boolean lineWasFull;

  // Until the height is known: whether VS has opened each frame, and the last gap without VS.
  private boolean vsMarksFrames;
  private long bridgedGap;

  /** Where the stream's last pulse began, if the end of the stream cut it. */
  private long cutPulseStart = -1;

  private final TimingChangeDetector changes = new TimingChangeDetector();

  RasterTracker(
      LvdsLink link, VideoListener video, HeldFindings findings, Position at, TimingMeter meter) {
    this.ports = link.ports();
    this.deLane = link.bitTable().laneOf(Signal.DE);
    this.video = video;
    this.findings = findings;
    this.at = at;
    this.meter = meter;
    this.extent = new FrameExtentCheck(video, findings, at, meter);
  }

  /**
   * Starts afresh.
   *
   * @param leadIn the clocks with DE low before the first line
   * @param cut whether the start of the stream cut the line before the first
   */
  void start(LineVote vote, long firstLineStart, long leadIn, boolean cut) {
    at.activeClocks = vote.activeClocks;
    at.periodClocks = vote.periodClocks;
    at.lineStart = firstLineStart - vote.periodClocks;
    at.y = -1;
    at.heightLimit = Long.MIN_VALUE;
    lineWasFull = false;
    usualInterval = vote.usualInterval;
    periodMeasured = vote.periodMeasured;
    awaitingFirstLine = true;
    leadInClocks = leadIn;
    firstLineCut = cut;
    frameGap.forget();
    extent.forget();
    meter.start(vote, firstLineStart, leadIn);
  }

  void onPulse(DePulse pulse) {
    onIdleUntil(pulse.start);
    if (pulse.openEnd && pulse.clocks < at.activeClocks) {
      cutPulseStart = pulse.start;
      return;
    }
    changes.onPulse(pulse, at.activeClocks, usualInterval);
    long offset = pulse.start - at.lineStart;
    long steps = Math.max(1, (offset + at.periodClocks / 2) / at.periodClocks);
    if (lineWasFull && offset < at.periodClocks + at.activeClocks) {
      steps = 1; // At most a late line: there was no room for a lost one before it.
    }
    if (isLine(pulse, offset, steps)) {
      placeLine(pulse, offset, steps);
    } else {
      pulse.reject(findings);
    }
  }

  /** Ends a frame that has all its lines as soon as the blanking after it is beyond doubt. */
  void onIdleUntil(long clock) {
    if (extent.isOpen() && at.y + 1 == extent.height() && clock - lineEnd >= at.periodClocks) {
      extent.close(clock - lineEnd, false);
    }
  }

  boolean hasLostTheLines() {
    return changes.isForGood();
  }

  /** Gives up the frame, after a last pulse that showed that the timing has changed. */
  void abandon(DePulse pulse) {
    findings.hold(LvdsRule.TIMING_CHANGE, pulse.start, NOWHERE, 0);
    findings.releaseBefore(pulse.end());
    extent.damage();
    extent.close(0, false);
  }

  void finish(long endClock) {
    long gap = (cutPulseStart < 0 ? endClock : cutPulseStart) - lineEnd;
    extent.close(gap, cutPulseStart >= 0 && gap < at.periodClocks);
    meter.finish(endClock);
  }

  private boolean isLine(DePulse pulse, long offset, long steps) {
    if (pulse.isTooLong() || offset < at.activeClocks) {
      return false;
    }
    if (pulse.clocks == at.activeClocks) {
      return true;
    }
    long linesPastPicture = at.y + steps - extent.height();
    if (extent.height() > 0
        && linesPastPicture >= 0
        && linesPastPicture < frameGap.value() / at.periodClocks) {
      return false;
    }
    return offset == at.periodClocks || 2 * pulse.clocks + 1 >= at.activeClocks;
  }

  private void placeLine(DePulse pulse, long offset, long steps) {
    boolean full = pulse.clocks == at.activeClocks;
    long start = full ? pulse.start : at.lineStart + steps * at.periodClocks;
    if (awaitingFirstLine) {
      awaitingFirstLine = false;
      // Sync pulses in the lead-in show that it was blanking, not a link held in reset.
      boolean hsRuns = pulse.hs.period() == at.periodClocks;
      vsMarksFrames = hsRuns && vsPulsedSince(pulse, start - leadInClocks);
      extent.openFirst(leadInClocks, hsRuns, firstLineCut);
      meter.onFrameStart(pulse, start, 0);
    } else if (startsFrame(pulse, start - lineEnd, steps)) {
      nextFrame(pulse, start, full);
    } else if (at.y + steps >= Frame.MAX_SIZE) {
      hold(LvdsRule.FRAME_TOO_TALL, pulse.start, 0, 0);
      extent.damage();
      extent.close(0, false);
      extent.open();
      extent.damage();
    } else {
      nextLine(pulse, offset, steps, full);
    }
    if (full) {
      meter.onLine(pulse);
    } else {
      // The place is where DE first went wrong, or the last pixel of a line that goes on too long.
      long place =
          pulse.start == start
              ? Math.min(pulse.end(), start + at.activeClocks - 1)
              : Math.min(pulse.start, start);
      hold(LvdsRule.LINE_WIDTH, place, pulse.width(), at.activeClocks * ports);
      extent.damage();
    }
    at.lineStart = start;
    at.heightLimit = extent.height() > at.y ? extent.height() : Frame.MAX_SIZE;
    lineEnd = Math.max(pulse.end(), start + at.activeClocks);
    lineWasFull = full;
    findings.releaseBefore(pulse.end() + (full ? 0 : 1));
    pulse.place(at.frame, at.y);
    video.onLine(pulse);
  }

  private boolean startsFrame(DePulse pulse, long gap, long steps) {
    if (!extent.isOpen() || (steps > 1 && extent.height() > 0 && at.y + steps >= extent.height())) {
      return true;
    }
    if (gap < at.periodClocks) {
      return false;
    }
    if (extent.height() > 0) {
      return gap == frameGap.value() || vsPulsedSince(pulse, at.lineStart);
    }
    // A gap that comes twice is the blanking after all, and VS has stopped.
    boolean linesLost = vsMarksFrames && pulse.vs.last <= at.lineStart && gap != bridgedGap;
    bridgedGap = linesLost ? gap : 0;
    return !linesLost;
  }

  /** Returns whether VS had a pulse, and no mere glitch, between a clock and this line. */
  private boolean vsPulsedSince(DePulse line, long clock) {
    SyncEdges vs = line.vs;
    return vs.count >= 2 && vs.second > clock && vs.last - vs.second > at.periodClocks / 2;
  }

  private void nextFrame(DePulse pulse, long start, boolean full) {
    long gap = start - lineEnd;
    extent.close(Math.max(gap, at.periodClocks), false);
    extent.open();
    vsMarksFrames &= vsPulsedSince(pulse, at.lineStart);
    if (!full || !lineWasFull) {
      return;
    }
    boolean first = !frameGap.isKnown();
    if (frameGap.offer(gap)) {
      meter.onFrameStart(pulse, start, gap);
    } else {
      hold(LvdsRule.FRAME_PERIOD, start, gap, frameGap.value());
    }
    long leftOver = (gap + at.activeClocks) % at.periodClocks;
    if (first && periodMeasured && leftOver != 0) {
      hold(LvdsRule.PARTIAL_LINE, start, leftOver, 0);
    }
  }

  private void nextLine(DePulse pulse, long offset, long steps, boolean full) {
    at.y += (int) steps;
    if (steps > 1) {
      hold(LvdsRule.MISSING_LINES, pulse.start, steps - 1, 0);
      extent.damage();
    } else if (offset != at.periodClocks && full && lineWasFull) {
      hold(LvdsRule.LINE_PERIOD, pulse.start, offset, at.periodClocks);
    }
  }

  private void hold(LvdsRule rule, long clock, long first, long second) {
    findings.hold(rule, clock, deLane, LvdsRule.value(first, second));
  }
}
