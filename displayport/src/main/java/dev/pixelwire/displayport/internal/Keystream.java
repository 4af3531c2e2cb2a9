package dev.pixelwire.displayport.internal;

import dev.pixelwire.core.internal.Bits;

/**
 * The scrambler's key as a table: x^16 + x^5 + x^4 + x^3 + 1, eight steps a symbol. Every seed
 * gives the same cycle of bytes, from a different position; FFFF starts at position 0.
 */
public final class Keystream {
  /** The bytes after which the key repeats. */
  public static final int PERIOD = 65_535;

  /** The bytes that may be read on from any position without wrapping, apart from slack. */
  public static final int RUN = 4096;

  /** The seed of DisplayPort. */
  public static final int SEED = 0xffff;

  private static final int TAPS = 0x39;
  private static final int SIZE = PERIOD + 1 + RUN + 128;
  private static final byte[] KEY = generate();
  private static final byte[] ZEROS = new byte[SIZE];

  private Keystream() {}

  /** Returns the shared table, which nobody may write: the key, or zeros for no scrambling. */
  public static byte[] table(boolean scrambled) {
    return scrambled ? KEY : ZEROS;
  }

  /** Returns where in the table the key of a seed, 1 to FFFF, starts. */
  public static int positionOf(int seed) {
    byte[] start = new byte[2];
    step(seed, start, start.length);
    int position = 0;
    while (KEY[position] != start[0] || KEY[position + 1] != start[1]) {
      position++;
    }
    return position;
  }

  /** Returns the seed whose key starts at a position. */
  public static int seedAt(int position) {
    long key = Bits.getLong(KEY, position);
    int seed = 0;
    int feedback = 0;
    for (int i = 0; i < 16; i++) {
      int keyBit = (int) (key >>> i) & 1;
      seed |= (keyBit ^ ((feedback >> 15) & 1)) << (15 - i);
      feedback = (feedback << 1) ^ (keyBit * TAPS);
    }
    return seed;
  }

  private static byte[] generate() {
    byte[] key = new byte[SIZE];
    step(SEED, key, 16);
    // Squaring a polynomial over GF(2) only spreads its taps, so whole bytes obey it as bits do.
    for (int at = 0; at + 16 < SIZE; at++) {
      key[at + 16] = (byte) (key[at] ^ key[at + 3] ^ key[at + 4] ^ key[at + 5]);
    }
    return key;
  }

  private static void step(int seed, byte[] key, int bytes) {
    int state = seed;
    for (int bit = 0; bit < 8 * bytes; bit++) {
      int keyBit = (state >> 15) & 1;
      key[bit >> 3] |= (byte) (keyBit << (bit & 7));
      state = (state << 1) ^ (keyBit * TAPS);
    }
  }
}
