package dev.pixelwire.harness.flow;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.StreamSink;
import dev.pixelwire.core.WireBits;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.OneToOneConcurrentArrayQueue;
import org.jspecify.annotations.Nullable;

/**
 * Runs a source on a thread of its own. Chunks come over in a fixed set of buffers:
 *
 * <pre>
 * source thread --- filled ---&gt; calling thread
 *               &lt;--- empty ---
 * </pre>
 */
final class ReadAhead implements StreamSource {
  private static final int SLOTS = 32;
  private static final long JOIN_MILLIS = 200;

  private final OneToOneConcurrentArrayQueue<Slot> filled =
      new OneToOneConcurrentArrayQueue<>(SLOTS);
  private final OneToOneConcurrentArrayQueue<Slot> empty =
      new OneToOneConcurrentArrayQueue<>(SLOTS);
  private final IdleStrategy readerIdle = backoff();
  private final Thread thread;
  private volatile boolean closed;
  private volatile boolean ended;
  private volatile @Nullable Throwable failure;

  private ReadAhead(StreamSource source) {
    for (int i = 0; i < SLOTS; i++) {
      empty.add(new Slot());
    }
    thread = new Thread(() -> produce(source), "pixelwire-source");
    // A source that waits for standard input cannot be woken, and must not keep the JVM alive.
    thread.setDaemon(true);
  }

  /** Starts the thread, or returns null if the JVM lacks the flag that Agrona's queue needs. */
  static @Nullable ReadAhead start(StreamSource source) {
    if (!Object.class.getModule().isExported("jdk.internal.misc", IdleStrategy.class.getModule())) {
      return null;
    }
    ReadAhead ahead = new ReadAhead(source);
    ahead.thread.start();
    return ahead;
  }

  /** Parks soon and briefly: on two cores, a spinning thread takes time from the JIT compiler. */
  private static IdleStrategy backoff() {
    return new BackoffIdleStrategy(50, 2, 10_000, 100_000);
  }

  private void produce(StreamSource source) {
    try {
      StreamSink sender = new Sender();
      boolean more = true;
      while (more && !closed) {
        more = source.feed(sender);
      }
    } catch (RuntimeException | Error e) {
      failure = e;
    } finally {
      ended = true;
    }
  }

  @Override
  public boolean feed(StreamSink sink) {
    readerIdle.reset();
    while (true) {
      // Read before polling: a chunk is always queued before the end is announced.
      boolean noMoreComing = ended;
      Slot slot = filled.poll();
      if (slot != null) {
        slot.sendTo(sink);
        empty.add(slot);
        return true;
      }
      if (noMoreComing) {
        if (failure instanceof Error error) {
          throw error;
        }
        if (failure instanceof RuntimeException exception) {
          throw exception;
        }
        return false;
      }
      readerIdle.idle();
    }
  }

  @Override
  public void close() {
    closed = true;
    try {
      thread.join(JOIN_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The source thread's end. Once the reader has gone, it drops what it is given. */
  private final class Sender implements StreamSink {
    private final IdleStrategy idle = backoff();

    @Override
    public void accept(LaneWords words) {
      Slot slot = awaitEmpty();
      if (slot != null) {
        filled.add(slot.copy(words));
      }
    }

    @Override
    public void accept(WireBits bits) {
      Slot slot = awaitEmpty();
      if (slot != null) {
        filled.add(slot.copy(bits));
      }
    }

    private @Nullable Slot awaitEmpty() {
      idle.reset();
      Slot slot = empty.poll();
      while (slot == null && !closed) {
        idle.idle();
        slot = empty.poll();
      }
      return slot;
    }

    @Override
    public void finish() {}
  }
}
