package dev.pixelwire.displayport.kernel;

import static dev.pixelwire.displayport.kernel.Shapes.BYTES;
import static dev.pixelwire.displayport.kernel.Shapes.INTS;
import static dev.pixelwire.displayport.kernel.Shapes.WIDTH;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;

/**
 * Packs and unpacks pixels of 8 bpc. One vector is merged from a load for each lane, placed so that
 * their wanted parts do not meet, and one permutation then puts its bytes in order.
 */
final class VectorPixels {
  /** The pixels of a vector. */
  static final int PIXELS = WIDTH / Integer.BYTES;

  /** The bytes that each of four lanes gives to a vector of pixels. */
  private static final int PIECE = 3 * PIXELS / 4;

  private static final ByteVector FROM_PIECE_2 = Shapes.bytes(i -> i / PIECE >= 2 ? -1 : 0);
  private static final ByteVector FROM_PIECE_3 = Shapes.bytes(i -> i / PIECE >= 3 ? -1 : 0);
  private static final ByteVector ODD_PIECES = Shapes.bytes(i -> -(i / PIECE % 2));
  private static final ByteVector FIRST_ORDER = Shapes.bytes(i -> unpacked(i, 4, PIECE));
  private static final ByteVector SECOND_ORDER = Shapes.bytes(i -> PIECE + unpacked(i, 4, PIECE));

  /** For one lane and for two, by their number. */
  private static final byte[][] UNPACK_ORDERS = {
    {}, Shapes.table(i -> unpacked(i, 1, 0)), Shapes.table(i -> unpacked(i, 2, WIDTH / 2))
  };

  /** Indexed by lanes. */
  private static final VectorPixels[] LAYOUTS = new VectorPixels[5];

  static {
    for (int lanes = 1; lanes <= 4; lanes *= 2) {
      LAYOUTS[lanes] = new VectorPixels(lanes);
    }
  }

  /** For each of four loads, ones over what it gives. With fewer lanes the last give nothing. */
  private final byte[][] packParts = new byte[4][];

  private final byte[] packOrder;

  private VectorPixels(int lanes) {
    int share = PIXELS / lanes;
    for (int load = 0; load < 4; load++) {
      int part = load;
      packParts[load] = Shapes.table(i -> i / 4 % lanes == part ? -1 : 0);
    }
    // A lane's pixel p came by load p / share. Red, the third byte of an int, goes first.
    packOrder =
        Shapes.table(i -> (4 * (i / 3 % share * lanes + i / 3 / share) + 2 - i % 3) % WIDTH);
  }

  static void pack(int[] row, int from, int pixelsPerLane, byte[][] lanes) {
    assert from >= 0 && from + pixelsPerLane * lanes.length + 4 * PIXELS <= row.length;
    assert pixelsPerLane >= 0 && 3 * pixelsPerLane + WIDTH <= lanes[0].length;
    VectorPixels layout = LAYOUTS[lanes.length];
    IntVector part0 = ByteVector.fromArray(BYTES, layout.packParts[0], 0).reinterpretAsInts();
    IntVector part1 = ByteVector.fromArray(BYTES, layout.packParts[1], 0).reinterpretAsInts();
    IntVector part2 = ByteVector.fromArray(BYTES, layout.packParts[2], 0).reinterpretAsInts();
    IntVector part3 = ByteVector.fromArray(BYTES, layout.packParts[3], 0).reinterpretAsInts();
    ByteVector order = ByteVector.fromArray(BYTES, layout.packOrder, 0);
    for (int lane = 0; lane < lanes.length; lane++) {
      byte[] bytes = lanes[lane];
      for (int p = 0; p < pixelsPerLane; p += PIXELS) {
        // Load k starts k pixels early, which moves this lane's pixels to the places k, k +
        // lanes...
        int x = from + p * lanes.length + lane;
        IntVector merged =
            IntVector.fromArray(INTS, row, x)
                .and(part0)
                .or(IntVector.fromArray(INTS, row, x + (PIXELS - 1)).and(part1))
                .or(IntVector.fromArray(INTS, row, x + 2 * (PIXELS - 1)).and(part2))
                .or(IntVector.fromArray(INTS, row, x + 3 * (PIXELS - 1)).and(part3));
        order.selectFrom(merged.reinterpretAsBytes()).intoArray(bytes, 3 * p);
      }
    }
  }

  /**
   * Unpacks all but each lane's first {@link #PIXELS}, whose loads would start too early.
   *
   * <p>With four lanes, a to d, each load gives two pieces, so four loads make two vectors:
   *
   * <pre>
   * piece    0    1    2    3    4
   * ac       a0   a1   c0   c1
   * bd            b0   b1   d0   d1
   * first    a0   b0   c0   d0
   * second        a1   b1   c1   d1
   * </pre>
   */
  static void unpack(byte[][] lanes, int pixelsPerLane, int[] row) {
    if (lanes.length < 4) {
      // A single lane is loaded twice.
      ByteVector order = ByteVector.fromArray(BYTES, UNPACK_ORDERS[lanes.length], 0);
      byte[] lane0 = lanes[0];
      byte[] lane1 = lanes[lanes.length - 1];
      int back = (lanes.length - 1) * WIDTH / 2;
      int step = 3 * PIXELS / lanes.length;
      for (int n = lanes.length, end = (pixelsPerLane * lanes.length + PIXELS - 1) / PIXELS;
          n < end;
          n++) {
        IntVector early = ByteVector.fromArray(BYTES, lane0, n * step).reinterpretAsInts();
        IntVector late = ByteVector.fromArray(BYTES, lane1, n * step - back).reinterpretAsInts();
        ByteVector merged = early.bitwiseBlend(late, Shapes.UPPER_HALF).reinterpretAsBytes();
        order.selectFrom(merged).reinterpretAsInts().and(0xffffff).intoArray(row, n * PIXELS);
      }
      return;
    }
    byte[] a = lanes[0];
    byte[] b = lanes[1];
    byte[] c = lanes[2];
    byte[] d = lanes[3];
    for (int n = 2, end = (pixelsPerLane - 1) / (PIXELS / 2) + 1; n < end; n++) {
      int at = n * 2 * PIECE;
      ByteVector ac =
          ByteVector.fromArray(BYTES, a, at)
              .bitwiseBlend(ByteVector.fromArray(BYTES, c, at - 2 * PIECE), FROM_PIECE_2);
      ByteVector bd =
          ByteVector.fromArray(BYTES, b, at - PIECE)
              .bitwiseBlend(ByteVector.fromArray(BYTES, d, at - 3 * PIECE), FROM_PIECE_3);
      IntVector first = FIRST_ORDER.selectFrom(ac.bitwiseBlend(bd, ODD_PIECES)).reinterpretAsInts();
      IntVector second =
          SECOND_ORDER.selectFrom(bd.bitwiseBlend(ac, ODD_PIECES)).reinterpretAsInts();
      first.and(0xffffff).intoArray(row, 2 * n * PIXELS);
      second.and(0xffffff).intoArray(row, (2 * n + 1) * PIXELS);
    }
  }

  /** Returns where a byte of a vector of pixels lies, among the lanes' pieces so far apart. */
  private static int unpacked(int i, int lanes, int apart) {
    return i / 4 % lanes * apart + i / 4 / lanes * 3 + Math.max(0, 2 - i % 4);
  }
}
