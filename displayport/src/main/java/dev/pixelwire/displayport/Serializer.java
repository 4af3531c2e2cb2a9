package dev.pixelwire.displayport;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.internal.Bits;
import dev.pixelwire.core.internal.Require;

/** The serializer as a stage of its own, from sym10 to the wire. It has no state. */
public final class Serializer {
  private Serializer() {}

  /** Appends all of {@code sym10} to {@code wire}, bit 0 of each word first. Allocates nothing. */
  public static void serialize(LaneWords sym10, WireBits wire) {
    Stages.check(wire.lanes(), sym10, Level.SYM10);
    int count = sym10.length();
    Require.inRange("clocks to append", count, 0, (wire.capacity() - wire.length()) / 10);
    for (int lane = 0; lane < wire.lanes(); lane++) {
      short[] codes = sym10.lane(lane);
      // The last four may reach past the length, where both buffers have slack.
      for (int i = 0; i < count; i += 4) {
        long four = 0;
        for (int k = 0; k < 4; k++) {
          four |= (codes[i + k] & 0x3ffL) << (10 * k);
        }
        Bits.poke(wire.lane(lane), wire.length() + 10 * i, four);
      }
    }
    wire.setLength(wire.length() + 10 * count);
  }
}
