package dev.pixelwire.displayport.kernel;

import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.internal.Bits;
import dev.pixelwire.displayport.internal.Keystream;
import java.util.Arrays;

/** The kernels that use tables and 64-bit words alone. */
class PortableDpKernels implements DpKernels {
  private final byte[] plain = new byte[Keystream.RUN + SLACK];

  @Override
  public KernelSet set() {
    return KernelSet.PORTABLE;
  }

  /*
   * Four pixels of a lane are a whole number of bytes at every depth: 9, 12 or 15. They are built
   * as two pairs, and stored most significant bit first as two longs.
   *
   * | pixel 0 | pixel 1 | pixel 2 | pixel 3 | 0 ...     |
   * | first long              | second long             |
   */
  @Override
  public void pack(int[] row, int pixelsPerLane, int bpc, byte[][] lanes) {
    if (bpc == 8) {
      PortablePixels.pack(row, pixelsPerLane, lanes);
      return;
    }
    int bits = 3 * bpc;
    long mask = (1L << bits) - 1;
    int step = lanes.length;
    for (int lane = 0; lane < step; lane++) {
      byte[] bytes = lanes[lane];
      for (int x = lane, to = 0; x < pixelsPerLane * step; x += 4 * step, to += bits / 2) {
        long early = ((row[x] & mask) << bits) | (row[x + step] & mask);
        long late = ((row[x + 2 * step] & mask) << bits) | (row[x + 3 * step] & mask);
        long first = (early << (64 - 2 * bits)) | (late >>> (4 * bits - 64));
        Bits.putLong(bytes, to, Long.reverseBytes(first));
        Bits.putLong(bytes, to + Long.BYTES, Long.reverseBytes(late << (128 - 4 * bits)));
      }
    }
  }

  @Override
  public void unpack(byte[][] lanes, int pixelsPerLane, int bpc, int[] row) {
    if (bpc == 8) {
      PortablePixels.unpack(lanes, pixelsPerLane, row);
      return;
    }
    int bits = 3 * bpc;
    int mask = (1 << bits) - 1;
    int step = lanes.length;
    for (int lane = 0; lane < step; lane++) {
      byte[] bytes = lanes[lane];
      for (int x = lane, from = 0; x < pixelsPerLane * step; x += 4 * step, from += bits / 2) {
        // The first eight bytes of the four pixels hold the early pair, the last eight the late.
        long early = Long.reverseBytes(Bits.getLong(bytes, from)) >>> (64 - 2 * bits);
        long late = Long.reverseBytes(Bits.getLong(bytes, from + bits / 2 - Long.BYTES));
        row[x] = (int) (early >>> bits);
        row[x + step] = (int) early & mask;
        row[x + 2 * step] = (int) (late >>> bits) & mask;
        row[x + 3 * step] = (int) late & mask;
      }
    }
  }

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
    int span = (toUnit - fromUnit) * unitSymbols;
    Arrays.fill(target, to, to + span, (byte) 0);
    for (int unit = fromUnit, at = to; unit < toUnit; unit++, at += unitSymbols) {
      System.arraycopy(pixels, firsts[unit], target, at, firsts[unit + 1] - firsts[unit]);
    }
    xor(target, to, key, keyAt, target, to, span);
  }

  @Override
  public void gather(
      byte[] source, int from, byte[] key, int keyAt, Runs runs, byte[] target, int to) {
    int last = runs.count - 1;
    xor(source, from, key, keyAt, plain, 0, runs.offsets[last] + runs.lengths[last]);
    for (int run = 0, at = to; run <= last; at += runs.lengths[run++]) {
      System.arraycopy(plain, runs.offsets[run], target, at, runs.lengths[run]);
    }
  }

  @Override
  public boolean allZero(byte[] source, int from, byte[] key, int keyAt, Runs runs) {
    long seen = 0;
    for (int run = 0; run < runs.count; run++) {
      int at = runs.offsets[run];
      int left = runs.lengths[run];
      for (; left >= Long.BYTES; left -= Long.BYTES, at += Long.BYTES) {
        seen |= Bits.getLong(source, from + at) ^ Bits.getLong(key, keyAt + at);
      }
      long last = Bits.getLong(source, from + at) ^ Bits.getLong(key, keyAt + at);
      seen |= last & ((1L << (8 * left)) - 1);
    }
    return seen == 0;
  }

  private static void xor(
      byte[] source, int from, byte[] key, int keyAt, byte[] target, int to, int count) {
    for (int i = 0; i < count; i += Long.BYTES) {
      Bits.putLong(target, to + i, Bits.getLong(source, from + i) ^ Bits.getLong(key, keyAt + i));
    }
  }

  @Override
  public int encode(byte[] data, int from, int count, int disparity, byte[] wire, int to) {
    return PortableEncoder.encode(data, from, count, disparity, wire, to);
  }

  @Override
  public int decode(
      byte[] wire, int bit, int count, int disparity, byte[] data, byte[] marks, int to) {
    return PortableDecoder.decode(wire, bit, count, disparity, data, marks, to);
  }
}
