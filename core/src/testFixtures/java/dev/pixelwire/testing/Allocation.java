package dev.pixelwire.testing;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Measures what a piece of work allocates on the calling thread. */
public final class Allocation {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final int CLEAN_RUNS = 5;
  private static final long WARM_UP_LIMIT_NANOS = 90_000_000_000L;

  private Allocation() {}

  /**
   * Repeats the work until five runs in a row allocate nothing, and then returns 0. Vector code
   * allocates until it is compiled, so only after a long wait does this return a run's bytes.
   */
  public static long bytesOnceWarm(Runnable work) {
    long start = System.nanoTime();
    for (int clean = 0; clean < CLEAN_RUNS; ) {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      work.run();
      long bytes = THREADS.getCurrentThreadAllocatedBytes() - before;
      if (bytes > 0 && System.nanoTime() - start > WARM_UP_LIMIT_NANOS) {
        return bytes;
      }
      clean = bytes == 0 ? clean + 1 : 0;
    }
    return 0;
  }
}
