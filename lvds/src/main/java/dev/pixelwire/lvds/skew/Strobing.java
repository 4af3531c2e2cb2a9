package dev.pixelwire.lvds.skew;

import static dev.pixelwire.lvds.skew.TimedWire.WORD_BITS;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.WireSink;
import dev.pixelwire.core.internal.SplitMix;
import dev.pixelwire.core.spi.BlockStage;

/**
 * What the receiver's two ranks of flip-flops share: each looks at a lane for a while, and gets an
 * unpredictable bit if the lane changes meanwhile.
 */
abstract class Strobing extends BlockStage {
  /** The clock lane rises at the start of this slot of a word. */
  static final int RISING_SLOT = 5;

  /**
   * An edge this near the border of an aperture counts as outside it, so that a skew of exactly the
   * stated margin passes whichever way its times are rounded.
   */
  static final long GRACE_FEMTOS = 10;

  /** More than the rounding of an edge and a strobe to whole femtoseconds can add up to. */
  static final long ROUNDING_FEMTOS = 5;

  final TimedWire wire;
  private final SkewRule rule;
  private final FindingListener findings;
  private final long[] violations;
  private final long[] noiseSeeds;

  Strobing(TimedWire wire, int reachBits, SkewRule rule, FindingListener findings, WireSink next) {
    super(wire.lanes(), reachBits, reachBits, next);
    this.wire = wire;
    this.rule = rule;
    this.findings = findings;
    this.violations = new long[wire.lanes()];
    this.noiseSeeds = new long[wire.lanes()];
    for (int lane = 0; lane < noiseSeeds.length; lane++) {
      noiseSeeds[lane] = noiseSeed(wire.seed(), rule, lane);
    }
  }

  /** Returns the seed of a lane's unpredictable bits, which is none of the jitter's seeds. */
  static long noiseSeed(long seed, SkewRule rule, int lane) {
    return SplitMix.at(SplitMix.at(seed, rule == SkewRule.APERTURE ? -2 : -3), lane);
  }

  final long violations(int lane) {
    return violations[lane];
  }

  /** Marks those of 64 bit times at which the lane differs among some offsets, a step apart. */
  final long changes(int lane, long time, int firstOffset, int lastOffset, int step) {
    long first = read(lane, time + firstOffset);
    long changes = 0;
    for (int offset = firstOffset + step; offset <= lastOffset; offset += step) {
      changes |= first ^ read(lane, time + offset);
    }
    return changes;
  }

  /** Stores 64 samples, with the unstable ones made unpredictable, counted and reported. */
  final void settle(WireBits block, int lane, long from, int at, long samples, long unstable) {
    long time = from + at;
    write(block, lane, at, -1L, samples);
    long violated = unstable & within(at, 0, block.length());
    if (violated == 0) {
      return;
    }
    write(block, lane, at, violated, SplitMix.at(noiseSeeds[lane], time / Long.SIZE));
    violations[lane] += Long.bitCount(violated);
    if (findings != FindingListener.IGNORE) {
      int column = lane - lane / wire.lanesPerPort();
      for (; violated != 0; violated &= violated - 1) {
        long bit = time + Long.numberOfTrailingZeros(violated);
        findings.onFinding(
            rule,
            bit / WORD_BITS,
            column,
            FindingListener.NOWHERE,
            FindingListener.NOWHERE,
            WORD_BITS - 1 - bit % WORD_BITS);
      }
    }
  }
}
