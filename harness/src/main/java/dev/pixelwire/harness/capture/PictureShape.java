package dev.pixelwire.harness.capture;

/** The size and depth of the pictures in a stream. */
public record PictureShape(int width, int height, int bpc) {
  @Override
  public String toString() {
    return width + "x" + height + " at " + bpc + " bpc";
  }
}
