package dev.pixelwire.displayport;

/**
 * Measures and checks transfer units. Their size is not signalled, but every fill ends one, so it
 * divides the distance from BE to the end of each fill.
 */
final class TransferUnitJudge {
  private static final int MIN_SIZE = 32;
  private static final int MAX_SIZE = 64;

  private final Reporter reporter;
  private final DpFacts facts;

  /** The greatest common divisor of this frame's fill ends, or 0 before the first. */
  private long grid;

  private int size;
  private long startTime;
  private long previousEnd;
  private long fills;
  private long fillSymbols;
  private long shortestFill;
  private long longestFill;
  private boolean offGrid;

  TransferUnitJudge(Reporter reporter, DpFacts facts) {
    this.reporter = reporter;
    this.facts = facts;
  }

  /** Starts a line whose first unit starts at a time. */
  void startLine(long time, boolean firstOfFrame) {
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
  }

  /** Takes a fill, from the time of its first symbol to that of its FE. */
  void fill(long from, long to) {
    long end = to + 1 - startTime;
    long length = to + 1 - from;
    if (!offGrid && (end - previousEnd != grid || length > size)) {
      placeOnGrid(end, length, to);
    }
    previousEnd = end;
    fills++;
    fillSymbols += length;
    shortestFill = Math.min(shortestFill, length);
    longestFill = Math.max(longestFill, length);
  }

  /**
   * Ends a line at the time of the marker after it.
   *
   * @param pixelShare the share of symbols that the MSA gives to pixels, or 0
   */
  void endLine(long time, double pixelShare) {
    if (!offGrid) {
      facts.sawFills(grid, longestFill);
    }
    long span = time - startTime;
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

  static long greatestCommonDivisor(long a, long b) {
    return b == 0 ? a : greatestCommonDivisor(b, a % b);
  }

  private void placeOnGrid(long end, long length, long time) {
    long divisor = greatestCommonDivisor(grid, end);
    int largest = MAX_SIZE;
    while (largest >= MIN_SIZE && divisor % largest != 0) {
      largest--;
    }
    offGrid = largest < MIN_SIZE || length > largest;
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
