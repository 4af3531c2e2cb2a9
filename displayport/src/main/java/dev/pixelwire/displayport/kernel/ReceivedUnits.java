package dev.pixelwire.displayport.kernel;

import static dev.pixelwire.displayport.kernel.Runs.MAX_LENGTH;

import dev.pixelwire.core.internal.Bits;
import dev.pixelwire.displayport.internal.Symbols;

/**
 * Received transfer units of the usual form and of one size, one after the other. Most of a stream
 * is such units, so they are listed once, from one lane's {@link Marks}, and then read together on
 * all lanes.
 *
 * <pre>
 * | pixel symbols | FS | dummies | FE |   or   | pixel symbols | FE |      64 symbols at most
 * </pre>
 */
public final class ReceivedUnits {
  static final byte FS = (byte) Marks.of(Symbols.FS, true);
  static final byte FE = (byte) Marks.of(Symbols.FE, true);

  /** For each unit and for the end: the pixel symbols before it. */
  final int[] firsts;

  private int size;
  private int count;

  /** Makes an empty list for a stretch of so many symbols. */
  public ReceivedUnits(int stretch) {
    firsts = new int[stretch / 2 + 1];
  }

  /**
   * Lists the units with which some marks begin. Stops before anything else, and before a unit that
   * would pass the end of the marks or a limit on the pixel symbols.
   */
  public void find(RunKernels kernels, byte[] marks, int from, int to, int maxPixels) {
    int fill = nextMark(marks, from);
    size = fillEnd(marks, fill) + 1 - from;
    boolean possible = fill > from && size <= MAX_LENGTH;
    count = possible ? kernels.listUnits(marks, from, size, (to - from) / size, firsts) : 0;
    while (firsts[count] > maxPixels) {
      count--;
    }
  }

  /** Returns the number of units. */
  public int count() {
    return count;
  }

  /** Returns the symbols of each unit. */
  public int size() {
    return size;
  }

  /** Returns the pixel symbols before a unit, or with {@link #count} those of all units. */
  public int first(int unit) {
    return firsts[unit];
  }

  /** Returns the pixel symbols of a unit. */
  public int pixels(int unit) {
    return firsts[unit + 1] - firsts[unit];
  }

  /** Returns the symbols between a unit's FS and FE. */
  public int dummies(int unit) {
    return Math.max(0, size - pixels(unit) - 2);
  }

  /** Returns where the FE of a fill should lie: at the mark after its FS, or else at its start. */
  static int fillEnd(byte[] marks, int fill) {
    return marks[fill] == FS ? nextMark(marks, fill + 1) : fill;
  }

  /** Looks no further than a unit can reach. */
  static int nextMark(byte[] marks, int from) {
    for (int i = 0; i < MAX_LENGTH; i += Long.BYTES) {
      long eight = Bits.getLong(marks, from + i);
      if (eight != 0) {
        return from + i + (Long.numberOfTrailingZeros(eight) >> 3);
      }
    }
    return from + MAX_LENGTH;
  }
}
