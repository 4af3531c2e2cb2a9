package dev.pixelwire.displayport.kernel;

import dev.pixelwire.displayport.internal.Code8b10b;
import dev.pixelwire.displayport.internal.Symbols;

/**
 * 8b/10b decoding as tables of 32 bytes. The complement of a code group is legal at the other
 * disparity, so a group whose bit i is 1 is <em>folded</em>, that is inverted, before its rules are
 * looked up; five bits of the six are then index enough.
 *
 * <pre>
 * bit           7       6      5       4 |   3 |        2        |        1        |   0
 * six rules    the forms of x.7 it bars  |   0 | not at positive | not at negative | flips
 * four rules   the form of x.7 it is     |   0 | not at positive | not at negative | flips
 * six value    Kx.7 | K28 | x is inverted with the six |              x
 * four value          y            |                  0                  | alternate x.7
 * </pre>
 */
final class SubBlocks {
  /** The primary and the alternate x.7 at both disparities, with f in bit 0. */
  private static final int[] SEVENS = {0b0111, 0b1000, 0b1110, 0b0001};

  /** A balanced four, legal after every six. */
  private static final int NEUTRAL_FOUR = 0b1001 << 6;

  /** The balanced six of D.3, legal before every four but the alternate x.7. */
  private static final int NEUTRAL_SIX = 0b100011;

  /** K28 at positive disparity, after which the four is inverted too. */
  private static final int K28_SIX = 0b000011;

  private SubBlocks() {}

  static int sixRules(int six) {
    int rules = disparityRules(NEUTRAL_FOUR | six);
    for (int form = 0; form < SEVENS.length; form++) {
      rules |= Code8b10b.decode((SEVENS[form] << 6) | six) == Code8b10b.ILLEGAL ? 16 << form : 0;
    }
    return rules;
  }

  static int fourRules(int four) {
    int rules = disparityRules((primary(four) << 6) | NEUTRAL_SIX);
    for (int form = 0; form < SEVENS.length; form++) {
      rules |= four == SEVENS[form] ? 16 << form : 0;
    }
    return rules;
  }

  static int sixValue(int six) {
    int x = Code8b10b.decode(NEUTRAL_FOUR | six) & 31;
    boolean inverts = x != (Code8b10b.decode(NEUTRAL_FOUR | (six ^ 0x3f)) & 31);
    boolean hasK7 = x != 28 && Symbols.exists(Symbols.K | 0xe0 | x);
    return (hasK7 ? 0x80 : 0) | (six == K28_SIX ? 0x40 : 0) | (inverts ? 0x20 : 0) | x;
  }

  /** Takes a four that is not folded, with bit 4 set if it follows K28 at positive disparity. */
  static int fourValue(int index) {
    int four = index < 16 ? index : ~index & 15;
    int y = Code8b10b.decode((primary(four) << 6) | NEUTRAL_SIX) & 0xe0;
    return y | (primary(four) == four ? 0 : 1);
  }

  private static int primary(int four) {
    return four == SEVENS[2] ? SEVENS[0] : four == SEVENS[3] ? SEVENS[1] : four;
  }

  private static int disparityRules(int code) {
    return (Code8b10b.isLegal(code, 1) ? 0 : 4)
        | (Code8b10b.isLegal(code, 0) ? 0 : 2)
        | (~Integer.bitCount(code) & 1);
  }
}
