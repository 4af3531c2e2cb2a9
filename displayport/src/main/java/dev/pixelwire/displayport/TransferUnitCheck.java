package dev.pixelwire.displayport;

import dev.pixelwire.displayport.kernel.ReceivedUnits;

/**
 * Measures and checks transfer units. Their size is not signalled, but every fill ends one, so it
 * divides the distance from BE to the end of each fill.
 */
final class TransferUnitCheck {
  /** How far a source that works from a FIFO may run ahead or behind: two of the largest units. */
  static final int SLACK_SYMBOLS = 128;

  /** A longer fill cannot come from rounding the pixel symbols of units that are mostly full. */
  private static final int ROUNDING_FILL = 2;

  /** Where the mean fill is longer, even a source whose counts swing leaves no unit without one. */
  private static final int SWINGING_FILL = 4;

  private static final int MIN_SIZE = 32;
  private static final int MAX_SIZE = 64;

  private final Reporter reporter;
  private final DpFacts facts;

  /** The greatest common divisor of this frame's fill ends, or 0 before the first. */
  private long grid;

  private int size;

  /** As {@link #grid}, for the frames of this mode. */
  private long modeGrid;

  /** The size that the mode's last line with a fill in every unit showed, or 0. */
  private long sureSize;

  private double pixelShare;
  private long startTime;
  private long previousEnd;
  private long fills;
  private long fillSymbols;
  private long shortestFill;
  private long longestFill;
  private boolean offGrid;

  /** The least and most symbols from BE or the end of a fill to the end of the next. */
  private long shortestStep;

  private long longestStep;

  /** The line's first place where the pixels were out of pace: its time after BE, or 0. */
  private long unpacedSpan;

  private long unpacedSymbols;

  TransferUnitCheck(Reporter reporter, DpFacts facts) {
    this.reporter = reporter;
    this.facts = facts;
  }

  /** Notes that the mode has ended. The next may have units of another size. */
  void forget() {
    modeGrid = 0;
    sureSize = 0;
  }

  /**
   * Starts a line whose first unit starts at a time.
   *
   * @param share the share of symbols that the MSA gives to pixels, or 0
   */
  void startLine(long time, boolean firstOfFrame, double share) {
    if (firstOfFrame) {
      grid = 0;
      size = 0;
    }
    startTime = time;
    previousEnd = 0;
    fills = 0;
    fillSymbols = 0;
    shortestFill = Long.MAX_VALUE;
    longestFill = 0;
    offGrid = false;
    pixelShare = share;
    shortestStep = Long.MAX_VALUE;
    longestStep = 0;
    unpacedSpan = 0;
  }

  /** Takes a fill, from the time of its first symbol to that of its FE. */
  void fill(long from, long to) {
    long end = to + 1 - startTime;
    long length = to + 1 - from;
    long step = end - previousEnd;
    if (from == startTime) {
      reporter.report(DpRule.FILL_AFTER_BE, from, 0);
    }
    if (!offGrid && (step != grid || length > size)) {
      placeOnGrid(end, length, to);
    }
    if (step > MAX_SIZE) {
      notePace(end - length, end - length - fillSymbols);
      notePace(end, end - length - fillSymbols);
    }
    shortestStep = Math.min(shortestStep, step);
    longestStep = Math.max(longestStep, step);
    previousEnd = end;
    fills++;
    fillSymbols += length;
    shortestFill = Math.min(shortestFill, length);
    longestFill = Math.max(longestFill, length);
  }

  /** Takes the fills of whole units that start at a time, as {@link #fill} would one by one. */
  void fills(long time, ReceivedUnits units) {
    int step = units.size();
    int unit = 0;
    do {
      long start = time + (long) unit * step;
      fill(start + units.pixels(unit), start + step - 1);
    } while (++unit < units.count() && (grid != step || size != step));
    // The rest lie on the grid, and need only be counted.
    int rest = units.count() - unit;
    if (rest == 0) {
      return;
    }
    shortestStep = Math.min(shortestStep, step);
    longestStep = Math.max(longestStep, step);
    previousEnd += (long) rest * step;
    fills += rest;
    fillSymbols += (long) rest * step - (units.first(units.count()) - units.first(unit));
    int fewest = step;
    int most = 0;
    for (; unit < units.count(); unit++) {
      fewest = Math.min(fewest, units.pixels(unit));
      most = Math.max(most, units.pixels(unit));
    }
    shortestFill = Math.min(shortestFill, step - most);
    longestFill = Math.max(longestFill, step - fewest);
  }

