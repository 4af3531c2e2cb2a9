package dev.pixelwire.displayport.kernel;

/** The scrambler on transfer units. Like all kernels, these need {@link DpKernels#SLACK}. */
public interface RunKernels {
  /**
   * Lays each lane's pixel bytes out as transfer units and scrambles them. The rest of each unit is
   * zeros.
   *
   * @param firsts unit i takes the bytes from {@code firsts[i]} up to {@code firsts[i + 1]}
   * @param key starts at the first unit
   */
  void scatter(
      byte[][] pixels,
      int[] firsts,
      int fromUnit,
      int toUnit,
      int unitSymbols,
      byte[] key,
      byte[][] targets,
      int to);

  /** Descrambles runs of bytes and joins them. {@code from} and {@code keyAt} are at offset 0. */
  void gather(byte[] source, int from, byte[] key, int keyAt, Runs runs, byte[] target, int to);

  /**
   * Counts the {@link ReceivedUnits} of a size with which some marks begin, up to a limit.
   *
   * @param firsts gets, from index 1 on, the pixel symbols up to the end of each
   */
  int listUnits(byte[] marks, int from, int size, int limit, int[] firsts);

  /**
   * As {@link #gather} for whole transfer units, and returns whether their dummies are all 00.
   *
   * @param from for each lane, where the first unit starts
   */
  boolean gatherUnits(
      byte[][] sources,
      int[] from,
      byte[] key,
      int keyAt,
      ReceivedUnits units,
      byte[][] targets,
      int to);

  /** Returns whether runs of bytes are all scrambled zeros. */
  boolean allZero(byte[] source, int from, byte[] key, int keyAt, Runs runs);
}
