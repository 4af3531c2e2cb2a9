package dev.pixelwire.lvds.skew;

import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.internal.SplitMix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The sampler done slowly: a list of each lane's transitions, searched for every strobe. */
final class EdgeListModel {
  /** A flip-flop's input: its level at first, and the sorted times at which it changes. */
  private record Signal(int initial, List<Long> edges) {
    int edgesUpTo(long time) {
      return -Collections.binarySearch(edges, time, (edge, key) -> edge <= key ? -1 : 1) - 1;
    }

    /** Returns the level throughout an open interval, or -1 if it changes. */
    int during(long opens, long closes) {
      int before = edgesUpTo(opens + Strobing.GRACE_FEMTOS);
      return edgesUpTo(closes - Strobing.GRACE_FEMTOS - 1) > before ? -1 : initial ^ (before & 1);
    }
  }

  /** Each violation, as rule, clock, column and bit of the word. */
  final List<String> violations = new ArrayList<>();

  private final TimedWire wire;
  private final int perPort;

  EdgeListModel(TimedWire wire, int lanesPerPort) {
    this.wire = wire;
    this.perPort = lanesPerPort;
  }

  /** Returns when a lane's own port's clock rises for the last time before a word starts. */
  private long rise(int lane, long word) {
    return wire.startFemtos(lane - lane % perPort + perPort - 1, 7 * word - 2);
  }

  WireBits sample(WireBits sent, long setupFemtos, long holdFemtos) {
    WireBits read = copy(sent);
    for (int lane = 0; lane < sent.lanes(); lane++) {
      if (lane % perPort == perPort - 1) {
        continue;
      }
      List<Long> edges = new ArrayList<>();
      for (int bit = 1; bit < sent.length(); bit++) {
        if (sent.get(lane, bit) != sent.get(lane, bit - 1)) {
          edges.add(wire.startFemtos(lane, bit));
        }
      }
      Signal signal = new Signal(sent.get(lane, 0), edges);
      for (int bit = 0; bit < sent.length(); bit++) {
        long rose = rise(lane, (bit + 2) / 7);
        long period = rise(lane, (bit + 2) / 7 + 1) - rose;
        long strobe = rose + period * (2 * ((bit + 2) % 7) + 1) / 14;
        store(
            read,
            lane,
            bit,
            signal.during(strobe - setupFemtos, strobe + holdFemtos),
            SkewRule.APERTURE);
      }
    }
    return read;
  }

  /** Has each slot of the other ports' words as a signal that port 0's clock samples. */
  WireBits cross(WireBits sampled, long limitFemtos) {
    WireBits read = copy(sampled);
    int length = sampled.length();
    for (int lane = perPort; lane < sampled.lanes(); lane++) {
      for (int slot = 0; slot < 7 && lane % perPort != perPort - 1; slot++) {
        List<Long> edges = new ArrayList<>();
        for (int bit = slot; bit < length + 7; bit += 7) {
          if (held(sampled, lane, bit) != held(sampled, lane, bit - 7)) {
            edges.add(rise(lane, bit / 7));
          }
        }
        Signal signal = new Signal(sampled.get(lane, 0), edges);
        for (int bit = slot; bit < length; bit += 7) {
          int level =
              signal.during(rise(0, bit / 7) + limitFemtos, rise(0, bit / 7 + 1) - limitFemtos);
          store(read, lane, bit, level, SkewRule.PORT_SKEW);
        }
      }
    }
    return read;
  }

  private static int held(WireBits wire, int lane, int bit) {
    return wire.get(lane, Math.max(0, Math.min(bit, wire.length() - 1)));
  }

  private void store(WireBits read, int lane, int bit, int level, SkewRule rule) {
    long noise = SplitMix.at(Strobing.noiseSeed(wire.seed(), rule, lane), bit / 64) >>> (bit % 64);
    read.set(lane, bit, level < 0 ? (int) noise : level);
    if (level < 0) {
      violations.add(rule + " " + bit / 7 + " " + (lane - lane / perPort) + " " + (6 - bit % 7));
    }
  }

  private static WireBits copy(WireBits wire) {
    WireBits copy = new WireBits(wire.lanes(), wire.length());
    copy.append(wire, 0, wire.length());
    return copy;
  }
}
