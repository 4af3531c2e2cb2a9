package dev.pixelwire.displayport.kernel;

/**
 * Short runs of data within a stretch of symbols. They are listed first and then handled together,
 * a lane at a time, since a call for each transfer unit would cost more than its bytes do.
 */
public final class Runs {
  /** The longest run. A longer one is listed in parts. */
  static final int MAX_LENGTH = 64;

  final int[] offsets;
  final int[] lengths;
  int count;

  /** Makes an empty list for a stretch of so many symbols. */
  public Runs(int stretch) {
    offsets = new int[stretch];
    lengths = new int[stretch];
  }

  /** Adds the symbols from an offset on. */
  public void add(int offset, int length) {
    int done = 0;
    for (; length - done > MAX_LENGTH; done += MAX_LENGTH) {
      offsets[count] = offset + done;
      lengths[count++] = MAX_LENGTH;
    }
    offsets[count] = offset + done;
    lengths[count++] = length - done;
  }

  /** Returns the number of runs. */
  public int count() {
    return count;
  }

  /** Returns where a run starts. */
  public int offset(int run) {
    return offsets[run];
  }

  /** Returns the symbols of a run. */
  public int length(int run) {
    return lengths[run];
  }

  /** Empties the list. */
  public void clear() {
    count = 0;
  }
}
