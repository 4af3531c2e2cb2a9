package dev.pixelwire.core;

/** Takes the picture from a receiver, on the thread that feeds it. */
public interface VideoListener {
  /** Takes one picture line. A line that the start or the end of the stream cut is not passed. */
  void onLine(VideoLine line);

  /**
   * Ends the frame whose lines were just passed. Called once for each frame that showed a line.
   *
   * @param height the last line's {@link VideoLine#y()} plus 1
   */
  void onFrameEnd(int height, FrameExtent extent);
}
