package dev.pixelwire.displayport.kernel;

import static dev.pixelwire.displayport.kernel.Runs.MAX_LENGTH;
import static dev.pixelwire.displayport.kernel.Shapes.BYTES;
import static dev.pixelwire.displayport.kernel.Shapes.WIDTH;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;

/**
 * The scrambler on transfer units. Each run is moved as 64 bytes whatever its length, in one vector
 * or two, and the next run overwrites the excess. Two lanes at a time share the key and the masks;
 * a single lane is gathered twice.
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
      byte[][] pixels,
      int[] firsts,
      int fromUnit,
      int toUnit,
      int unitSymbols,
      byte[] key,
      byte[][] targets,
      int to) {
    for (int lane = 0; lane < targets.length; lane += 2) {
      int other = Math.min(lane + 1, targets.length - 1);
      byte[] source = pixels[lane];
      byte[] otherSource = pixels[other];
      byte[] target = targets[lane];
      byte[] otherTarget = targets[other];
      for (int unit = fromUnit, at = 0; unit < toUnit; unit++, at += unitSymbols) {
        int first = firsts[unit];
        int kept = MAX_LENGTH - (firsts[unit + 1] - first);
        for (int i = 0; i < MAX_LENGTH; i += WIDTH) {
          ByteVector mask = ByteVector.fromArray(BYTES, LEADING, kept + i);
          ByteVector keys = ByteVector.fromArray(BYTES, key, at + i);
          ByteVector bytes = ByteVector.fromArray(BYTES, source, first + i);
          bytes.and(mask).lanewise(XOR, keys).intoArray(target, to + at + i);
          if (other != lane) {
            ByteVector others = ByteVector.fromArray(BYTES, otherSource, first + i);
            others.and(mask).lanewise(XOR, keys).intoArray(otherTarget, to + at + i);
          }
        }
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
  public int listUnits(byte[] marks, int from, int size, int limit, int[] firsts) {
    assert size >= 2 && size <= MAX_LENGTH && limit < firsts.length;
    assert from >= 0 && from + limit * size + MAX_LENGTH <= marks.length && firsts[0] == 0;
    ByteVector beforeFe = ByteVector.fromArray(BYTES, LEADING, MAX_LENGTH - (size - 1));
    ByteVector laterBeforeFe =
        ByteVector.fromArray(BYTES, LEADING, MAX_LENGTH - (size - 1) + (MAX_LENGTH - WIDTH));
    int sum = 0;
    for (int unit = 0, at = from; unit < limit; unit++, at += size) {
      VectorMask<Byte> marked =
          ByteVector.fromArray(BYTES, marks, at).and(beforeFe).compare(NE, (byte) 0);
      int found = marked.trueCount();
      int pixels = marked.firstTrue();
      if (WIDTH < MAX_LENGTH) {
        marked =
            ByteVector.fromArray(BYTES, marks, at + WIDTH).and(laterBeforeFe).compare(NE, (byte) 0);
        pixels += found == 0 ? marked.firstTrue() : 0;
        found += marked.trueCount();
      }
      pixels = Math.min(pixels, size - 1);
      boolean filled = found == 0 || (found == 1 && marks[at + pixels] == ReceivedUnits.FS);
      if (pixels == 0 || !filled || marks[at + size - 1] != ReceivedUnits.FE) {
        return unit;
      }
      sum += pixels;
      firsts[unit + 1] = sum;
    }
    return limit;
  }

  @Override
  public boolean gatherUnits(
      byte[][] sources,
      int[] from,
      byte[] key,
      int keyAt,
      ReceivedUnits units,
      byte[][] targets,
      int to) {
    boolean zeros = true;
    // Of two vectors the later goes first, so that its excess is overwritten too.
    for (int part = (units.size() - 1) & -WIDTH; part >= 0; part -= WIDTH) {
      for (int lane = 0; lane < sources.length; lane += 2) {
        zeros &=
            gatherPair(sources, from, lane, part, key, keyAt + part, units, targets, to + part);
      }
    }
    return zeros;
  }

  /** Takes one vector of each unit, from symbol {@code part} on, for a lane and the next. */
  private static boolean gatherPair(
      byte[][] sources,
      int[] from,
      int lane,
      int part,
      byte[] key,
      int keyAt,
      ReceivedUnits units,
      byte[][] targets,
      int to) {
    assert part % WIDTH == 0 && part < units.size() && sources.length == targets.length;
    int other = Math.min(lane + 1, sources.length - 1);
    byte[] source = sources[lane];
    byte[] otherSource = sources[other];
    byte[] target = targets[lane];
    byte[] otherTarget = targets[other];
    int[] firsts = units.firsts;
    int size = units.size();
    int start = from[lane] + part;
    int otherStart = from[other] + part;
    ByteVector seen = ByteVector.broadcast(BYTES, (byte) 0);
    for (int unit = 0, count = units.count(), at = 0; unit < count; unit++, at += size) {
      int first = firsts[unit];
      // The ANDs keep the place in LEADING where the compiler needs no bounds check.
      int upTo = (first - firsts[unit + 1] - 1) & (MAX_LENGTH - 1);
      ByteVector keys = ByteVector.fromArray(BYTES, key, keyAt + at);
      ByteVector bytes = ByteVector.fromArray(BYTES, source, start + at).lanewise(XOR, keys);
      ByteVector others =
          ByteVector.fromArray(BYTES, otherSource, otherStart + at).lanewise(XOR, keys);
      ByteVector upToFs =
          ByteVector.fromArray(BYTES, LEADING, upTo + (part & (MAX_LENGTH - WIDTH)));
      seen = bytes.or(others).and(upToFs.not()).or(seen);
      bytes.intoArray(target, to + first);
      others.intoArray(otherTarget, to + first);
    }
    ByteVector beforeFe = ByteVector.fromArray(BYTES, LEADING, MAX_LENGTH - (size - 1) + part);
    return !beforeFe.and(seen).compare(NE, (byte) 0).anyTrue();
  }

  @Override
  public boolean allZero(byte[] source, int from, byte[] key, int keyAt, Runs runs) {
    int[] offsets = runs.offsets;
    int[] lengths = runs.lengths;
    ByteVector seen = ByteVector.broadcast(BYTES, (byte) 0);
    for (int run = 0, count = runs.count; run < count; run++) {
      for (int i = 0; i < MAX_LENGTH; i += WIDTH) {
        seen =
            ByteVector.fromArray(BYTES, source, from + offsets[run] + i)
                .lanewise(XOR, ByteVector.fromArray(BYTES, key, keyAt + offsets[run] + i))
                .and(ByteVector.fromArray(BYTES, LEADING, MAX_LENGTH - lengths[run] + i))
                .or(seen);
      }
    }
    return !ByteVector.zero(BYTES).compare(NE, seen).anyTrue();
  }
}
