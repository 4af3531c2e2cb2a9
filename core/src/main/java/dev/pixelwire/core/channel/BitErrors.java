package dev.pixelwire.core.channel;

import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.WireSink;
import dev.pixelwire.core.internal.SplitMix;
import dev.pixelwire.core.spi.BlockStage;

/**
 * Flips each bit of an extent with one probability. The gaps between errors are drawn, from the
 * geometric distribution, so the cost follows the number of errors and not the number of bits.
 */
final class BitErrors extends BlockStage {
  private final Extent extent;
  private final long seed;
  private final InjectionListener listener;
  private final double logOfSurvival;
  private final long[] nextError;

  BitErrors(
      double rate, int lanes, Extent extent, long seed, InjectionListener heard, WireSink next) {
    super(lanes, 0, 0, next);
    this.extent = extent;
    this.seed = seed;
    this.listener = heard;
    this.logOfSurvival = StrictMath.log1p(-rate);
    this.nextError = new long[lanes];
    for (int lane = 0; lane < lanes; lane++) {
      nextError[lane] = extent.has(lane) ? firstErrorFrom(lane, extent.start()) : Long.MAX_VALUE;
    }
  }

  private long firstErrorFrom(int lane, long time) {
    double uniform = ((SplitMix.at(SplitMix.at(seed, lane), time) >>> 11) + 1) * 0x1p-53;
    return time + (long) Math.min(StrictMath.log(uniform) / logOfSurvival, WireFault.MAX_BIT);
  }

  @Override
  protected void edit(long from, WireBits block) {
    long end = Math.min(from + block.length(), extent.end());
    // Errors are taken in time order across the lanes, so a log that is cut short has the first.
    for (int lane = earliestLane(); nextError[lane] < end; lane = earliestLane()) {
      int at = (int) (nextError[lane] - from);
      block.set(lane, at, ~block.get(lane, at));
      listener.onInjection(lane, nextError[lane], 1);
      nextError[lane] = firstErrorFrom(lane, nextError[lane] + 1);
    }
  }

  private int earliestLane() {
    int earliest = 0;
    for (int lane = 1; lane < nextError.length; lane++) {
      if (nextError[lane] < nextError[earliest]) {
        earliest = lane;
      }
    }
    return earliest;
  }
}
