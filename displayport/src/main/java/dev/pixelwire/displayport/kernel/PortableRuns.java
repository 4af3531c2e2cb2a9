package dev.pixelwire.displayport.kernel;

import dev.pixelwire.core.internal.Bits;
import java.util.Arrays;

/** The scrambler on transfer units, in 64-bit words. */
final class PortableRuns implements RunKernels {
  static final RunKernels INSTANCE = new PortableRuns();

  private static final int BLOCK = 3 * Long.BYTES;

  private PortableRuns() {}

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
    int span = (toUnit - fromUnit) * unitSymbols;
    for (int lane = 0; lane < targets.length; lane++) {
      byte[] source = pixels[lane];
      byte[] target = targets[lane];
      Arrays.fill(target, to, to + span, (byte) 0);
      for (int unit = fromUnit, at = to; unit < toUnit; unit++, at += unitSymbols) {
        System.arraycopy(source, firsts[unit], target, at, firsts[unit + 1] - firsts[unit]);
      }
      for (int i = 0; i < span; i += Long.BYTES) {
        Bits.putLong(target, to + i, Bits.getLong(target, to + i) ^ Bits.getLong(key, i));
      }
    }
  }

  @Override
  public void gather(
      byte[] source, int from, byte[] key, int keyAt, Runs runs, byte[] target, int to) {
    int[] offsets = runs.offsets;
    int[] lengths = runs.lengths;
    for (int run = 0, count = runs.count, at = to; run < count; at += lengths[run++]) {
      xorRun(source, from + offsets[run], key, keyAt + offsets[run], lengths[run], target, at);
    }
  }

  @Override
  public int listUnits(byte[] marks, int from, int size, int limit, int[] firsts) {
    for (int unit = 0, at = from; unit < limit; unit++, at += size) {
      int fill = ReceivedUnits.nextMark(marks, at);
      int last = ReceivedUnits.fillEnd(marks, fill);
      if (fill == at || last != at + size - 1 || marks[last] != ReceivedUnits.FE) {
        return unit;
      }
      firsts[unit + 1] = firsts[unit] + fill - at;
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
    long seen = 0;
    for (int lane = 0; lane < sources.length; lane++) {
      byte[] source = sources[lane];
      for (int unit = 0; unit < units.count(); unit++) {
        int at = from[lane] + unit * units.size();
        int keyFrom = keyAt + unit * units.size();
        int pixels = units.pixels(unit);
        xorRun(source, at, key, keyFrom, pixels, targets[lane], to + units.first(unit));
        seen |= orRun(source, at + pixels + 1, key, keyFrom + pixels + 1, units.dummies(unit));
      }
    }
    return seen == 0;
  }

  @Override
  public boolean allZero(byte[] source, int from, byte[] key, int keyAt, Runs runs) {
    long seen = 0;
    for (int run = 0; run < runs.count; run++) {
      int at = runs.offsets[run];
      seen |= orRun(source, from + at, key, keyAt + at, runs.lengths[run]);
    }
    return seen == 0;
  }

  private static long orRun(byte[] source, int from, byte[] key, int keyAt, int length) {
    long seen = 0;
    int i = 0;
    for (; length - i >= Long.BYTES; i += Long.BYTES) {
      seen |= Bits.getLong(source, from + i) ^ Bits.getLong(key, keyAt + i);
    }
    long last = Bits.getLong(source, from + i) ^ Bits.getLong(key, keyAt + i);
    return seen | (last & ((1L << (8 * (length - i))) - 1));
  }

  /**
   * A run is too short to pay for a loop. It goes in blocks, and the next overwrites the excess.
   */
  private static void xorRun(
      byte[] source, int from, byte[] key, int keyAt, int length, byte[] target, int to) {
    xorBlock(source, from, key, keyAt, target, to);
    if (length > BLOCK) {
      xorBlock(source, from + BLOCK, key, keyAt + BLOCK, target, to + BLOCK);
    }
    if (length > 2 * BLOCK) {
      xorBlock(source, from + 2 * BLOCK, key, keyAt + 2 * BLOCK, target, to + 2 * BLOCK);
    }
  }

  /** The ends come first, so that their bounds checks cover the middle. */
  private static void xorBlock(
      byte[] source, int from, byte[] key, int keyAt, byte[] target, int to) {
    long last = Bits.getLong(source, from + 16) ^ Bits.getLong(key, keyAt + 16);
    long first = Bits.getLong(source, from) ^ Bits.getLong(key, keyAt);
    long middle = Bits.getLong(source, from + 8) ^ Bits.getLong(key, keyAt + 8);
    Bits.putLong(target, to + 16, last);
    Bits.putLong(target, to, first);
    Bits.putLong(target, to + 8, middle);
  }
}
