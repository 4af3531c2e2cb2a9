package dev.pixelwire.displayport.kernel;

import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.spi.Streams;

/**
 * The hot loops of the main link. Kernels hold no state. They work in whole groups, so each may
 * read and overwrite up to {@link #SLACK} elements past what it is asked for.
 */
public interface DpKernels {
  /** The spare elements that every array needs at its end. */
  int SLACK = 160;

  /** The symbols of which {@link #encode} takes a whole multiple, at most. */
  int GROUP = 64;

  /** Returns the kernels for a choice. */
  static DpKernels of(KernelSet choice) {
    Streams.mayUseVectors(choice);
    return new PortableDpKernels();
  }

  /** Returns the set that these kernels belong to: never {@link KernelSet#AUTO}. */
  KernelSet set();

  /**
   * Deals a row's pixels out to the lanes, as bytes. The row holds zeros after its last pixel.
   *
   * @param pixelsPerLane the width divided by the lanes, rounded up
   */
  void pack(int[] row, int pixelsPerLane, int bpc, byte[][] lanes);

  /** Undoes {@link #pack}. */
  void unpack(byte[][] lanes, int pixelsPerLane, int bpc, int[] row);

  /** Copies bytes and XORs them with the key on the way. */
  void scramble(byte[] source, int from, byte[] key, int keyAt, byte[] target, int to, int count);

  /** Returns whether bytes equal the key: whether they are scrambled zeros. */
  boolean equalsKey(byte[] source, int from, byte[] key, int keyAt, int count);

  /**
   * Turns data bytes into code groups, packed from byte {@code to} of the wire on. Up to the next
   * multiple of {@link #GROUP} the bytes must be followed by ones that keep the disparity.
   *
   * @return the running disparity afterwards
   */
  int encode(byte[] data, int from, int count, int disparity, byte[] wire, int to);

  /**
   * Turns code groups into bytes and {@link Marks}. It stops anywhere before the first one that is
   * illegal or has the wrong disparity, and may leave the last few.
   *
   * @param disparity 0 or 1
   * @return twice the symbols done, plus the running disparity after them
   */
  int decode(byte[] wire, int bit, int count, int disparity, byte[] data, byte[] marks, int to);
}
