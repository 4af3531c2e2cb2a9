package dev.pixelwire.core;

/** The level of a sync signal during its pulse. */
public enum Polarity {
  /** High during the pulse: {@code +hsync} in a modeline. */
  POSITIVE,
  /** Low during the pulse: {@code -hsync} in a modeline. */
  NEGATIVE
}
