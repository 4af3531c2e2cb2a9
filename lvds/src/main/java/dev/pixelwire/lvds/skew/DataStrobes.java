package dev.pixelwire.lvds.skew;

import static dev.pixelwire.lvds.skew.TimedWire.WORD_BITS;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.WireSink;
import java.util.Arrays;

/**
 * Samples each data lane at the centres of seven equal slots between its clock's rising edges.
 *
 * <pre>
 * lane    X   bit n-1   X    bit n    X   bit n+1   X
 * strobe n                 |-----^-----|
 *                           setup hold      first = n, last = n+1: unstable if they differ
 * </pre>
 *
 * <p>Mostly the first and the last bit in the aperture lie at the same offsets from every strobe,
 * and 64 strobes take a few shifts. Only where jitter or spread can change those offsets are the
 * edges worked out, one by one.
 */
final class DataStrobes extends Strobing {
  /**
   * The bits that a lane's aperture can see, as offsets from the bit that the strobe is meant for.
   *
   * @param steady whether every aperture sees all of them
   */
  private record Reach(int first, int last, boolean steady) {}

  private final long setup;
  private final long hold;
  private final Reach[] reaches;

  // Times for one block, which are worked out when the first lane needs them.
  private final long[] bitClock;
  private final long[] strobes;
  private long bitClockFrom = -1;
  private int strobesOfLane;

  private DataStrobes(
      TimedWire wire,
      long setup,
      long hold,
      Reach[] reaches,
      FindingListener findings,
      WireSink next) {
    super(wire, furthest(reaches), SkewRule.APERTURE, findings, next);
    this.setup = setup;
    this.hold = hold;
    this.reaches = reaches;
    int margin = furthest(reaches) + 2 * WORD_BITS;
    this.bitClock = new long[margin + BLOCK_BITS + margin];
    this.strobes = new long[BLOCK_BITS];
  }

  static DataStrobes of(
      TimedWire wire, Aperture aperture, FindingListener findings, WireSink next) {
    long setup = wire.offsetFemtos("the setup time", aperture.setupPicos()) - GRACE_FEMTOS;
    long hold = wire.offsetFemtos("the hold time", aperture.holdPicos()) - GRACE_FEMTOS;
    Reach[] reaches = new Reach[wire.lanes()];
    Arrays.setAll(reaches, lane -> reach(wire, lane, setup, hold));
    return new DataStrobes(wire, setup, hold, reaches, findings, next);
  }

  private static Reach reach(TimedWire wire, int lane, long setup, long hold) {
    LaneTiming data = wire.lane(lane);
    LaneTiming clock = wire.lane(wire.clockOf(lane));
    long skew = data.delay() - clock.delay();
    double doubt =
        data.jitterPeak() + clock.jitterPeak() + wire.unevennessFemtos() + ROUNDING_FEMTOS;
    int firstLeast = offsetAt(wire, -setup - skew - doubt, false);
    int firstMost = offsetAt(wire, -setup - skew + doubt, true);
    int lastLeast = Math.max(firstLeast, offsetAt(wire, hold - skew - doubt, false));
    int lastMost = Math.max(firstMost, offsetAt(wire, hold - skew + doubt, true));
    return new Reach(firstLeast, lastMost, firstLeast == firstMost && lastLeast == lastMost);
  }

  /** Returns the least or greatest offset of the bit that lies so long after a bit's centre. */
  private static int offsetAt(TimedWire wire, double femtos, boolean greatest) {
    double bit = greatest == (femtos > 0) ? wire.shortestBitFemtos() : wire.longestBitFemtos();
    return (int) Math.floor(femtos / bit + 0.5);
  }

  private static int furthest(Reach[] reaches) {
    return Arrays.stream(reaches).mapToInt(r -> Math.max(-r.first(), r.last())).max().orElse(0);
  }

  @Override
  protected void edit(long from, WireBits block) {
    strobesOfLane = -1;
    for (int lane = 0; lane < block.lanes(); lane++) {
      Reach reach = reaches[lane];
      boolean asSent = lane == wire.clockOf(lane) || (reach.first() == 0 && reach.last() == 0);
      for (int at = 0; at < block.length() && !asSent; at += Long.SIZE) {
        long samples = read(lane, from + at + reach.first());
        long changes = changes(lane, from + at, reach.first(), reach.last(), 1);
        if (reach.steady() || changes == 0) {
          settle(block, lane, from, at, samples, changes);
        } else {
          sampleEach(block, lane, from, at, samples, changes & within(at, 0, block.length()));
        }
      }
    }
  }

  /** Settles the doubtful ones among 64 strobes, those with a change in reach, by edge times. */
  private void sampleEach(WireBits block, int lane, long from, int at, long steady, long doubtful) {
    findStrobes(wire.clockOf(lane), from, block.length());
    Reach reach = reaches[lane];
    long samples = steady;
    long unstable = 0;
    // An edge is in reach of the strobes on both its sides, and its jitter is costly to draw.
    long edgeBit = Long.MIN_VALUE;
    long edge = 0;
    for (long left = doubtful; left != 0; left &= left - 1) {
      int i = Long.numberOfTrailingZeros(left);
      long bit = from + at + i;
      long opens = strobes[at + i] - setup;
      long closes = strobes[at + i] + hold;
      for (long next = bit + reach.first() + 1; next <= bit + reach.last(); next++) {
        long pair = read(lane, next - 1);
        if (((pair ^ (pair >>> 1)) & 1) != 0) {
          edge = next == edgeBit ? edge : edgeFemtos(lane, next);
          edgeBit = next;
          if (edge <= opens) {
            samples ^= 1L << i;
          } else if (edge < closes) {
            unstable |= 1L << i;
          }
        }
      }
    }
    settle(block, lane, from, at, samples, unstable);
  }

  private void findStrobes(int clockLane, long from, int count) {
    if (bitClockFrom != from) {
      bitClockFrom = from;
      int margin = (bitClock.length - BLOCK_BITS) / 2;
      for (int i = 0; i < margin + count + margin; i++) {
        bitClock[i] = wire.bitClockFemtos(from - margin + i);
      }
    }
    if (strobesOfLane == clockLane) {
      return;
    }
    strobesOfLane = clockLane;
    // A block starts with a word, so the clock last rose two bits before it.
    int rise = RISING_SLOT - WORD_BITS;
    for (long rose = edgeFemtos(clockLane, from + rise); rise < count; rise += WORD_BITS) {
      long period = edgeFemtos(clockLane, from + rise + WORD_BITS) - rose;
      for (int slot = Math.max(0, -rise); slot < WORD_BITS && rise + slot < count; slot++) {
        strobes[rise + slot] = rose + period * (2 * slot + 1) / (2 * WORD_BITS);
      }
      rose += period;
    }
  }

  private long edgeFemtos(int lane, long bit) {
    int margin = (bitClock.length - BLOCK_BITS) / 2;
    return wire.startFemtos(lane, bit, bitClock[(int) (bit - bitClockFrom) + margin]);
  }
}
