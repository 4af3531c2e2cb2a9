package dev.pixelwire.harness.format.image;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.PixelFormat;
import dev.pixelwire.core.PixelFormat.Encoding;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The size and pixel format of a picture. */
public record PictureShape(int width, int height, PixelFormat format) {
  /** The most pixels that a picture may have: twice those of 8K. */
  public static final long MAX_PIXELS = 1L << 26;

  /** Makes the shape of an RGB picture. */
  public PictureShape(int width, int height, int bpc) {
    this(width, height, PixelFormat.rgb(bpc));
  }

  /** Returns the shape of a frame. */
  public static PictureShape of(Frame frame) {
    return new PictureShape(frame.width(), frame.height(), frame.format());
  }

  /** Returns the bits of a sample. */
  public int bpc() {
    return format.bpc();
  }

  /** Returns whether another has the same size, encoding and depth, whatever its labels. */
  public boolean sameLayout(PictureShape other) {
    return hasSizeOf(other) && format.sameLayout(other.format);
  }

  /** Makes a frame of this shape. */
  public Frame allocate() {
    return Frame.allocate(width, height, format);
  }

  boolean isYcbcr() {
    return format.encoding() != Encoding.RGB;
  }

  boolean hasSizeOf(PictureShape other) {
    return width == other.width && height == other.height;
  }

  long pixels() {
    return (long) width * height;
  }

  /** Returns width and height, as in "64x24". */
  String size() {
    return width + "x" + height;
  }

  @Override
  public String toString() {
    return size() + " at " + format;
  }

  // Written out, since linking a record's own would slow a short run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PictureShape that && hasSizeOf(that) && format.equals(that.format);
  }

  @Override
  public int hashCode() {
    return Objects.hash(width, height, format);
  }
}
