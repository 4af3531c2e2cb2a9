package dev.pixelwire.core.channel;

import dev.pixelwire.core.WireSink;
import dev.pixelwire.core.internal.Require;

/** Lanes of unequal length, in whole bit times: DisplayPort's inter-lane skew. */
public final class LaneDelay {
  private LaneDelay() {}

  /**
   * Makes a stage that delays each lane. A delayed lane opens with alternating bits (D10.2 in
   * 8b/10b), and the stream ends when the least delayed lane does. Threads, allocation and chunks
   * are as for the stages of {@link WireFault}.
   *
   * @param bits each lane's delay, 0 to {@link WireFault#MAX_SLIP_BITS}
   */
  public static WireSink stage(int[] bits, WireSink next) {
    int[] delays = bits.clone();
    for (int delay : delays) {
      Require.inRange("a lane's delay in bits", delay, 0, WireFault.MAX_SLIP_BITS);
    }
    return new Shift(delays, Extent.EVERYWHERE, InjectionListener.IGNORE, next);
  }
}
