package dev.pixelwire.core;

/** How much of a frame a receiver saw. It says nothing of whether the pixels are right. */
public enum FrameExtent {
  /** Every line, each at full width. */
  WHOLE,
  /**
   * Full lines, but the stream began or ended so close by that lines may be missing, and nothing on
   * the wire has told the height yet. The frame is whole if its height proves to be the mode's.
   */
  UNCERTAIN,
  /** The start or the end of the stream cut lines off. No fault of the transmitter. */
  CUT,
  /** Lines were lost, added or of the wrong width inside the stream. A finding says why. */
  DAMAGED;

  /** Returns whether a frame of {@code height} lines is whole, given the height of the mode. */
  public boolean isWhole(int height, int modeHeight) {
    return this == WHOLE || (this == UNCERTAIN && height >= modeHeight);
  }
}
