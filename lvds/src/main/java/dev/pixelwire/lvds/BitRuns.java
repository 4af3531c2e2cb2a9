package dev.pixelwire.lvds;

import java.util.Arrays;

/**
 * Where the bits of one plane (see {@link VectorPlanes}) come from. Bits that lie in the same plane
 * and move by the same distance make one run, which costs a shift and a mask.
 */
final class BitRuns {
  /** One run: {@code source << up >>> down & mask}, for the eight bytes of a long at once. */
  static final class Run {
    final long[] source;
    final int up;
    final int down;
    long mask;

    Run(long[] source, int distance, long mask) {
      this.source = source;
      this.up = Math.max(distance, 0);
      this.down = Math.max(-distance, 0);
      this.mask = mask;
    }
  }

  /** A byte has a run for each bit at most, and a kernel may ask for one more. */
  private final Run[] runs = new Run[Byte.SIZE + 1];

  private int size;

  /** Makes an empty set. Past its end, runs take no bits of {@code anyPlane}. */
  BitRuns(long[] anyPlane) {
    Arrays.fill(runs, new Run(anyPlane, 0, 0));
  }

  void connect(long[] source, int fromBit, int toBit) {
    long mask = VectorPlanes.EACH_BYTE << toBit;
    for (int i = 0; i < size; i++) {
      Run run = runs[i];
      if (run.source == source && run.up - run.down == toBit - fromBit) {
        run.mask |= mask;
        return;
      }
    }
    runs[size++] = new Run(source, toBit - fromBit, mask);
  }

  int size() {
    return size;
  }

  Run get(int index) {
    return runs[index];
  }
}
