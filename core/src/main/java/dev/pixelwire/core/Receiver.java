package dev.pixelwire.core;

import java.util.Optional;

/**
 * Turns a stream back into picture lines. It knows only the wire: word boundary, lane alignment and
 * timing come from the bits, and the stream may start anywhere.
 *
 * <p>Results do not depend on how the stream is cut into chunks. A protocol violation goes to the
 * {@link FindingListener}, and decoding goes on. Listeners are called on the feeding thread.
 *
 * <p>Belongs to one thread at a time. {@code accept} and {@code finish} allocate nothing, on a
 * damaged stream either; vector kernels allocate until the JIT compiler has compiled them.
 */
public interface Receiver extends StreamSink {
  /**
   * Returns the timing last measured or signalled, or nothing if the stream has not shown it yet.
   * Its pixel clock is {@link VideoTiming#UNKNOWN_CLOCK}, since bits carry no time. Allocates.
   */
  Optional<VideoTiming> timing();
}
