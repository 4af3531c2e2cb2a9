package dev.pixelwire.harness.flow;

import dev.pixelwire.core.StreamSink;
import java.util.function.BooleanSupplier;

/** Runs a source into a sink, on one thread or with the two overlapped on two. */
public final class Pipeline {
  private Pipeline() {}

  /** Passes the whole stream and finishes the sink. */
  public static void run(StreamSource source, StreamSink sink, int threads) {
    run(source, sink, threads, () -> false);
  }

  /**
   * Passes the stream until it ends, which finishes the sink, or until {@code enough} says so. The
   * sink and {@code enough} stay on the calling thread. A failure on either side ends both, and is
   * thrown here; the sink first gets all that came before a source's failure.
   */
  public static void run(
      StreamSource source, StreamSink sink, int threads, BooleanSupplier enough) {
    try (ReadAhead ahead = threads > 1 ? ReadAhead.start(source) : null) {
      StreamSource feeding = ahead == null ? source : ahead;
      while (!enough.getAsBoolean()) {
        if (!feeding.feed(sink)) {
          sink.finish();
          return;
        }
      }
    }
  }
}
