package dev.pixelwire.displayport.kernel;

import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.spi.AutoKernel;
import dev.pixelwire.core.spi.KernelSwitch;

/** The portable kernels, until a {@link KernelSwitch} hands over to the vector ones. */
final class AutoDpKernels implements DpKernels {
  /** About 2 round trips of 2560x1440: early, since 100 such frames already repay the warm-up. */
  private static final long VECTOR_FROM_SYMBOLS = 80_000_000L;

  private static final KernelSwitch SWITCH = new KernelSwitch(VECTOR_FROM_SYMBOLS);

  private final AutoKernel<DpKernels> auto;

  AutoDpKernels() {
    this(SWITCH);
  }

  AutoDpKernels(KernelSwitch shared) {
    // Not a method reference, which would load the vector classes now.
    auto = new AutoKernel<>(shared, new PortableDpKernels(), () -> VectorDpKernels.orPortable());
  }

  @Override
  public KernelSet set() {
    return auto.get().set();
  }

  @Override
  public void pack(int[] row, int from, int pixelsPerLane, int bpc, byte[][] lanes) {
    auto.get().pack(row, from, pixelsPerLane, bpc, lanes);
  }

  @Override
  public void unpack(byte[][] lanes, int pixelsPerLane, int bpc, int[] row) {
    auto.get().unpack(lanes, pixelsPerLane, bpc, row);
  }

  @Override
  public RunKernels runs() {
    return auto.get().runs();
  }

  @Override
  public int encode(
      byte[] data,
      ControlSymbols controls,
      int from,
      int count,
      int disparity,
      byte[] wire,
      int to) {
    return auto.getFor(count).encode(data, controls, from, count, disparity, wire, to);
  }

  @Override
  public int decode(
      byte[] wire, int bit, int count, int disparity, byte[] data, byte[] marks, int to) {
    int result = auto.get().decode(wire, bit, count, disparity, data, marks, to);
    auto.getFor(result >> 1);
    return result;
  }
}
