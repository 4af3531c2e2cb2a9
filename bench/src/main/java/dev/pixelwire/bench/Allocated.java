package dev.pixelwire.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Counts what the measured code allocates. JMH's profiler also counts what JMH itself does. */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class Allocated {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final long WARM_UP_LIMIT_NANOS = 30_000_000_000L;

  public long allocatedBytes;
  public long frames;

  /** Repeats work until it allocates nothing, which is when vector kernels have been compiled. */
  static void warmUp(Runnable frame) {
    long start = System.nanoTime();
    long before;
    do {
      before = THREADS.getCurrentThreadAllocatedBytes();
      frame.run();
    } while (THREADS.getCurrentThreadAllocatedBytes() > before
        && System.nanoTime() - start < WARM_UP_LIMIT_NANOS);
  }

  /** Starts an iteration. */
  @Setup(Level.Iteration)
  public void reset() {
    allocatedBytes = 0;
    frames = 0;
  }

  void begin() {
    allocatedBytes -= THREADS.getCurrentThreadAllocatedBytes();
  }

  void end() {
    allocatedBytes += THREADS.getCurrentThreadAllocatedBytes();
    frames++;
  }
}
