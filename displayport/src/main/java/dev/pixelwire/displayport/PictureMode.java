package dev.pixelwire.displayport;

import dev.pixelwire.core.PixelFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a receiver must know to turn symbols into pixels. A figure that is not known is 0. */
record PictureMode(int width, int height, PixelFormat format) {
  static final PictureMode NONE = new PictureMode(0, 0, PixelFormat.rgb(8));

  /** Returns the pixels on each lane: the last ones may be padding. */
  static int pixelsPerLane(int width, int lanes) {
    return (width + lanes - 1) / lanes;
  }

  /** Returns the pixel symbols of a line on each lane. */
  static int pixelSymbols(int width, PixelFormat format, int lanes) {
    return (pixelsPerLane(width, lanes) * format.bitsPerPixel() + 7) / 8;
  }

  // Written out, since linking a record's own would slow a short run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PictureMode that
        && width == that.width
        && height == that.height
        && format.equals(that.format);
  }

  @Override
  public int hashCode() {
    return Objects.hash(width, height, format);
  }
}
