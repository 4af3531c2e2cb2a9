package dev.pixelwire.harness.check;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.VideoLine;
import dev.pixelwire.harness.format.image.PictureSet;
import dev.pixelwire.harness.format.image.PictureShape;
import dev.pixelwire.harness.format.image.PixelRow;

/**
 * Expects numbered pictures in order. Where frames may have been lost, at the start of a stream or
 * after a broken frame, it finds its place again by the content.
 */
public final class PictureSequence implements Expectation {
  /** How many frames of noise a capture may have missed. */
  private static final int NOISE_REACH = 1024;

  private final PictureSet pictures;
  private final PictureShape shape;
  private final int reach;
  private final PixelRow candidate;
  private boolean placeKnown;

  /** The number of the picture that the latest frame is held against. */
  long current = -1;

  /** That of the first whole frame, or -1. */
  long firstWhole = -1;

  /** Expects picture 0 first. */
  public PictureSequence(ExpectedPictures expected, PictureShape shape) {
    this.pictures = expected.pictures();
    this.shape = shape;
    // A match with noise cannot be chance. Other pictures are never skipped, since that could hide
    // frames that come in the wrong order.
    this.reach = expected.isNoise() ? NOISE_REACH : 0;
    this.candidate = new PixelRow(shape);
  }

  @Override
  public boolean beginFrame(VideoLine first) {
    long next = current + 1;
    current = next;
    if (!placeKnown && !resembles(first, next)) {
      for (long number = Math.max(0, next - 1); number <= next + reach; number++) {
        if (resembles(first, number)) {
          current = number;
          break;
        }
      }
    }
    return true;
  }

  Frame picture(long number) {
    return pictures.frame(number, shape);
  }

  private boolean resembles(VideoLine line, long number) {
    pictures.drawRow(number, line.y(), candidate);
    int equal = candidate.countEqual(line);
    return reach > 0 ? 2 * equal > shape.width() : equal == shape.width();
  }

  @Override
  public void row(int y, PixelRow row) {
    pictures.drawRow(current, y, row);
  }

  @Override
  public void endFrame(boolean whole) {
    placeKnown = whole;
    if (whole && firstWhole < 0) {
      firstWhole = current;
    }
  }
}
