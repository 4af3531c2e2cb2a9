package dev.pixelwire.core;

/** Takes a stream at any level. One stream comes either as words or as bits, never as both. */
public interface StreamSink extends WordSink, WireSink {
  @Override
  void finish();
}
