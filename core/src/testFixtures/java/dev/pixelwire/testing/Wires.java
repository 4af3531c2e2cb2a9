package dev.pixelwire.testing;

import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.WireSink;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Whole serial streams in memory, for tests of the stages that edit the wire. */
public final class Wires {
  private Wires() {}

  /** Returns lanes of random bits. */
  public static WireBits noise(int lanes, int bits, long seed) {
    WireBits wire = new WireBits(lanes, bits);
    Random random = new Random(seed);
    for (int lane = 0; lane < lanes; lane++) {
      random.nextBytes(wire.lane(lane));
    }
    wire.setLength(bits);
    return wire;
  }

  /** Feeds a stream through a stage, in chunks of one size, and returns what comes out. */
  public static WireBits through(WireBits in, int chunkBits, UnaryOperator<WireSink> stage) {
    WireBits out = new WireBits(in.lanes(), 2 * in.length());
    WireSink head = stage.apply(bits -> out.append(bits, 0, bits.length()));
    WireBits chunk = new WireBits(in.lanes(), chunkBits);
    for (int at = 0; at < in.length(); at += chunkBits) {
      chunk.clear();
      chunk.append(in, at, Math.min(chunkBits, in.length() - at));
      head.accept(chunk);
    }
    head.finish();
    return out;
  }

  /** Returns each lane as a string of 0 and 1, in time order. */
  public static List<String> text(WireBits wire) {
    List<String> lanes = new ArrayList<>();
    for (int lane = 0; lane < wire.lanes(); lane++) {
      StringBuilder bits = new StringBuilder(wire.length());
      for (int time = 0; time < wire.length(); time++) {
        bits.append(wire.get(lane, time));
      }
      lanes.add(bits.toString());
    }
    return lanes;
  }
}
