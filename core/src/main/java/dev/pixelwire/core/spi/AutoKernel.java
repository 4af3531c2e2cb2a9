package dev.pixelwire.core.spi;

import java.util.function.Supplier;

/**
 * One transmitter's or receiver's kernel under AUTO: portable, until a {@link KernelSwitch} is due.
 */
public final class AutoKernel<K> {
  private final KernelSwitch shared;
  private final Supplier<K> vector;
  private K kernel;
  private boolean switched;

  /** The vector kernel is made only when it is due, as loading its classes takes a while. */
  public AutoKernel(KernelSwitch shared, K portable, Supplier<K> vector) {
    this.shared = shared;
    this.kernel = portable;
    this.vector = vector;
  }

  /** Returns the kernel in use now. */
  public K get() {
    return kernel;
  }

  /** Returns the kernel for some more work, which is counted as the switch counts it. */
  public K getFor(int work) {
    if (!switched && shared.isDueAfter(work)) {
      kernel = vector.get();
      switched = true;
    }
    return kernel;
  }
}
