package dev.pixelwire.lvds;

import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.spi.AutoKernel;
import dev.pixelwire.core.spi.KernelSwitch;
import dev.pixelwire.core.spi.VectorSupport;

/**
 * The hot loops: pixels to the serial bits of the data lanes, and back.
 *
 * <p>One call covers one part of a line: the ports from {@code firstPort} on that take its pixels
 * in turn (see {@link PortOrder}). A kernel works in whole blocks, so it may read and write up to
 * {@link #SLACK_PIXELS} past its pixels, and into the slack of the lanes.
 */
interface LvdsKernels {
  int SLACK_PIXELS = 256;

  /** About 110 frames of 1920x1200: late, since 100 such frames do not repay the warm-up. */
  long VECTOR_FROM_PIXELS = 250_000_000L;

  KernelSwitch PACKING = new KernelSwitch(VECTOR_FROM_PIXELS);
  KernelSwitch UNPACKING = new KernelSwitch(VECTOR_FROM_PIXELS);

  /** Turns pixels into bits. */
  interface Packer {
    /** Writes {@code clocks} words to each data lane from {@code bit} on. Keeps earlier bits. */
    void pack(int[] pixels, int from, int clocks, WireBits out, int firstPort, int bit);
  }

  /** Turns bits into pixels. */
  interface Unpacker {
    /** Reads {@code clocks} words of each data lane. Those of port p start at {@code bits[p]}. */
    void unpack(WireBits in, int firstPort, int[] bits, int clocks, int[] pixels, int to);
  }

  /** Makes a packer that sends the serial word {@code control} along with each pixel. */
  static Packer packer(LvdsLink link, int control, KernelSet kernels) {
    if (kernels == KernelSet.AUTO && VectorSupport.mayUse(kernels)) {
      return autoPacker(link, control, PACKING);
    }
    return useVectors(kernels)
        ? new VectorPacker(link, control)
        : new PortablePacker(link, control);
  }

  static Packer autoPacker(LvdsLink link, int control, KernelSwitch shared) {
    AutoKernel<Packer> auto =
        new AutoKernel<>(
            shared,
            new PortablePacker(link, control),
            () -> packer(link, control, KernelSet.VECTOR));
    int ways = link.portOrder().ways(link.ports());
    return (pixels, from, clocks, out, firstPort, bit) ->
        auto.getFor(clocks * ways).pack(pixels, from, clocks, out, firstPort, bit);
  }

  static Unpacker unpacker(LvdsLink link, KernelSet kernels) {
    if (kernels == KernelSet.AUTO && VectorSupport.mayUse(kernels)) {
      return autoUnpacker(link, UNPACKING);
    }
    return useVectors(kernels) ? new VectorUnpacker(link) : new PortableUnpacker(link);
  }

  static Unpacker autoUnpacker(LvdsLink link, KernelSwitch shared) {
    AutoKernel<Unpacker> auto =
        new AutoKernel<>(
            shared, new PortableUnpacker(link), () -> unpacker(link, KernelSet.VECTOR));
    int ways = link.portOrder().ways(link.ports());
    return (in, firstPort, bits, clocks, pixels, to) ->
        auto.getFor(clocks * ways).unpack(in, firstPort, bits, clocks, pixels, to);
  }

  private static boolean useVectors(KernelSet kernels) {
    return VectorSupport.mayUse(kernels) && VectorPlanes.fitProcessor();
  }
}
