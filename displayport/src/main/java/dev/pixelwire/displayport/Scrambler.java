package dev.pixelwire.displayport;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.displayport.internal.Keystream;
import dev.pixelwire.displayport.internal.Symbols;
import java.util.Arrays;

/**
 * The scrambler as a stage of its own, between the levels plain and sym9, either way. Each lane is
 * timed from its own SR, so skew does not matter; before its first SR a lane passes unchanged.
 *
 * <p>Serves one stream on one thread at a time, and allocates nothing after construction.
 */
public final class Scrambler {
  private static final int NO_KEY = -1;

  private final int seedPosition;
  private final int[] keyAt;

  /** Makes a stage for 1, 2 or 4 lanes, with the value that SR loads. */
  public Scrambler(int lanes, int seed) {
    this.seedPosition = Keystream.positionOf(DpLink.requireSeed(seed));
    this.keyAt = new int[DpLink.requireLanes(lanes)];
    Arrays.fill(keyAt, NO_KEY);
  }

  /** Appends all of {@code plain} to {@code sym9}, scrambled. */
  public void scramble(LaneWords plain, LaneWords sym9) {
    Stages.check(keyAt.length, plain, Level.PLAIN, sym9, Level.SYM9);
    apply(plain, sym9);
  }

  /** Appends all of {@code sym9} to {@code plain}, descrambled. */
  public void descramble(LaneWords sym9, LaneWords plain) {
    Stages.check(keyAt.length, sym9, Level.SYM9, plain, Level.PLAIN);
    apply(sym9, plain);
  }

  private void apply(LaneWords in, LaneWords out) {
    byte[] key = Keystream.table(true);
    for (int lane = 0; lane < keyAt.length; lane++) {
      short[] source = in.lane(lane);
      short[] target = out.lane(lane);
      int at = keyAt[lane];
      for (int i = 0; i < in.length(); i++) {
        int symbol = source[i];
        boolean keyed = symbol < Symbols.K && at != NO_KEY;
        target[out.length() + i] = (short) (keyed ? symbol ^ (key[at] & 0xff) : symbol);
        if (symbol == Symbols.SR) {
          at = seedPosition;
        } else if (at != NO_KEY && ++at == Keystream.PERIOD) {
          at = 0;
        }
      }
      keyAt[lane] = at;
    }
    out.setLength(out.length() + in.length());
  }
}
