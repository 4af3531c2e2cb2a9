package dev.pixelwire.core.channel;

import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.WireSink;
import dev.pixelwire.core.internal.SplitMix;
import dev.pixelwire.core.spi.BlockStage;

/** The faults that give the bits of an extent other values, and leave their times alone. */
final class Overwrite extends BlockStage {
  /** What takes the place of the bits. */
  enum Effect {
    LOW,
    HIGH,
    INVERSE,
    /** Random bits, of which the first and the last are wrong: the usual sense of a burst. */
    NOISE,
    /** The bits of another lane. */
    EXCHANGE
  }

  private final Effect effect;
  private final Extent extent;
  private final long seed;
  private final InjectionListener listener;

  /** For each lane, the one whose bits it gets in an exchange. */
  private final int[] partners;

  Overwrite(
      Effect effect, int lanes, Extent extent, long seed, InjectionListener heard, WireSink next) {
    super(lanes, 0, 0, next);
    this.effect = effect;
    this.extent = extent;
    this.seed = seed;
    this.listener = heard;
    this.partners = new int[lanes];
    // The lower half of the extent's lanes trades places with the upper half.
    int[] members = new int[lanes];
    int count = 0;
    for (int lane = 0; lane < lanes; lane++) {
      if (extent.has(lane)) {
        members[count++] = lane;
      }
    }
    for (int i = 0; i < count; i++) {
      partners[members[i]] = members[(i + count / 2) % count];
    }
  }

  @Override
  protected void edit(long from, WireBits block) {
    long to = from + block.length();
    extent.announce(from, to, block.lanes(), listener);
    if (extent.start() >= to || extent.end() <= from) {
      return;
    }
    for (int lane = 0; lane < block.lanes(); lane++) {
      for (int at = 0; at < block.length() && extent.has(lane); at += Long.SIZE) {
        long time = from + at;
        write(block, lane, at, within(time, extent.start(), extent.end()), replace(lane, time));
      }
    }
  }

  private long replace(int lane, long time) {
    return switch (effect) {
      case LOW -> 0;
      case HIGH -> -1L;
      case INVERSE -> ~read(lane, time);
      case NOISE -> read(lane, time) ^ burstErrors(lane, time);
      case EXCHANGE -> read(partners[lane], time);
    };
  }

  private long burstErrors(int lane, long time) {
    return SplitMix.at(SplitMix.at(seed, lane), time / Long.SIZE)
        | ~within(time, extent.start() + 1, extent.end() - 1);
  }
}