  /** Ends a line at the time of the marker after it. */
  void endLine(long time) {
    if (!offGrid) {
      facts.sawFills(grid, longestFill);
    }
    if (!offGrid && fills > 0) {
      checkSize();
    }
    long span = time - startTime;
    notePace(span, span - fillSymbols);
    if (fills == 0 && isDueFills((span - 1) / MAX_SIZE)) {
      unpacedSpan = span;
      unpacedSymbols = span;
    }
    if (span > 0 && previousEnd == span) {
      reporter.report(DpRule.LAST_TU_STUFFED, time - 1, 0);
      return;
    }
    long units = size == 0 || offGrid ? 0 : (span - 1) / size;
    if (units <= 0) {
      return;
    }
    long pixelSymbols = units * size - fillSymbols;
    double implied = pixelShare * (double) (units * size);
    if (pixelShare > 0 && Math.abs((double) pixelSymbols - implied) > 1.001 * (double) units) {
      reporter.report(DpRule.TU_RATE, startTime, DpRule.pair(pixelSymbols, Math.round(implied)));
    }
    int most = fills < units ? size : (int) (size - shortestFill);
    facts.sawUnits(size, units, pixelSymbols, (int) (size - longestFill), most);
  }

  /** Reports the line that has just ended if its pixels were out of pace. */
  void checkStuffing() {
    if (unpacedSpan > 0) {
      long due = Math.round(pixelShare * (double) unpacedSpan);
      reporter.report(DpRule.TU_STUFFING, startTime, DpRule.pair(unpacedSymbols, due));
    }
  }

  static long greatestCommonDivisor(long a, long b) {
    return b == 0 ? a : greatestCommonDivisor(b, a % b);
  }

  /** Returns the largest legal size that divides a number, or 0. */
  private static int largestSize(long multiple) {
    int largest = MAX_SIZE;
    while (largest >= MIN_SIZE && multiple % largest != 0) {
      largest--;
    }
    return largest < MIN_SIZE ? 0 : largest;
  }

  /**
   * Returns whether so many of the largest units need more fill than rounding or swing explains.
   */
  private boolean isDueFills(long units) {
    double due = (1 - pixelShare) * (double) (units * MAX_SIZE);
    return pixelShare > 0 && due > (double) (units * ROUNDING_FILL + SWINGING_FILL);
  }

  /** Takes the pixel symbols that have come in a span after BE. */
  private void notePace(long span, long pixelSymbols) {
    if (pixelShare == 0 || unpacedSpan > 0) {
      return;
    }
    // Rounding may add or cost a symbol in each unit.
    double lead = (double) pixelSymbols - pixelShare * (double) span;
    if (Math.abs(lead) > SLACK_SYMBOLS + (double) span / MIN_SIZE) {
      unpacedSpan = span;
      unpacedSymbols = pixelSymbols;
    }
  }

  /**
   * Where every unit must have a fill, the step from one to the next is the size itself, and not
   * just a multiple of it.
   */
  private void checkSize() {
    boolean even = shortestStep == longestStep;
    boolean sure =
        shortestFill > ROUNDING_FILL
            && (even || fillSymbols * shortestStep > SWINGING_FILL * previousEnd);
    long common = greatestCommonDivisor(modeGrid, grid);
    if (sure && even && shortestStep > MAX_SIZE) {
      reporter.report(DpRule.TU_SIZE, startTime + shortestStep - 1, shortestStep);
    } else if (sure && !even) {
      reportChange(longestStep, shortestStep);
    } else if (sure && sureSize != 0 && sureSize != shortestStep) {
      reportChange(shortestStep, sureSize);
    } else if (largestSize(common) == 0) {
      reportChange(size, largestSize(modeGrid));
    }
    modeGrid = largestSize(common) == 0 ? grid : common;
    if (sure && even && shortestStep <= MAX_SIZE) {
      sureSize = shortestStep;
    }
  }

  private void reportChange(long one, long other) {
    reporter.report(DpRule.TU_CHANGES, startTime, DpRule.pair(one, other));
  }

  private void placeOnGrid(long end, long length, long time) {
    long divisor = greatestCommonDivisor(grid, end);
    int largest = largestSize(divisor);
    offGrid = largest == 0 || length > largest;
    if (!offGrid) {
      grid = divisor;
      size = largest;
    } else if (size == 0) {
      reporter.report(DpRule.TU_SIZE, time, end);
    } else {
      reporter.report(DpRule.TU_GRID, time, DpRule.pair(end, size));
    }
  }
}
