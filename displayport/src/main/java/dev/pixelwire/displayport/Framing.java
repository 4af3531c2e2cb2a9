package dev.pixelwire.displayport;

/** The form of the marker that starts each line's blanking. */
public enum Framing {
  /** One symbol: BS, or SR. */
  DEFAULT,
  /** Four symbols: BS BF BF BS, or SR BF BF SR. */
  ENHANCED
}
