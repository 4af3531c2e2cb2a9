package dev.pixelwire.displayport.fault;

import static dev.pixelwire.displayport.internal.Symbols.BE;
import static dev.pixelwire.displayport.internal.Symbols.BF;
import static dev.pixelwire.displayport.internal.Symbols.BS;
import static dev.pixelwire.displayport.internal.Symbols.FE;
import static dev.pixelwire.displayport.internal.Symbols.FS;
import static dev.pixelwire.displayport.internal.Symbols.LANE_SKEW;
import static dev.pixelwire.displayport.internal.Symbols.SR;
import static dev.pixelwire.displayport.internal.Symbols.SS;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.channel.InjectionListener;
import java.util.Arrays;

/**
 * The faults of a framer, as changes to plain symbols. An index is a clock of lane 0; what belongs
 * to it on lane n comes 2n clocks later.
 */
final class SymbolEdits {
  /** More than a marker, a VB-ID block or an MSA takes on the last lane. */
  static final int AHEAD_CLOCKS = 64;

  private static final int MSA_GROUP_BYTES = 9;
  private static final int VBID_BLOCK_SYMBOLS = 12;

  private final int lanes;
  private final int markerSymbols;
  private final InjectionListener listener;

  SymbolEdits(int lanes, boolean enhanced, InjectionListener listener) {
    this.lanes = lanes;
    this.markerSymbols = enhanced ? 4 : 1;
    this.listener = listener;
  }

  boolean missingSr(LaneWords held, int at, long origin) {
    if (!isMarker(held, at) || held.get(0, at) != SR) {
      return false;
    }
    for (int lane = 0; lane < lanes; lane++) {
      int first = at + LANE_SKEW * lane;
      held.set(lane, first, BS);
      held.set(lane, first + markerSymbols - 1, BS);
      report(lane, origin + first, markerSymbols);
    }
    return true;
  }

  boolean corruptVbid(int lane, LaneWords held, int at, long origin) {
    return isMarker(held, at) && flip(held, lane, at + markerSymbols, 0x01, origin);
  }

  boolean corruptMsa(MsaField field, LaneWords held, int at, long origin) {
    int offset = 2 + field.group / lanes * MSA_GROUP_BYTES + field.offset;
    return fits(held, at + offset)
        && held.get(0, at) == SS
        && held.get(0, at + 1) == SS
        && flip(held, field.group % lanes, at + offset, field.lowestBit, origin);
  }

  /**
   * Moves the marker that ends a line, with its VB-ID block, over the line's last pixel symbols.
   * Dummies take up the slack, so that the next line is on time.
   */
  boolean shortLine(int symbols, LaneWords held, int at, long origin) {
    if (held.get(0, at) != BE) {
      return false;
    }
    int marker = at;
    while (marker < held.length() && !isMarker(held, marker)) {
      marker++;
    }
    int cut = marker < held.length() ? cutBefore(held.lane(0), at, marker, symbols) : -1;
    if (cut < 0) {
      return false;
    }
    int moved = markerSymbols + VBID_BLOCK_SYMBOLS / lanes;
    for (int lane = 0; lane < lanes; lane++) {
      short[] words = held.lane(lane);
      int skew = LANE_SKEW * lane;
      System.arraycopy(words, marker + skew, words, cut + skew, moved);
      Arrays.fill(words, cut + skew + moved, marker + skew + moved, (short) 0);
      report(lane, origin + cut + skew, marker - cut + moved);
    }
    return true;
  }

  /** Returns the index after the last pixel symbol that stays, or -1 if none would. */
  private static int cutBefore(short[] words, int start, int end, int symbols) {
    int total = 0;
    for (int at = nextPixelSymbol(words, start, end);
        at < end;
        at = nextPixelSymbol(words, at, end)) {
      total++;
    }
    int last = start;
    for (int kept = 0; kept < total - symbols; kept++) {
      last = nextPixelSymbol(words, last, end);
    }
    return last == start ? -1 : last + 1;
  }

  private static int nextPixelSymbol(short[] words, int after, int end) {
    int at = after + 1;
    for (boolean inFill = false; at < end && (inFill || words[at] == FS || words[at] == FE); at++) {
      inFill = words[at] != FE;
    }
    return at;
  }

  /** Returns whether a marker starts here, and all lanes of it and its VB-ID block are held. */
  private boolean isMarker(LaneWords held, int at) {
    int symbol = held.get(0, at);
    return (symbol == BS || symbol == SR)
        && fits(held, at + markerSymbols + VBID_BLOCK_SYMBOLS / lanes - 1)
        && (markerSymbols == 1 || held.get(0, at + 1) == BF);
  }

  private boolean fits(LaneWords held, int at) {
    return at + LANE_SKEW * (lanes - 1) < held.length();
  }

  private boolean flip(LaneWords held, int lane, int at, int bits, long origin) {
    int index = at + LANE_SKEW * lane;
    held.set(lane, index, held.get(lane, index) ^ bits);
    report(lane, origin + index, 1);
    return true;
  }

  private void report(int lane, long clock, int symbols) {
    listener.onInjection(lane, clock * DpFault.CODE_BITS, (long) symbols * DpFault.CODE_BITS);
  }
}
