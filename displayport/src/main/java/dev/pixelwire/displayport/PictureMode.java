package dev.pixelwire.displayport;

/** What a receiver must know to turn symbols into pixels. A figure that is not known is 0. */
record PictureMode(int width, int height, int bpc) {
  static final PictureMode NONE = new PictureMode(0, 0, 0);

  /** Returns the pixels on each lane: the last ones may be padding. */
  static int pixelsPerLane(int width, int lanes) {
    return (width + lanes - 1) / lanes;
  }

  /** Returns the pixel symbols of a line on each lane. */
  static int pixelSymbols(int width, int bpc, int lanes) {
    return (pixelsPerLane(width, lanes) * 3 * bpc + 7) / 8;
  }
}
