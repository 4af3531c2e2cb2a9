package dev.pixelwire.displayport.kernel;

import static dev.pixelwire.displayport.kernel.Shapes.WIDTH;

import dev.pixelwire.core.KernelSet;

/** The Vector API kernels. The portable ones take the other depths, and what is left of a run. */
final class VectorDpKernels extends PortableDpKernels {
  private final byte[] sixes = new byte[BATCH + SLACK];
  private final byte[] fours = new byte[BATCH + SLACK];

  private final boolean codesInVectors;

  VectorDpKernels(boolean codesInVectors) {
    this.codesInVectors = codesInVectors;
  }

  /**
   * Returns these kernels, or the portable ones where vectors are too narrow. 8b/10b stays portable
   * before JDK 25: the compiler of JDK 17 does not always inline all of it, and it then allocates.
   */
  static DpKernels orPortable() {
    return Shapes.fitProcessor()
        ? new VectorDpKernels(Runtime.version().feature() >= 25)
        : new PortableDpKernels();
  }

  @Override
  public KernelSet set() {
    return KernelSet.VECTOR;
  }

  @Override
  public void pack(int[] row, int pixelsPerLane, int bpc, byte[][] lanes) {
    if (bpc == 8) {
      VectorPixels.pack(row, pixelsPerLane, lanes);
    } else {
      super.pack(row, pixelsPerLane, bpc, lanes);
    }
  }

  @Override
  public void unpack(byte[][] lanes, int pixelsPerLane, int bpc, int[] row) {
    super.unpack(lanes, bpc == 8 ? VectorPixels.PIXELS : pixelsPerLane, bpc, row);
    if (bpc == 8) {
      VectorPixels.unpack(lanes, pixelsPerLane, row);
    }
  }

  @Override
  public RunKernels runs() {
    return VectorRuns.INSTANCE;
  }

  @Override
  public int encode(byte[] data, int from, int count, int disparity, byte[] wire, int to) {
    if (!codesInVectors) {
      return super.encode(data, from, count, disparity, wire, to);
    }
    int running = disparity;
    for (int done = 0; done < count; done += BATCH) {
      int batch = Math.min(BATCH, count - done);
      running = VectorEncoder.encode(data, from + done, batch, running, sixes, fours);
      VectorEncoder.join(sixes, fours, batch, wire, to + done / 8 * 10);
    }
    return running;
  }

  @Override
  public int decode(
      byte[] wire, int bit, int count, int disparity, byte[] data, byte[] marks, int to) {
    int done = 0;
    int running = disparity;
    while (codesInVectors && count - done >= WIDTH) {
      int batch = Math.min(done == 0 ? FIRST_BATCH : BATCH, (count - done) & -WIDTH);
      VectorDecoder.part(wire, bit + 10 * done, batch, sixes, fours);
      int after = VectorDecoder.check(sixes, fours, batch, running);
      if (after == VectorDecoder.FAULT) {
        break;
      }
      VectorDecoder.decode(sixes, fours, batch, data, marks, to + done);
      running = after;
      done += batch;
    }
    return 2 * done
        + super.decode(wire, bit + 10 * done, count - done, running, data, marks, to + done);
  }
}
