package dev.pixelwire.lvds;

import static dev.pixelwire.lvds.Mapping.SLOTS;

import dev.pixelwire.core.internal.Bits;
import java.util.Arrays;

/**
 * The words of one lane as packed serial bits. Eight words make a group of exactly seven bytes, so
 * every group of a run starts at the same bit of a byte, and one 64-bit load holds it.
 *
 * <pre>
 * bit     55 .. 49   ...   13 .. 7   6 .. 0
 * word       7       ...      1         0      in each, slot 0 is the lowest bit
 * </pre>
 *
 * <p>A word in that order is called <i>serial</i> here. Writers keep the bits before their run and
 * may spoil some bytes after it.
 */
final class SerialWords {
  static final int GROUP_WORDS = 8;
  static final int GROUP_BYTES = 7;
  static final int WORD_MASK = 0x7f;
  static final int PAIR_BITS = 2 * SLOTS;

  /** Multiplying a word by this repeats it through a group. */
  static final long EACH_WORD = 0x0002_0408_1020_4081L;

  private static final byte[] REVERSED = new byte[WORD_MASK + 1];

  static {
    for (int word = 0; word <= WORD_MASK; word++) {
      REVERSED[word] = (byte) (Integer.reverse(word) >>> (Integer.SIZE - SLOTS));
    }
  }

  private SerialWords() {}

  /** Turns a word with slot 0 in bit 6 into a serial one, or back. */
  static int reverse(int word) {
    return REVERSED[word & WORD_MASK];
  }

  /** Returns the serial word that starts at a bit. */
  static int get(byte[] lane, int bit) {
    return (int) Bits.peek(lane, bit) & WORD_MASK;
  }

  /** Counts the words, up to {@code limit}, that equal a serial word in the bits of a mask. */
  static int countEqual(byte[] lane, int bit, int limit, int serialWord, int mask) {
    int shift = bit & 7;
    long expected = (serialWord * EACH_WORD) << shift;
    long compared = (mask * EACH_WORD) << shift;
    int first = bit >>> 3;
    int groups = (limit + GROUP_WORDS - 1) / GROUP_WORDS;
    for (int group = 0; group < groups; group++) {
      long different = (Bits.getLong(lane, first + group * GROUP_BYTES) ^ expected) & compared;
      if (different != 0) {
        int word = (Long.numberOfTrailingZeros(different) - shift) / SLOTS;
        return Math.min(limit, group * GROUP_WORDS + word);
      }
    }
    return limit;
  }

  /** As {@link #countEqual} for all bits, and quicker for a long run, whose bytes repeat. */
  static int countRepeats(byte[] lane, int bit, int limit, int serialWord) {
    int head = Math.min(limit, 2 * GROUP_WORDS);
    int known = countEqual(lane, bit, head, serialWord, WORD_MASK);
    if (known < head || head == limit) {
      return known;
    }
    int from = (bit >>> 3) + 1;
    int bytes = (limit / GROUP_WORDS - 1) * GROUP_BYTES - 1;
    int later = from + GROUP_BYTES;
    int mismatch = Arrays.mismatch(lane, from, from + bytes, lane, later, later + bytes);
    known = (mismatch < 0 ? bytes : mismatch) / GROUP_BYTES * GROUP_WORDS;
    return known + countEqual(lane, bit + known * SLOTS, limit - known, serialWord, WORD_MASK);
  }

  /** Packs words that have slot 0 in bit 6. Reads up to seven words past the run. */
  static void pack(short[] words, int from, int count, byte[] lane, int bit) {
    for (int done = 0; done < count; done += GROUP_WORDS) {
      long group = 0;
      for (int i = 0; i < GROUP_WORDS; i++) {
        group |= (long) reverse(words[from + done + i]) << (i * SLOTS);
      }
      Bits.poke(lane, bit + done * SLOTS, group);
    }
  }

  /** Unpacks to words that have slot 0 in bit 6. Writes up to seven words past the run. */
  static void unpack(byte[] lane, int bit, int count, short[] words, int to) {
    for (int done = 0; done < count; done += GROUP_WORDS) {
      long group = Bits.peek(lane, bit + done * SLOTS);
      for (int i = 0; i < GROUP_WORDS; i++) {
        words[to + done + i] = (short) reverse((int) (group >>> (i * SLOTS)));
      }
    }
  }
}
