package dev.pixelwire.displayport;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.displayport.internal.Code8b10b;
import dev.pixelwire.displayport.internal.Symbols;

/**
 * 8b/10b encoding as a stage of its own, from sym9 to sym10. Each lane starts at negative running
 * disparity.
 *
 * <p>Serves one stream on one thread at a time, and allocates nothing after construction.
 */
public final class Encoder8b10b {
  private final int[] disparity;

  /** Makes a stage for 1, 2 or 4 lanes. */
  public Encoder8b10b(int lanes) {
    this.disparity = new int[DpLink.requireLanes(lanes)];
  }

  /**
   * Appends all of {@code sym9} to {@code sym10}, encoded.
   *
   * @throws IllegalArgumentException for a K code that 8b/10b does not have
   */
  public void encode(LaneWords sym9, LaneWords sym10) {
    Stages.check(disparity.length, sym9, Level.SYM9, sym10, Level.SYM10);
    for (int lane = 0; lane < disparity.length; lane++) {
      disparity[lane] =
          encode(
              sym9.lane(lane), 0, sym9.length(), disparity[lane], sym10.lane(lane), sym10.length());
    }
    sym10.setLength(sym10.length() + sym9.length());
  }

  /** Encodes a run, in place if need be, and returns the running disparity after it. */
  static int encode(short[] symbols, int from, int count, int before, short[] codes, int to) {
    int running = before;
    for (int i = 0; i < count; i++) {
      int symbol = symbols[from + i];
      int code = Code8b10b.encode(symbol, running);
      if (code == 0) {
        throw new IllegalArgumentException("8b/10b has no " + Symbols.codeName(symbol));
      }
      codes[to + i] = (short) code;
      running ^= Code8b10b.flips(symbol);
    }
    return running;
  }
}
