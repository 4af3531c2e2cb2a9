package dev.pixelwire.displayport;

import dev.pixelwire.displayport.internal.Keystream;
import dev.pixelwire.displayport.internal.Symbols;
import dev.pixelwire.displayport.internal.VbId;

/**
 * Recovers the scrambler's state without an SR. A source sends one value, mostly 00, for all dummy
 * symbols, so two neighbouring dummies differ just as their key bytes do. Two such pairs fix the
 * position in the key; the pairs after them and the next line's, and each VB-ID, confirm it.
 */
final class KeyFinder {
  /** The symbols ahead do not tell. */
  static final int NOT_FOUND = -1;

  /** More of the stream is needed. */
  static final int WAIT = -2;

  /** The position that stands for no scrambling. */
  static final int UNSCRAMBLED = Keystream.PERIOD;

  private static final int MIN_PAIRS = 4;
  private static final int RUN_PAIRS = 6;
  private static final int LINE_PAIRS = 2 * RUN_PAIRS;
  private static final int MAX_LINES = 8;

  /** Pairs come from the end of a run's first ten: some sources put a spare byte at its start. */
  private static final int RUN_SYMBOLS = 10;

  private final SymbolWindow window;
  private final int[] pairPlaces = new int[LINE_PAIRS * (MAX_LINES + 1)];
  private final byte[] pairDifferences = new byte[pairPlaces.length];
  private final int[] vbIdPlaces = new int[MAX_LINES];
  private final byte[] vbIds = new byte[MAX_LINES];
  private int pairs;
  private int pairsBeforeLine;
  private int lines;
  private int lane;
  private long start;

  KeyFinder(SymbolWindow window) {
    this.window = window;
  }

  /**
   * Returns the position in the key at a time, or one of the constants.
   *
   * @param atBlock whether a VB-ID block starts at that time; otherwise it may lie anywhere
   * @param likely a position that needs no confirming on the next line, or {@link #NOT_FOUND}
   */
  int find(int soundLane, long time, boolean atBlock, int likely) {
    lane = soundLane;
    start = window.clock(lane, time);
    pairs = 0;
    lines = 0;
    pairsBeforeLine = 0;
    long horizon = start + SymbolWindow.MAX_HELD;
    long end = Math.min(horizon, window.end(lane));
    boolean mayGrow = end < horizon && !window.ended();
    boolean dummies = atBlock;
    long at = atBlock ? takeBlock(start) : start;
    while (!isConfirmed()) {
      long bound = dummies ? Math.min(end, at + RUN_SYMBOLS) : end;
      long next = at < end ? window.nextMark(lane, at, bound) : end;
      if (next + 1 >= end && mayGrow) {
        return WAIT;
      }
      int symbol = next < bound ? window.control(lane, next) : 0;
      if (dummies || symbol == Symbols.BE) {
        takePairs(Math.max(at, next - RUN_PAIRS - 1), next);
      }
      if (likely != NOT_FOUND && pairs >= MIN_PAIRS && fits(likely)) {
        return likely;
      }
      if (next + 1 >= end || symbol == Symbols.SR || lines == MAX_LINES) {
        break;
      }
      boolean block = symbol == Symbols.BS && window.mark(lane, next + 1) == 0;
      dummies = block || symbol == Symbols.FS || symbol == Symbols.SE;
      at = block ? takeBlock(next + 1) : Math.min(next + 1, bound);
    }
    return pairs < MIN_PAIRS ? NOT_FOUND : search();
  }

  private boolean isConfirmed() {
    return pairsBeforeLine >= MIN_PAIRS && pairs > pairsBeforeLine;
  }

  /** Notes a VB-ID, and returns the clock after its block. */
  private long takeBlock(long clock) {
    vbIdPlaces[lines] = (int) (clock - start);
    vbIds[lines++] = (byte) window.byteAt(lane, clock);
    pairsBeforeLine = pairs;
    return clock + VbId.blockSymbols(window.lanes());
  }

  private void takePairs(long from, long to) {
    for (long clock = from; clock + 1 < to && pairs < pairsBeforeLine + LINE_PAIRS; clock++) {
      pairPlaces[pairs] = (int) (clock - start);
      pairDifferences[pairs++] =
          (byte) (window.byteAt(lane, clock) ^ window.byteAt(lane, clock + 1));
    }
  }

  private int search() {
    byte[] key = Keystream.table(true);
    for (int at = 0; at < Keystream.PERIOD; at++) {
      if ((key[at] ^ key[at + 1]) == pairDifferences[0]) {
        int position = Math.floorMod(at - pairPlaces[0], Keystream.PERIOD);
        if (fits(position)) {
          return position;
        }
      }
    }
    return fits(UNSCRAMBLED) ? UNSCRAMBLED : NOT_FOUND;
  }

  private boolean fits(int position) {
    byte[] key = Keystream.table(position != UNSCRAMBLED);
    for (int i = 0; i < pairs; i++) {
      int at = (position + pairPlaces[i]) % Keystream.PERIOD;
      if ((key[at] ^ key[at + 1]) != pairDifferences[i]) {
        return false;
      }
    }
    for (int i = 0; i < lines; i++) {
      int vbId = vbIds[i] ^ key[(position + vbIdPlaces[i]) % Keystream.PERIOD];
      if ((vbId & VbId.NOT_PROGRESSIVE) != 0) {
        return false;
      }
    }
    return true;
  }
}
