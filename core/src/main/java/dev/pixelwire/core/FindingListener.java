package dev.pixelwire.core;

/** Hears of each protocol violation, as primitives, on the thread that feeds the receiver. */
@FunctionalInterface
public interface FindingListener {
  /** Stands for a lane, frame or line that is not known or does not apply. */
  int NOWHERE = -1;

  /** Drops every finding. */
  FindingListener IGNORE = (rule, clock, lane, frame, line, value) -> {};

  /**
   * Reports one violation.
   *
   * @param clock link clocks from the start of the stream, from 0: the line of a hex file, less 1
   * @param lane numbered as the columns of a hex file of words, or {@link #NOWHERE}
   * @param frame as {@link VideoLine#frame()}; vertical blanking belongs to the frame that follows
   * @param line the picture line, or {@link #NOWHERE} in vertical blanking
   * @param value a figure that {@link Rule#describe} explains
   */
  void onFinding(Rule rule, long clock, int lane, long frame, int line, long value);
}
