package dev.pixelwire.core;

/** Takes a stream of lane words, in chunks of any size. Called from one thread at a time. */
@FunctionalInterface
public interface WordSink {
  /** Takes all of a chunk. The sink neither changes nor keeps it. A stream has one level. */
  void accept(LaneWords words);

  /** Ends the stream: whatever was held back is passed on. */
  default void finish() {}
}
