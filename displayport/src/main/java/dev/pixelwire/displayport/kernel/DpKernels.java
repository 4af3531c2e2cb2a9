package dev.pixelwire.displayport.kernel;

import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.spi.VectorSupport;

/**
 * The hot loops of the main link. No result depends on an earlier call, but a set serves one
 * thread. They work in whole groups, so each may read and overwrite up to {@link #SLACK} elements
 * past what it is asked for.
 */
public interface DpKernels {
  /** The spare elements that every array needs at its end. */
  int SLACK = 160;

  /** The symbols of which {@link #encode} takes a whole multiple, at most. */
  int GROUP = 64;

  /** The code groups that {@link #decode} checks together: it stops within so many of a fault. */
  int DECODE_STEP = PortableDecoder.STEP;

  /** Returns the kernels for a choice. */
  static DpKernels of(KernelSet choice) {
    if (!VectorSupport.mayUse(choice)) {
      return new PortableDpKernels();
    }
    // The vector classes are loaded only from here on: without their module they cannot be.
    return choice == KernelSet.AUTO ? new AutoDpKernels() : VectorDpKernels.orPortable();
  }

  /** Returns the set that is in use now: never {@link KernelSet#AUTO}. */
  KernelSet set();

  /**
   * Deals a row's pixels out to the lanes, as bytes. The row starts at {@code from}, and holds
   * zeros after its last pixel if that does not end a byte on every lane.
   *
   * @param pixelsPerLane the width divided by the lanes, rounded up
   */
  void pack(int[] row, int from, int pixelsPerLane, int bpc, byte[][] lanes);

  /** Undoes {@link #pack}. */
  void unpack(byte[][] lanes, int pixelsPerLane, int bpc, int[] row);

  /** Returns the scrambler of the set that is in use now. */
  RunKernels runs();

  /**
   * Turns the rest of a stretch of symbols into code groups, packed from byte {@code to} of the
   * wire on. Up to the next multiple of {@link #GROUP} the bytes must be followed by ones that keep
   * the disparity.
   *
   * @param data the bytes, with {@linkplain ControlSymbols#standIn stand-ins} for the control
   *     symbols
   * @return the running disparity afterwards
   */
  int encode(
      byte[] data,
      ControlSymbols controls,
      int from,
      int count,
      int disparity,
      byte[] wire,
      int to);

  /**
   * Turns code groups into bytes and {@link Marks}. It stops anywhere before the first one that is
   * illegal or has the wrong disparity, and may leave the last few.
   *
   * @param disparity 0 or 1
   * @return twice the symbols done, plus the running disparity after them
   */
  int decode(byte[] wire, int bit, int count, int disparity, byte[] data, byte[] marks, int to);
}
