package dev.pixelwire.harness.format.image;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.VideoLine;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One row of a picture in any format: of int pixels where the format allows, since they are
 * quicker.
 */
public final class PixelRow {
  final PictureShape shape;

  /** The pixels, or for a wide format room to draw RGB in. */
  final int[] narrow;

  final long @Nullable [] wide;

  /** Makes a row for pictures of that shape. */
  public PixelRow(PictureShape shape) {
    this.shape = shape;
    this.narrow = new int[shape.width()];
    this.wide = shape.format().isWide() ? new long[shape.width()] : null;
  }

  /** Returns a pixel of a line as it came, never its RGB preview. */
  public static long pixelOf(VideoLine line, int x) {
    long[] pixels = line.widePixels();
    return pixels == null ? line.pixels()[x] : pixels[x];
  }

  /** Returns a pixel. */
  public long pixel(int x) {
    return wide == null ? narrow[x] : wide[x];
  }

  /** Takes a row of a frame, whose unused bits must be zero. */
  public void load(Frame frame, int y) {
    if (wide == null) {
      frame.getRow(y, narrow, 0);
    } else {
      frame.getWideRow(y, wide, 0);
    }
  }

  /** Puts this row into a frame. */
  public void store(Frame frame, int y) {
    if (wide == null) {
      frame.setRow(y, narrow, 0);
    } else {
      frame.setWideRow(y, wide, 0);
    }
  }

  /** Returns the first column in which a line of the same encoding and depth differs, or -1. */
  public int mismatch(VideoLine line) {
    return wide == null
        ? Arrays.mismatch(narrow, 0, narrow.length, line.pixels(), 0, line.width())
        : Arrays.mismatch(
            wide, 0, wide.length, Objects.requireNonNull(line.widePixels()), 0, line.width());
  }

  /** Returns in how many columns a line of this shape is the same. */
  public int countEqual(VideoLine line) {
    int equal = 0;
    if (wide == null) {
      int[] pixels = line.pixels();
      for (int x = 0; x < narrow.length; x++) {
        equal += narrow[x] == pixels[x] ? 1 : 0;
      }
    } else {
      for (int x = 0; x < wide.length; x++) {
        equal += wide[x] == pixelOf(line, x) ? 1 : 0;
      }
    }
    return equal;
  }
}
