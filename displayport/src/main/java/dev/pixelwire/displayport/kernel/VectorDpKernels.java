package dev.pixelwire.displayport.kernel;

import static dev.pixelwire.displayport.kernel.Shapes.WIDTH;

import dev.pixelwire.core.KernelSet;
import org.jspecify.annotations.Nullable;

/** The Vector API kernels. The portable ones take the other depths, and what is left of a run. */
final class VectorDpKernels extends PortableDpKernels {
  // No byte arrays: a loop that stores to one has to load its byte tables anew on each turn.
  private final int[] sixes = new int[BATCH / Integer.BYTES];
  private final int[] fours = new int[BATCH / Integer.BYTES];
  private final long[] sixCodes = new long[BATCH / Long.BYTES];
  private final long[] fourIndices = new long[BATCH / Long.BYTES];

  /** Null where it does not suit, so that its tables are not built in vain. */
  private final @Nullable VectorOnePass onePass =
      WIDTH == 64 && Runtime.version().feature() >= 25 ? new VectorOnePass() : null;

  /** Returns these kernels, or the portable ones where vectors are too narrow. */
  static DpKernels orPortable() {
    return Shapes.fitProcessor() ? new VectorDpKernels() : new PortableDpKernels();
  }

  @Override
  public KernelSet set() {
    return KernelSet.VECTOR;
  }

  @Override
  public void pack(int[] row, int from, int pixelsPerLane, int bpc, byte[][] lanes) {
    if (onePass != null) {
      // In a frame's own array the next row follows.
      int width = pixelsPerLane * lanes.length;
      onePass.readAhead(row, from + width, width);
    }
    if (bpc == 8) {
      VectorPixels.pack(row, from, pixelsPerLane, lanes);
    } else {
      super.pack(row, from, pixelsPerLane, bpc, lanes);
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
  public int encode(
      byte[] data,
      ControlSymbols controls,
      int from,
      int count,
      int disparity,
      byte[] wire,
      int to) {
    if (onePass != null) {
      return onePass.encode(data, controls, from, count, disparity, wire, to);
    }
    int running = disparity;
    for (int done = 0; done < count; done += BATCH) {
      int batch = Math.min(BATCH, count - done);
      running = VectorEncoder.encode(data, from + done, batch, running, sixCodes, fourIndices);
      VectorEncoder.join(
          sixCodes, fourIndices, controls, from + done, batch, wire, to + done / 8 * 10);
    }
    return running;
  }

  @Override
  public int decode(
      byte[] wire, int bit, int count, int disparity, byte[] data, byte[] marks, int to) {
    int result =
        onePass != null
            ? VectorOnePass.decode(wire, bit, count, disparity, data, marks, to)
            : decodeInPasses(wire, bit, count, disparity, data, marks, to);
    int done = result >> 1;
    return 2 * done
        + super.decode(wire, bit + 10 * done, count - done, result & 1, data, marks, to + done);
  }

  private int decodeInPasses(
      byte[] wire, int bit, int count, int disparity, byte[] data, byte[] marks, int to) {
    int done = 0;
    int running = disparity;
    while (count - done >= WIDTH) {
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
    return 2 * done + running;
  }
}
