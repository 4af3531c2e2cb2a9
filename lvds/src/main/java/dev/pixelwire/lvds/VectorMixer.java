package dev.pixelwire.lvds;

import static dev.pixelwire.lvds.VectorPlanes.BLOCK_INTS;
import static dev.pixelwire.lvds.VectorPlanes.INTS;
import static jdk.incubator.vector.VectorOperators.ROL;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;

/**
 * Makes one {@linkplain VectorPlanes plane} from bits of others. Bits that lie in the same plane
 * and move by the same distance make one run, which costs a rotation and a mask.
 */
final class VectorMixer {
  /** One run: its source, rotated and masked, for the four bytes of an int at once. */
  private static final class Run {
    final int[] source;
    final int distance;
    int mask;

    Run(int[] source, int distance, int mask) {
      this.source = source;
      this.distance = distance;
      this.mask = mask;
    }
  }

  /** The plane that is made. Bits with no source are 0. */
  final int[] plane = VectorPlanes.plane();

  private final Run soFar = new Run(plane, 0, -1);

  /** A byte has a run for each bit at most, and a pass may take one more, which has no bits. */
  private final Run[] runs = new Run[Byte.SIZE + 1];

  private int size;

  VectorMixer() {
    Arrays.fill(runs, new Run(plane, 0, 0));
  }

  void connect(int[] source, int fromBit, int toBit) {
    int mask = VectorPlanes.EACH_BYTE << toBit;
    for (int i = 0; i < size; i++) {
      Run run = runs[i];
      if (run.source == source && run.distance == toBit - fromBit) {
        run.mask |= mask;
        return;
      }
    }
    runs[size++] = new Run(source, toBit - fromBit, mask);
  }

  void mix(int blocks) {
    if (size > 0) {
      mix(runs[0], runs[1], runs[2], blocks);
    }
    for (int next = 3; next < size; next += 2) {
      mix(soFar, runs[next], runs[next + 1], blocks);
    }
  }

  private void mix(Run a, Run b, Run c, int blocks) {
    for (int i = 0; i < blocks * BLOCK_INTS; i += BLOCK_INTS) {
      IntVector fromA = IntVector.fromArray(INTS, a.source, i).lanewise(ROL, a.distance);
      IntVector fromB = IntVector.fromArray(INTS, b.source, i).lanewise(ROL, b.distance);
      IntVector fromC = IntVector.fromArray(INTS, c.source, i).lanewise(ROL, c.distance);
      fromA.and(a.mask).or(fromB.and(b.mask)).or(fromC.and(c.mask)).intoArray(plane, i);
    }
  }
}
