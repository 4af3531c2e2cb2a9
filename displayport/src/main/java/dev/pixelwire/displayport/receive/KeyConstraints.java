package dev.pixelwire.displayport.receive;

import dev.pixelwire.core.internal.Bits;
import dev.pixelwire.displayport.internal.Keystream;

/**
 * What some scrambled bytes give away about the key, and the search for the position that suits it
 * all. Places count symbols from wherever the position is wanted.
 */
public final class KeyConstraints {
  /** No position suits the constraints. */
  public static final int NOT_FOUND = -1;

  /** The position that stands for no scrambling. */
  public static final int UNSCRAMBLED = Keystream.PERIOD;

  private static final int CAPACITY = 64;
  private static final int ALONE = -1;
  private static final long EACH_BYTE = 0x0101_0101_0101_0101L;
  private static final long LOW_BITS = 0x7f * EACH_BYTE;

  /** Constraint i: the key at places[i], XOR the key at others[i], has values[i] under masks[i]. */
  private final int[] places = new int[CAPACITY];

  private final int[] others = new int[CAPACITY];

  /** Values and masks are repeated in each byte. */
  private final long[] values = new long[CAPACITY];

  private final long[] masks = new long[CAPACITY];
  private int count;
  private int bits;

  void clear() {
    count = 0;
    bits = 0;
  }

  /** Returns how many bits the constraints state. Sixteen fix a position; the others confirm it. */
  int bits() {
    return bits;
  }

  /** Notes that the bits under a mask were 0 before scrambling. */
  void zero(int place, int scrambled, int mask) {
    add(place, ALONE, scrambled, mask);
  }

  /** Notes that two bytes were equal before scrambling, and how they differ now. */
  void equal(int place, int other, int difference) {
    add(place, other % Keystream.PERIOD, difference, 0xff);
  }

  /** Returns the position that suits every constraint, or one of the constants. */
  int search() {
    byte[] key = Keystream.table(true);
    // The last eight end on position 0 again, which has failed by then.
    for (int position = 0; position < Keystream.PERIOD; position += Long.BYTES) {
      long suiting = suitingEight(key, position);
      if (suiting != 0) {
        return position + Long.numberOfTrailingZeros(suiting) / Byte.SIZE;
      }
    }
    return suits(UNSCRAMBLED) ? UNSCRAMBLED : NOT_FOUND;
  }

  boolean suits(int position) {
    return (suitingEight(Keystream.table(position != UNSCRAMBLED), position) & 0xff) != 0;
  }

  /** Tries eight positions from one on, and sets the top bit of the byte of each that suits. */
  private long suitingEight(byte[] key, int position) {
    long suiting = ~LOW_BITS;
    for (int i = 0; i < count && suiting != 0; i++) {
      long other = others[i] == ALONE ? 0 : Bits.getLong(key, wrap(position + others[i]));
      long wrong = (Bits.getLong(key, wrap(position + places[i])) ^ other ^ values[i]) & masks[i];
      // Any low bit of a byte carries into its top bit.
      suiting &= ~(wrong | ((wrong & LOW_BITS) + LOW_BITS));
    }
    return suiting;
  }

  private void add(int place, int other, int value, int mask) {
    if (count < CAPACITY) {
      places[count] = place % Keystream.PERIOD;
      others[count] = other;
      values[count] = (value & 0xff) * EACH_BYTE;
      masks[count++] = mask * EACH_BYTE;
      bits += Integer.bitCount(mask);
    }
  }

  private static int wrap(int position) {
    return position < Keystream.PERIOD ? position : position - Keystream.PERIOD;
  }
}
