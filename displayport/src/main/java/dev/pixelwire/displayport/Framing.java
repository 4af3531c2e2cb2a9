package dev.pixelwire.displayport;

import java.util.Locale;

/** The form of the marker that starts each line's blanking. */
public enum Framing {
  /** One symbol: BS, or SR. */
  DEFAULT,
  /** Four symbols: BS BF BF BS, or SR BF BF SR. */
  ENHANCED;

  /** Returns the name used on the command line and in manifests, such as {@code enhanced}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the symbols that a marker takes on each lane. */
  public int markerSymbols() {
    return this == DEFAULT ? 1 : 4;
  }
}
