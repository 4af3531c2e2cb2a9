package dev.pixelwire.displayport.fault;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.channel.InjectionListener;
import dev.pixelwire.displayport.internal.Code8b10b;

/**
 * Turns one lane's running disparity over, as a glitch in its encoder does. Later code groups
 * follow on from the wrong one, so the stream has exactly one error and every symbol still decodes.
 */
final class DisparityError implements Editor.Edit {
  private final int lane;
  private final InjectionListener listener;
  private boolean turned;

  DisparityError(int lane, InjectionListener listener) {
    this.lane = lane;
    this.listener = listener;
  }

  @Override
  public boolean tryAt(LaneWords held, int at, long origin) {
    int code = held.get(lane, at);
    turned = Code8b10b.decode(code) != Code8b10b.ILLEGAL && otherForm(code) != code;
    if (turned) {
      held.set(lane, at, otherForm(code));
      listener.onInjection(lane, (origin + at) * DpFault.CODE_BITS, DpFault.CODE_BITS);
    }
    return turned;
  }

  @Override
  public void follow(LaneWords held, int from) {
    short[] codes = held.lane(lane);
    for (int at = from; turned && at < held.length(); at++) {
      codes[at] = (short) otherForm(codes[at]);
    }
  }

  /** Returns what stands for a code group at the other running disparity. */
  private static int otherForm(int code) {
    int symbol = Code8b10b.decode(code);
    return symbol == Code8b10b.ILLEGAL
        ? code ^ 0x3ff
        : code ^ Code8b10b.encode(symbol, 0) ^ Code8b10b.encode(symbol, 1);
  }
}
