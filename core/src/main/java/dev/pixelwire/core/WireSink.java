package dev.pixelwire.core;

/** Takes the serial wire, in chunks cut at any bit. Called from one thread at a time. */
@FunctionalInterface
public interface WireSink {
  /** Takes all of a chunk. The sink neither changes nor keeps it. */
  void accept(WireBits bits);

  /** Ends the stream: whatever was held back is passed on. */
  default void finish() {}
}
