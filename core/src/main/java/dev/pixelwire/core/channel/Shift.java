package dev.pixelwire.core.channel;

import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.WireSink;
import dev.pixelwire.core.spi.BlockStage;
import java.util.Arrays;

/** Makes lanes late or early by whole bits, during an extent. */
final class Shift extends BlockStage {
  private final int[] lateBits;
  private final Extent extent;
  private final InjectionListener listener;

  /** By how much every lane is late, or if negative early: the stream's length changes by it. */
  private final int commonBits;

  private long announcedTo;

  Shift(int[] lateBits, Extent extent, InjectionListener listener, WireSink next) {
    super(lateBits.length, Math.max(0, most(lateBits)), Math.max(0, -least(lateBits)), next);
    this.lateBits = lateBits;
    this.extent = extent;
    this.listener = listener;
    this.commonBits = Math.max(0, least(lateBits)) + Math.min(0, most(lateBits));
  }

  private static int least(int[] values) {
    return Arrays.stream(values).min().orElse(0);
  }

  private static int most(int[] values) {
    return Arrays.stream(values).max().orElse(0);
  }

  /** Alternating bits: in 8b/10b they are valid at any offset, and keep the running disparity. */
  @Override
  protected int outside(int nearest, long time) {
    return (int) time & 1;
  }

  @Override
  protected long outputBits(long inputBits) {
    announceUpTo(inputBits);
    boolean shiftedAtEnd = extent.start() < inputBits && extent.end() >= inputBits;
    return shiftedAtEnd ? Math.max(extent.start(), inputBits + commonBits) : inputBits;
  }

  private void announceUpTo(long time) {
    extent.announce(announcedTo, time, lateBits.length, listener);
    announcedTo = Math.max(announcedTo, time);
  }

  @Override
  protected void edit(long from, WireBits block) {
    announceUpTo(from + block.length());
    for (int lane = 0; lane < block.lanes(); lane++) {
      for (int at = 0; at < block.length() && lateBits[lane] != 0; at += Long.SIZE) {
        long mask = within(from + at, extent.start(), extent.end());
        write(block, lane, at, mask, read(lane, from + at - lateBits[lane]));
      }
    }
  }
}
