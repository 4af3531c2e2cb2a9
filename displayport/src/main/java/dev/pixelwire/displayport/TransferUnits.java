package dev.pixelwire.displayport;

import dev.pixelwire.displayport.internal.Symbols;
import java.util.Arrays;

/**
 * The transfer units of a picture line, which are the same on every line. Places count from the
 * symbol after BE. The arrays are shared, and only read.
 *
 * <pre>
 * | pixel symbols | FS | dummies | FE |      a fill of one symbol is FE alone
 * </pre>
 */
final class TransferUnits {
  private final int size;
  private final int symbols;
  private final int[] firsts;
  private final int[] controlPlaces;
  private final byte[] controlSymbols;

  TransferUnits(int size, LinePlan plan) {
    this.size = size;
    this.symbols = plan.activeSymbols();
    int full = plan.fullUnits();
    this.firsts = new int[full + 2];
    Arrays.setAll(firsts, unit -> unit <= full ? plan.pixelSymbolsIn(unit) : plan.pixelSymbols());
    int[] places = new int[2 * full];
    byte[] codes = new byte[2 * full];
    int controls = 0;
    for (int unit = 0; unit < full; unit++) {
      int fill = size - (firsts[unit + 1] - firsts[unit]);
      if (fill > 1) {
        places[controls] = (unit + 1) * size - fill;
        codes[controls++] = (byte) Symbols.FS;
      }
      if (fill > 0) {
        places[controls] = (unit + 1) * size - 1;
        codes[controls++] = (byte) Symbols.FE;
      }
    }
    this.controlPlaces = Arrays.copyOf(places, controls);
    this.controlSymbols = Arrays.copyOf(codes, controls);
  }

  /** Returns the symbols of a full unit. */
  int size() {
    return size;
  }

  /** Returns the units, with the last, which stops at its last pixel symbol. */
  int count() {
    return firsts.length - 1;
  }

  /** Returns the symbols of all units together. */
  int symbols() {
    return symbols;
  }

  /** Returns, for each unit and for the end, how many pixel symbols come before it. */
  int[] firsts() {
    return firsts;
  }

  int[] controlPlaces() {
    return controlPlaces;
  }

  byte[] controlSymbols() {
    return controlSymbols;
  }
}
