package dev.pixelwire.lvds;

import static dev.pixelwire.lvds.Mapping.SLOTS;

/** A link's mapping, with data mirror applied, as the bit positions that kernels are built from. */
final class SlotMap {
  /** Every usual mapping has DE, HS and VS on this lane. */
  static final int CONTROL_LANE = 2;

  final int lanes;
  final int deLane;

  // The bits of the control signals in a serial word.
  final int de;
  final int hs;
  final int vs;

  /** For each bit of a pixel: its lane times 7, plus its slot on the wire. */
  private final int[] places;

  SlotMap(LvdsLink link) {
    lanes = link.bitTable().lanes();
    places = new int[3 * link.bpc()];
    for (int place = 0; place < lanes * SLOTS; place++) {
      Signal signal = link.signal(place / SLOTS, place % SLOTS);
      if (signal.isColour()) {
        places[signal.pixelBit(link.bpc())] = place;
      }
    }
    deLane = link.bitTable().laneOf(Signal.DE);
    de = 1 << link.slotOf(Signal.DE);
    hs = 1 << link.slotOf(Signal.HS);
    vs = 1 << link.slotOf(Signal.VS);
  }

  int pixelBits() {
    return places.length;
  }

  int laneOf(int pixelBit) {
    return places[pixelBit] / SLOTS;
  }

  int slotOf(int pixelBit) {
    return places[pixelBit] % SLOTS;
  }
}
