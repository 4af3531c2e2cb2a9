package dev.pixelwire.displayport.internal;

/** The link symbols of DisplayPort 1.1a, as 9-bit words: the byte, and bit 8 for a K code. */
public final class Symbols {
  /** The bit that marks a control symbol. */
  public static final int K = 0x100;

  /** Blanking start, K28.5. */
  public static final int BS = 0x1bc;

  /** Blanking end, K27.7. */
  public static final int BE = 0x1fb;

  /** Fill start, K30.7. */
  public static final int FS = 0x1fe;

  /** Fill end, K23.7. */
  public static final int FE = 0x1f7;

  /** Secondary data start, K28.2. */
  public static final int SS = 0x15c;

  /** Secondary data end, K29.7. */
  public static final int SE = 0x1fd;

  /** Scrambler reset, K28.0. */
  public static final int SR = 0x11c;

  /** The filler of an enhanced marker, K28.3. */
  public static final int BF = 0x17c;

  /** Stands for BF under content protection, K28.1. */
  public static final int CP = 0x13c;

  /** Alternating bits at either running disparity: what TPS1 repeats. */
  public static final int D10_2 = 0x4a;

  /** The data symbol that follows each comma of TPS2. */
  public static final int D11_6 = 0xcb;

  /** The markers from one SR to the next. */
  public static final int MARKERS_PER_RESET = 512;

  /** The symbols by which each lane lags the one before it. */
  public static final int LANE_SKEW = 2;

  private Symbols() {}

  /** Returns whether 8b/10b has a code for the symbol: all data, and twelve K codes. */
  public static boolean exists(int symbol) {
    return symbol < K
        || (symbol & 31) == 28
        || symbol == BE
        || symbol == FS
        || symbol == FE
        || symbol == SE;
  }

  /** Returns whether the symbol opens a line's marker. */
  public static boolean isMarker(int symbol) {
    return symbol == BS || symbol == SR;
  }

  /** Returns whether the symbol may stand inside an enhanced marker. */
  public static boolean isMarkerFiller(int symbol) {
    return symbol == BF || symbol == CP;
  }

  /** Returns the 8b/10b name, such as {@code K28.5} or {@code D10.2}. */
  public static String codeName(int symbol) {
    return (symbol >= K ? "K" : "D") + (symbol & 31) + "." + ((symbol >> 5) & 7);
  }

  /** Returns DisplayPort's name for a control symbol, such as {@code BS}, or else the code name. */
  public static String name(int symbol) {
    return switch (symbol) {
      case BS -> "BS";
      case BE -> "BE";
      case FS -> "FS";
      case FE -> "FE";
      case SS -> "SS";
      case SE -> "SE";
      case SR -> "SR";
      case BF -> "BF";
      case CP -> "CP";
      default -> codeName(symbol);
    };
  }
}
