package dev.pixelwire.lvds.skew;

import static dev.pixelwire.lvds.skew.TimedWire.WORD_BITS;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.WireSink;

/**
 * Takes the words of the other ports over into the clock of port 0. It is sampling again, a word at
 * a time: a port's word stands for one period of its own clock, and is needed for all of port 0's
 * period but the tolerance at each end.
 *
 * <pre>
 * port 1     X      word k      X     word k+1
 * port 0   |<-t->|===needed===|<-t->|
 * </pre>
 */
final class PortCrossing extends Strobing {
  private final long tolerance;
  private final int reachWords;

  /** The first and last word that each of port 0's periods sees, as offsets in bits. */
  private final int[] first = new int[BLOCK_BITS / WORD_BITS];

  private final int[] last = new int[BLOCK_BITS / WORD_BITS];

  PortCrossing(TimedWire wire, long toleranceFemtos, FindingListener findings, WireSink next) {
    super(wire, reachWords(wire) * WORD_BITS, SkewRule.PORT_SKEW, findings, next);
    this.tolerance = toleranceFemtos + GRACE_FEMTOS;
    this.reachWords = reachWords(wire);
  }

  /** Returns whether every word of every port is sure to be taken over as it is. */
  static boolean absorbs(TimedWire wire, long toleranceFemtos) {
    return furthestFemtos(wire) <= toleranceFemtos + GRACE_FEMTOS
        && furthestFemtos(wire) + toleranceFemtos < wire.shortestBitFemtos() * WORD_BITS;
  }

  private static int reachWords(TimedWire wire) {
    return (int) (furthestFemtos(wire) / wire.shortestBitFemtos() / WORD_BITS) + 2;
  }

  /** Returns the most by which a port's clock edge can be off port 0's. */
  private static double furthestFemtos(TimedWire wire) {
    LaneTiming reference = wire.lane(wire.clockOf(0));
    double furthest = 0;
    for (int lane = wire.lanesPerPort(); lane < wire.lanes(); lane += wire.lanesPerPort()) {
      LaneTiming clock = wire.lane(wire.clockOf(lane));
      double jitter = clock.jitterPeak() + reference.jitterPeak() + ROUNDING_FEMTOS;
      furthest = Math.max(furthest, Math.abs(clock.delay() - reference.delay()) + jitter);
    }
    return furthest;
  }

  @Override
  protected void edit(long from, WireBits block) {
    for (int port = wire.lanesPerPort(); port < wire.lanes(); port += wire.lanesPerPort()) {
      findOffsets(wire.clockOf(port), from, (block.length() + WORD_BITS - 1) / WORD_BITS);
      for (int lane = port; lane < wire.clockOf(port); lane++) {
        for (int at = 0; at < block.length(); at += Long.SIZE) {
          takeOver(block, lane, from, at);
        }
      }
    }
  }

  private void findOffsets(int clockLane, long from, int words) {
    int reference = wire.clockOf(0);
    int offset = -reachWords * WORD_BITS;
    for (int word = 0; word < words; word++) {
      long rise = from + (long) word * WORD_BITS + RISING_SLOT - WORD_BITS;
      long opens = wire.startFemtos(reference, rise) + tolerance;
      long closes = wire.startFemtos(reference, rise + WORD_BITS) - tolerance;
      while (wire.startFemtos(clockLane, rise + offset + WORD_BITS) <= opens) {
        offset += WORD_BITS;
      }
      first[word] = offset;
      last[word] = offset;
      while (wire.startFemtos(clockLane, rise + last[word] + WORD_BITS) < closes) {
        last[word] += WORD_BITS;
      }
      // Time only goes forward, so the next period opens on this same word or a later one.
      offset -= WORD_BITS;
    }
  }

  /** Takes over 64 bit times, in runs of words that have the same offsets. */
  private void takeOver(WireBits block, int lane, long from, int at) {
    int lastWord = (Math.min(at + Long.SIZE, block.length()) - 1) / WORD_BITS;
    long samples = 0;
    long unstable = 0;
    for (int word = at / WORD_BITS; word <= lastWord; ) {
      int start = word++;
      while (word <= lastWord && first[word] == first[start] && last[word] == last[start]) {
        word++;
      }
      long run = within(at, (long) start * WORD_BITS, (long) word * WORD_BITS);
      samples |= run & read(lane, from + at + first[start]);
      unstable |= run & changes(lane, from + at, first[start], last[start], WORD_BITS);
    }
    settle(block, lane, from, at, samples, unstable);
  }
}
