package dev.pixelwire.displayport.kernel;

import dev.pixelwire.core.internal.Bits;
import dev.pixelwire.displayport.internal.Code8b10b;
import dev.pixelwire.displayport.internal.Symbols;

/**
 * 8b/10b decoding, eight code groups at a time. A lookup gives a byte in each half of a long; four
 * of them, a byte apart, fill it. The disparity of all eight is then checked at once.
 *
 * <pre>
 * bit    39 | 38 |       37        |       36        | 35..33 |  32   | 7..0
 *         K |  0 | not at positive | not at negative |    0   | flips | byte
 * </pre>
 */
final class PortableDecoder {
  private static final int NOT_AT_NEGATIVE = 4;
  private static final int NOT_AT_POSITIVE = NOT_AT_NEGATIVE + 1;
  private static final int CONTROL = 7;
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long LOW_HALF = 0xffffffffL;
  private static final long[] ENTRIES = new long[4 * 1024];

  static {
    for (int code = 0; code < 1024; code++) {
      int symbol = Code8b10b.decode(code);
      long flags =
          (~Integer.bitCount(code) & 1)
              | (Code8b10b.isLegal(code, 0) ? 0 : 1 << NOT_AT_NEGATIVE)
              | (Code8b10b.isLegal(code, 1) ? 0 : 1 << NOT_AT_POSITIVE)
              | (symbol >= Symbols.K ? 1 << CONTROL : 0);
      for (int place = 0; place < 4; place++) {
        ENTRIES[1024 * place + code] = ((flags << 32) | (symbol & 0xff)) << (8 * place);
      }
    }
  }

  private PortableDecoder() {}

  /** See {@link DpKernels#decode}. */
  static int decode(
      byte[] wire, int bit, int count, int disparity, byte[] data, byte[] marks, int to) {
    int shift = bit & 7;
    long positive = disparity;
    int next = to;
    int end = to + (count & -8);
    for (int at = bit >>> 3; next < end; next += 8, at += 10) {
      long early = four(Bits.getLong(wire, at) >>> shift);
      long late = four(Bits.getLong(wire, at + 5) >>> shift);
      long bytes = (early & LOW_HALF) | (late << 32);
      long flags = (early >>> 32) | (late & ~LOW_HALF);
      // The product sums the flips up to each byte; the sum's low bit is the disparity after it.
      long after = ((flags & EACH_BYTE) ^ positive) * EACH_BYTE;
      // 1 before a group at negative disparity and 2 at positive: it picks the flag that bars it.
      long bars = ((after ^ flags) & EACH_BYTE) + EACH_BYTE;
      if (((flags >>> NOT_AT_NEGATIVE) & bars) != 0) {
        break;
      }
      Bits.putLong(data, next, bytes);
      // Most eights hold no K code, and the branch costs less than the mask.
      long controls = flags & (EACH_BYTE << CONTROL);
      Bits.putLong(marks, next, controls == 0 ? 0 : bytes & ((controls >>> CONTROL) * 0xff));
      positive = (after >>> 56) & 1;
    }
    return 2 * (next - to) + (int) positive;
  }

  private static long four(long codes) {
    return ENTRIES[(int) codes & 0x3ff]
        | ENTRIES[1024 + ((int) (codes >>> 10) & 0x3ff)]
        | ENTRIES[2048 + ((int) (codes >>> 20) & 0x3ff)]
        | ENTRIES[3072 + ((int) (codes >>> 30) & 0x3ff)];
  }
}
