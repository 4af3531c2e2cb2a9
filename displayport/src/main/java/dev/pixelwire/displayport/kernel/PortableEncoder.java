package dev.pixelwire.displayport.kernel;

import dev.pixelwire.core.internal.Bits;
import dev.pixelwire.displayport.internal.Code8b10b;

/**
 * 8b/10b for data bytes, four at a time. The lookups do not wait for the running disparity: each
 * gives the code group at negative disparity and the bits that differ at positive.
 *
 * <pre>
 * bit   63..60 | 39..30 | 29..20 | 19..10 |  9..0
 *        flips | byte 3 | byte 2 | byte 1 | byte 0
 * </pre>
 */
final class PortableEncoder {
  private static final int FLIPS = 60;

  /** By place in the four, then byte: the code group at negative disparity, and the flip. */
  private static final long[] NEGATIVE = new long[4 * 256];

  /** Likewise: the bits in which the code group at positive disparity differs. */
  private static final long[] DIFFERENCE = new long[4 * 256];

  /** By four flips: ones over each group that they turn over; bit 63 for what comes after. */
  private static final long[] POSITIVE_PLACES = new long[16];

  static {
    for (int i = 0; i < NEGATIVE.length; i++) {
      int place = i >> 8;
      long negative = Code8b10b.encode(i & 0xff, 0);
      NEGATIVE[i] =
          (negative << (10 * place)) | ((long) Code8b10b.flips(i & 0xff) << (FLIPS + place));
      DIFFERENCE[i] = (negative ^ Code8b10b.encode(i & 0xff, 1)) << (10 * place);
    }
    for (int i = 0; i < POSITIVE_PLACES.length; i++) {
      long disparity = 0;
      for (int place = 0; place < 4; place++) {
        POSITIVE_PLACES[i] |= (0x3ff * disparity) << (10 * place);
        disparity ^= (i >> place) & 1;
      }
      POSITIVE_PLACES[i] |= disparity << 63;
    }
  }

  private PortableEncoder() {}

  /** See {@link DpKernels#encode}. */
  static int encode(byte[] data, int from, int count, int disparity, byte[] wire, int to) {
    long positive = -disparity;
    for (int i = from, at = to; i < from + count; i += 4, at += 5) {
      int b0 = data[i] & 0xff;
      int b1 = data[i + 1] & 0xff;
      int b2 = data[i + 2] & 0xff;
      int b3 = data[i + 3] & 0xff;
      long codes = NEGATIVE[b0] | NEGATIVE[256 + b1] | NEGATIVE[512 + b2] | NEGATIVE[768 + b3];
      long difference =
          DIFFERENCE[b0] | DIFFERENCE[256 + b1] | DIFFERENCE[512 + b2] | DIFFERENCE[768 + b3];
      long places = POSITIVE_PLACES[(int) (codes >>> FLIPS)] ^ positive;
      // The three bytes above the four groups are overwritten by the next store.
      Bits.putLong(wire, at, codes ^ (difference & places));
      positive = places >> 63;
    }
    return (int) positive & 1;
  }
}
