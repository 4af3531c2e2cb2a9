package dev.pixelwire.displayport.sideband;

import java.util.Arrays;

/**
 * The line code of the AUX channel: Manchester II at 1 Mbit/s (DisplayPort 1.1a, section 3.4).
 *
 * <pre>
 *        pre-charge, sync  sync end  0  1  1       stop
 * AUX+   _- _- _- ... _-   ----____  _- -_ -_ ...  ----____
 * </pre>
 *
 * <p>A 0 is low then high, and a 1 is high then low. Sync end and stop are two bit times high and
 * then two low. {@link ManchesterDecoder} is the mirror.
 */
public final class Manchester {
  /** The nominal length of half a bit. The standard allows 400 to 600 ns. */
  public static final long HALF_BIT_PICOS = 500_000;

  /** The zeros that a receiver may count on. */
  static final int SYNC_ZEROS = 16;

  /** The half bits for which a sync end or a stop is high, and then low. */
  static final int MARK_HALVES = 4;

  private static final int PRE_CHARGE_ZEROS = 10;

  private Manchester() {}

  /** Returns the level of AUX+ in each half bit of a message, in a new array. Thread-safe. */
  public static boolean[] encode(byte[] message) {
    int zeros = PRE_CHARGE_ZEROS + SYNC_ZEROS;
    boolean[] levels = new boolean[2 * (zeros + 8 * message.length) + 4 * MARK_HALVES];
    int at = 0;
    for (int i = 0; i < zeros; i++) {
      at = putBit(levels, at, false);
    }
    at = putMark(levels, at);
    for (byte value : message) {
      for (int bit = 7; bit >= 0; bit--) {
        at = putBit(levels, at, (value >> bit & 1) == 1);
      }
    }
    putMark(levels, at);
    return levels;
  }

  private static int putBit(boolean[] levels, int at, boolean one) {
    levels[at] = one;
    levels[at + 1] = !one;
    return at + 2;
  }

  private static int putMark(boolean[] levels, int at) {
    Arrays.fill(levels, at, at + MARK_HALVES, true);
    return at + 2 * MARK_HALVES;
  }
}
