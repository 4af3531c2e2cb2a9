package dev.pixelwire.displayport.kernel;

import static dev.pixelwire.displayport.kernel.Runs.MAX_LENGTH;
import static dev.pixelwire.displayport.kernel.Shapes.BYTES;
import static dev.pixelwire.displayport.kernel.Shapes.WIDTH;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;

/**
 * The scrambler on transfer units. Each run is moved as 64 bytes whatever its length, in one vector
 * or two, and the next run overwrites the excess.
 */
final class VectorRuns implements RunKernels {
  static final RunKernels INSTANCE = new VectorRuns();

  /** Ones, then as many zeros: a load from it keeps any number of leading bytes. */
  private static final byte[] LEADING = new byte[2 * MAX_LENGTH];

  static {
    Arrays.fill(LEADING, 0, MAX_LENGTH, (byte) -1);
  }

  private VectorRuns() {}

  @Override
  public void scatter(
      byte[] pixels,
      int[] firsts,
      int fromUnit,
      int toUnit,
      int unitSymbols,
      byte[] key,
      int keyAt,
      byte[] target,
      int to) {
    for (int unit = fromUnit, at = 0; unit < toUnit; unit++, at += unitSymbols) {
      int first = firsts[unit];
      int kept = MAX_LENGTH - (firsts[unit + 1] - first);
      for (int i = 0; i < MAX_LENGTH; i += WIDTH) {
        ByteVector.fromArray(BYTES, pixels, first + i)
            .and(ByteVector.fromArray(BYTES, LEADING, kept + i))
            .lanewise(XOR, ByteVector.fromArray(BYTES, key, keyAt + at + i))
            .intoArray(target, to + at + i);
      }
    }
  }

  @Override
  public void gather(
      byte[] source, int from, byte[] key, int keyAt, Runs runs, byte[] target, int to) {
    int[] offsets = runs.offsets;
    int[] lengths = runs.lengths;
    for (int run = 0, count = runs.count, at = to; run < count; at += lengths[run++]) {
      for (int i = 0; i < MAX_LENGTH; i += WIDTH) {
        ByteVector.fromArray(BYTES, source, from + offsets[run] + i)
            .lanewise(XOR, ByteVector.fromArray(BYTES, key, keyAt + offsets[run] + i))
            .intoArray(target, at + i);
      }
    }
  }

  @Override
  public boolean allZero(byte[] source, int from, byte[] key, int keyAt, Runs runs) {
    int[] offsets = runs.offsets;
    int[] lengths = runs.lengths;
    for (int run = 0, count = runs.count; run < count; run++) {
      for (int i = 0; i < MAX_LENGTH; i += WIDTH) {
        ByteVector dummies =
            ByteVector.fromArray(BYTES, source, from + offsets[run] + i)
                .lanewise(XOR, ByteVector.fromArray(BYTES, key, keyAt + offsets[run] + i))
                .and(ByteVector.fromArray(BYTES, LEADING, MAX_LENGTH - lengths[run] + i));
        if (dummies.compare(NE, (byte) 0).anyTrue()) {
          return false;
        }
        if (lengths[run] <= WIDTH) {
          break;
        }
      }
    }
    return true;
  }
}
