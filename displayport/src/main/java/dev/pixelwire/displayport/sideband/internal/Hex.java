package dev.pixelwire.displayport.sideband.internal;

import java.util.HexFormat;

/** Bytes as AUX logs print them. */
public final class Hex {
  private static final HexFormat FORMAT = HexFormat.ofDelimiter(" ").withUpperCase();

  private Hex() {}

  /** Returns the bytes as in {@code 90 00 00 0B}. */
  public static String of(byte[] bytes) {
    return FORMAT.formatHex(bytes);
  }

  /** Returns "1 byte" or "2 bytes". */
  public static String count(int bytes) {
    return bytes + (bytes == 1 ? " byte" : " bytes");
  }
}
