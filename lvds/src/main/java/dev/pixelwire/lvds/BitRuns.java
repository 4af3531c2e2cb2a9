package dev.pixelwire.lvds;

import java.util.ArrayList;
import java.util.List;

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

  private final List<Run> runs = new ArrayList<>();
  private final Run nothing;

  /** Makes an empty set. Past its end, runs take no bits of {@code anyPlane}. */
  BitRuns(long[] anyPlane) {
    nothing = new Run(anyPlane, 0, 0);
  }

  void connect(long[] source, int fromBit, int toBit) {
    long mask = VectorPlanes.EACH_BYTE << toBit;
    for (Run run : runs) {
      if (run.source == source && run.up - run.down == toBit - fromBit) {
        run.mask |= mask;
        return;
      }
    }
    runs.add(new Run(source, toBit - fromBit, mask));
  }

  int size() {
    return runs.size();
  }

  Run get(int index) {
    return index < runs.size() ? runs.get(index) : nothing;
  }
}
