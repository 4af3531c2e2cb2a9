package dev.pixelwire.displayport.kernel;

import dev.pixelwire.displayport.internal.Code8b10b;
import dev.pixelwire.displayport.internal.Symbols;

/**
 * 8b/10b decoding as tables of sub-blocks, derived from the code groups. "Barred" is two bits: not
 * at positive disparity, and not at negative.
 *
 * <pre>
 * bit            7      6      5      4 |    3     2   |    1      0
 * six rules    the forms of x.7 it bars | flips, twice |    barred
 * four rules   the form of x.7 it is    |    barred    |    0  | flips
 *
 * bit            7   |  6  |        5        | 4 3 2 |  1  | 0
 * six value     Kx.7 | K28 | K28 at positive |       x
 * four value              y                  |   0   | alt | 1       alt: the alternate x.7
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
    int rules = barred(NEUTRAL_FOUR | six) | (Integer.bitCount(six) == 3 ? 0 : 0b1100);
    for (int form = 0; form < SEVENS.length; form++) {
      rules |= Code8b10b.decode((SEVENS[form] << 6) | six) == Code8b10b.ILLEGAL ? 16 << form : 0;
    }
    return rules;
  }

  static int fourRules(int four) {
    int rules = (barred((primary(four) << 6) | NEUTRAL_SIX) << 2) | (Integer.bitCount(four) & 1);
    for (int form = 0; form < SEVENS.length; form++) {
      rules |= four == SEVENS[form] ? 16 << form : 0;
    }
    return rules;
  }

  static int sixValue(int six) {
    int x = Code8b10b.decode(NEUTRAL_FOUR | six) & 31;
    boolean hasK7 = x != 28 && Symbols.exists(Symbols.K | 0xe0 | x);
    boolean k28 = six == K28_SIX || six == (K28_SIX ^ 0x3f);
    return (hasK7 ? 0x80 : 0) | (k28 ? 0x40 : 0) | (six == K28_SIX ? 0x20 : 0) | x;
  }

  /** Takes a four, with bit 4 set if it follows K28 at positive disparity. */
  static int fourValue(int index) {
    int four = index < 16 ? index : ~index & 15;
    int y = Code8b10b.decode((primary(four) << 6) | NEUTRAL_SIX) & 0xe0;
    return y | (primary(four) == four ? 0 : 2) | 1;
  }

  private static int primary(int four) {
    return four == SEVENS[2] ? SEVENS[0] : four == SEVENS[3] ? SEVENS[1] : four;
  }

  private static int barred(int code) {
    return (Code8b10b.isLegal(code, 1) ? 0 : 2) | (Code8b10b.isLegal(code, 0) ? 0 : 1);
  }
}
