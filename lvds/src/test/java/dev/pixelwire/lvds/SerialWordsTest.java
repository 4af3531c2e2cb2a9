package dev.pixelwire.lvds;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pixelwire.core.WireBits;
import org.junit.jupiter.api.Test;

class SerialWordsTest {
  private static final int WORDS = 80;

  @Test
  void aRunOfRepeatsEndsAtItsFirstWrongBitOrAtTheLimit() {
    for (int offset = 0; offset < 8; offset++) {
      WireBits bits = new WireBits(1, offset + 7 * WORDS);
      bits.setLength(bits.capacity());
      for (int time = 0; time < 7 * WORDS; time++) {
        bits.set(0, offset + time, LvdsLink.CLOCK_WORD >> (time % 7));
      }
      for (int wrong = 0; wrong < 7 * WORDS; wrong++) {
        bits.set(0, offset + wrong, ~bits.get(0, offset + wrong));
        for (int limit : new int[] {1, 16, 17, 40, 63}) {
          assertEquals(
              Math.min(limit, wrong / 7),
              SerialWords.countRepeats(bits.lane(0), offset, limit, LvdsLink.CLOCK_WORD));
        }
        bits.set(0, offset + wrong, ~bits.get(0, offset + wrong));
      }
    }
  }
}
