package dev.pixelwire.harness.link.lvds.inspect;

import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.Mapping;
import dev.pixelwire.lvds.Signal;

/** Where DE, HS and VS lie in a lane's word. */
public final class ControlBit {
  private ControlBit() {}

  /** Returns a signal's bit. Slot 0 is sent first, and is the word's top bit. */
  public static int of(LvdsLink link, Signal signal) {
    return Mapping.SLOTS - 1 - link.slotOf(signal);
  }
}
