package dev.pixelwire.displayport;

import dev.pixelwire.displayport.internal.Symbols;
import dev.pixelwire.displayport.kernel.Marks;
import dev.pixelwire.displayport.receive.SymbolWindow;
import java.util.Arrays;

/** Compares the lanes with each other: where they agree, what most say, and which are at fault. */
final class LaneCheck {
  /** The faults within one line at which a lane no longer counts as locked. */
  private static final int LOCK_FAULTS = 4;

  private final SymbolWindow window;
  private final Reporter reporter;

  /** For each lane, the time up to which its marks are known to equal lane 0's. */
  private final long[] agreesUntil;

  private final int[] lineFaults;

  // The stretch that was last found alike on all lanes. It spares comparing them at each symbol.
  private long alikeFrom;
  private long alikeUntil;

  LaneCheck(SymbolWindow window, Reporter reporter) {
    this.window = window;
    this.reporter = reporter;
    this.agreesUntil = new long[window.lanes()];
    this.lineFaults = new int[window.lanes()];
  }

  /** Forgets what was compared at another skew. */
  void skewChanged() {
    Arrays.fill(agreesUntil, Long.MIN_VALUE);
    alikeUntil = alikeFrom;
  }

  /** Returns a time, at most the limit, up to which all lanes have the same marks. */
  long agreement(long time, long limit) {
    long until = limit;
    int first = window.index(time);
    int count = (int) (limit - time);
    for (int lane = 1; lane < agreesUntil.length; lane++) {
      if (agreesUntil[lane] <= time) {
        int from = window.index(window.clock(lane, time));
        int same =
            Arrays.mismatch(
                window.marks(0), first, first + count, window.marks(lane), from, from + count);
        agreesUntil[lane] = same < 0 ? limit : time + same;
      }
      until = Math.min(until, agreesUntil[lane]);
    }
    alikeFrom = time;
    alikeUntil = until;
    return until;
  }

  /** Returns the control symbol that the lanes hold at a time, or 0 for data. */
  int vote(long time) {
    return soundAndAlike(time) ? control(0, time) : weighVotes(time);
  }

  private int weighVotes(long time) {
    int best = 0;
    int bestWeight = 0;
    for (int lane = 0; lane < lineFaults.length; lane++) {
      int symbol = control(lane, time);
      // A control symbol wins a tie: a wrong bit destroys one far more often than it makes one.
      int weight = symbol == 0 ? 0 : 1;
      for (int other = 0; other < lineFaults.length; other++) {
        int mark = window.mark(other, window.clock(other, time));
        if (Marks.control(mark) == symbol && !Marks.isIllegal(mark)) {
          weight += Marks.isFault(mark) ? 2 : 4;
        }
      }
      if (weight > bestWeight) {
        bestWeight = weight;
        best = symbol;
      }
    }
    return best;
  }

  /** Returns the lane with the fewest recent faults among those with a marker here, or -1. */
  int markerLane(long time) {
    int best = -1;
    for (int lane = 0; lane < lineFaults.length; lane++) {
      if (Symbols.isMarker(control(lane, time))
          && (best < 0 || lineFaults[lane] < lineFaults[best])) {
        best = lane;
      }
    }
    return best;
  }

  /** Returns whether all lanes have the same control symbol, or all have none. */
  boolean unanimous(long time) {
    boolean same = true;
    for (int lane = 1; lane < lineFaults.length; lane++) {
      same &= control(lane, time) == control(0, time);
    }
    return same;
  }

  /** Reports each lane that is at fault at a time, or differs from the vote. Returns the vote. */
  int check(long time) {
    return soundAndAlike(time) ? control(0, time) : checkEachLane(time);
  }

  private int checkEachLane(long time) {
    int voted = weighVotes(time);
    for (int lane = 0; lane < lineFaults.length; lane++) {
      if (!checkCode(lane, time) && control(lane, time) != voted) {
        lineFaults[lane] = Math.min(lineFaults[lane] + 1, LOCK_FAULTS);
        reporter.report(DpRule.LANE_CONTROL, time, lane, DpRule.pair(control(lane, time), voted));
      }
    }
    return voted;
  }

  /** Reports a fault of the line code, and returns whether there was one. */
  boolean checkCode(int lane, long time) {
    long clock = window.clock(lane, time);
    int mark = window.mark(lane, clock);
    if (!Marks.isFault(mark)) {
      return false;
    }
    lineFaults[lane] = Math.min(lineFaults[lane] + 1, LOCK_FAULTS);
    int word = Marks.word(mark, window.byteAt(lane, clock));
    if (mark == Marks.SLIP) {
      reporter.report(DpRule.BIT_SLIP, time, lane, 0);
    } else {
      reporter.report(Marks.isIllegal(mark) ? DpRule.CODE : DpRule.DISPARITY, time, lane, word);
    }
    return true;
  }

  /** Starts a new count of faults for each lane that shows the marker at a time. */
  void startLine(long time) {
    for (int lane = 0; lane < lineFaults.length; lane++) {
      lineFaults[lane] = Symbols.isMarker(control(lane, time)) ? 0 : LOCK_FAULTS;
    }
  }

  /** Returns whether a lane showed the last marker and has had few faults since. */
  boolean locked(int lane) {
    return lineFaults[lane] < LOCK_FAULTS;
  }

  private boolean soundAndAlike(long time) {
    int mark = window.mark(0, time);
    return !Marks.isFault(mark)
        && ((time >= alikeFrom && time < alikeUntil) || allHave(mark, time));
  }

  private boolean allHave(int mark, long time) {
    boolean alike = true;
    for (int lane = 1; lane < lineFaults.length; lane++) {
      alike &= window.mark(lane, window.clock(lane, time)) == mark;
    }
    return alike;
  }

  private int control(int lane, long time) {
    return window.control(lane, window.clock(lane, time));
  }
}
