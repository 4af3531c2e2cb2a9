package dev.pixelwire.core;

/**
 * A picture that is computed for any size and depth. {@link Patterns} has the standard ones, which
 * are safe for threads, allocate nothing and give the same pixels in every release.
 */
@FunctionalInterface
public interface Pattern {
  /**
   * Writes row {@code y} of frame {@code number} to the first {@code width} places of {@code row},
   * packed as in {@link Frame}, with the unused bits zero.
   */
  void drawRow(long number, int y, int width, int height, int bpc, int[] row);

  /** Makes frame {@code number} of the pattern. Allocates the frame. */
  default Frame frame(long number, int width, int height, int bpc) {
    Frame frame = Frame.allocate(width, height, bpc);
    int[] row = new int[width];
    for (int y = 0; y < height; y++) {
      drawRow(number, y, width, height, bpc, row);
      frame.setRow(y, row, 0);
    }
    return frame;
  }
}
