package dev.pixelwire.displayport.kernel;

import dev.pixelwire.displayport.internal.Symbols;

/**
 * The byte that a receiver keeps beside each symbol's own. It is 0 for sound data, so that runs of
 * data can be skipped a word at a time and lanes compared in bulk.
 *
 * <pre>
 * 00          data
 * 01 to 04    an illegal word: 1 plus its two high bits
 * 05          data at the wrong disparity
 * 06          the word boundary moved here
 * xxx1 xxxx   a K code's byte: bit 4 is set in all twelve
 * xxx0 xxxx   any other value: that K code, at the wrong disparity
 * </pre>
 */
public final class Marks {
  /** The word boundary moved here. */
  public static final int SLIP = 6;

  private static final int DATA_DISPARITY = 5;
  private static final int SOUND_K = 0x10;

  private Marks() {}

  /** Returns the mark of a symbol. */
  public static int of(int symbol, boolean rightDisparity) {
    if (symbol < Symbols.K) {
      return rightDisparity ? 0 : DATA_DISPARITY;
    }
    return symbol & (rightDisparity ? 0xff : 0xff ^ SOUND_K);
  }

  /** Returns the mark of ten bits that are no code group, or of a K code that does not exist. */
  public static int ofIllegal(int word) {
    return 1 + (word >> 8);
  }

  /** Returns whether {@link #ofIllegal} made the mark. */
  public static boolean isIllegal(int mark) {
    return mark != 0 && mark < DATA_DISPARITY;
  }

  /** Returns the word behind a mark and its byte: a symbol, or else what was illegal. */
  public static int word(int mark, int value) {
    return isIllegal(mark) ? ((mark - 1) << 8) | value : control(mark) | value;
  }

  /** Returns a mark's control symbol, or 0 if it has none. */
  public static int control(int mark) {
    return mark <= SLIP ? 0 : Symbols.K | SOUND_K | mark;
  }

  /** Returns whether a mark tells of a fault. */
  public static boolean isFault(int mark) {
    return mark != 0 && (mark & SOUND_K) == 0;
  }
}
