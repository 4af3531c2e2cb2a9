package dev.pixelwire.core.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Access to bits packed earliest first from bit 0 of byte 0. Every method may touch the 16 bytes
 * that follow the bits it is asked for, so arrays need that much slack.
 */
public final class Bits {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Bits() {}

  /** Loads eight bytes, little-endian. */
  public static long getLong(byte[] bytes, int offset) {
    return (long) LONGS.get(bytes, offset);
  }

  /** Stores eight bytes, little-endian. */
  public static void putLong(byte[] bytes, int offset, long value) {
    LONGS.set(bytes, offset, value);
  }

  /** Returns the bits from {@code bit} on, earliest in bit 0. At least the low 57 are valid. */
  public static long peek(byte[] bytes, int bit) {
    return getLong(bytes, bit >>> 3) >>> (bit & 7);
  }

  /** Stores the low 57 bits of {@code value} at {@code bit}. Keeps earlier bits, not later ones. */
  public static void poke(byte[] bytes, int bit, long value) {
    int shift = bit & 7;
    putLong(bytes, bit >>> 3, (bytes[bit >>> 3] & ((1 << shift) - 1)) | (value << shift));
  }

  /** Copies bits between different arrays. Keeps the target's earlier bits, not its later ones. */
  public static void copy(byte[] source, int from, byte[] target, int to, int count) {
    int head = -to & 7;
    if (head != 0) {
      poke(target, to, peek(source, from));
      if (count <= head) {
        return;
      }
    }
    int sourceByte = (from + head) >>> 3;
    int targetByte = (to + head) >>> 3;
    int bytes = (count - head + 7) >>> 3;
    int shift = (from + head) & 7;
    if (shift == 0) {
      System.arraycopy(source, sourceByte, target, targetByte, bytes);
      return;
    }
    for (int i = 0; i < bytes; i += Long.BYTES) {
      // The second load overlaps the first by seven bytes, which agree, and brings the eighth.
      long low = getLong(source, sourceByte + i) >>> shift;
      long high = getLong(source, sourceByte + i + 1) << (8 - shift);
      putLong(target, targetByte + i, low | high);
    }
  }
}
