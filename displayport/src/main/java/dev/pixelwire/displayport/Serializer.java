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
      pack(sym10.lane(lane), 0, count, wire.lane(lane), wire.length());
    }
    wire.setLength(wire.length() + 10 * count);
  }

  /** Packs a run of words. The last four may reach past it, where both buffers have slack. */
  static void pack(short[] codes, int from, int count, byte[] wire, int bit) {
    int shift = bit & 7;
    long carry = wire[bit >>> 3] & ((1 << shift) - 1);
    for (int i = from, at = bit >>> 3; i < from + count; i += 4, at += 5) {
      long four =
          (codes[i] & 0x3ffL)
              | ((codes[i + 1] & 0x3ffL) << 10)
              | ((codes[i + 2] & 0x3ffL) << 20)
              | ((codes[i + 3] & 0x3ffL) << 30);
      Bits.putLong(wire, at, carry | (four << shift));
      carry = four >>> (40 - shift);
    }
  }
}
