package dev.pixelwire.displayport.fault;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.channel.InjectionListener;
import dev.pixelwire.displayport.internal.Code8b10b;

/**
 * Puts in ten bits that are no code group, form no comma, and leave the disparity as it would be.
 */
final class IllegalCode implements Editor.Edit {
  /** In time order 101111 0101 and 010000 1010: no sub-block has five ones or five zeros. */
  private static final int ENDS_POSITIVE = 0x2bd;

  private static final int ENDS_NEGATIVE = 0x142;

  private final int lane;
  private final InjectionListener listener;
  private int disparity;

  IllegalCode(int lane, InjectionListener listener) {
    this.lane = lane;
    this.listener = listener;
  }

  @Override
  public boolean tryAt(LaneWords held, int at, long origin) {
    track(held, at + 1);
    held.set(lane, at, disparity == 1 ? ENDS_POSITIVE : ENDS_NEGATIVE);
    listener.onInjection(lane, (origin + at) * DpFault.CODE_BITS, DpFault.CODE_BITS);
    return true;
  }

  @Override
  public void follow(LaneWords held, int from) {
    track(held, from);
  }

  private void track(LaneWords held, int clocks) {
    for (int at = 0; at < clocks; at++) {
      disparity = Code8b10b.disparityAfter(held.get(lane, at), disparity);
    }
  }
}
