package dev.pixelwire.displayport;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.WireBits;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Streams as plain lists and strings, to compare them and to cut them about. */
final class Wires {
  private Wires() {}

  /** Returns each lane's code groups as a string of 0 and 1 in time order. */
  static StringBuilder[] text(LaneWords sym10) {
    StringBuilder[] lanes = new StringBuilder[sym10.lanes()];
    for (int lane = 0; lane < lanes.length; lane++) {
      lanes[lane] = new StringBuilder();
      for (int bit = 0; bit < 10 * sym10.length(); bit++) {
        lanes[lane].append((char) ('0' + ((sym10.get(lane, bit / 10) >> (bit % 10)) & 1)));
      }
    }
    return lanes;
  }

  /** Returns the wire for as long as every lane has bits. */
  static WireBits bits(StringBuilder... lanes) {
    int length = Arrays.stream(lanes).mapToInt(StringBuilder::length).min().orElseThrow();
    WireBits wire = new WireBits(lanes.length, length);
    for (int lane = 0; lane < lanes.length; lane++) {
      for (int bit = 0; bit < length; bit++) {
        wire.set(lane, bit, lanes[lane].charAt(bit));
      }
    }
    wire.setLength(length);
    return wire;
  }

  static void flip(StringBuilder lane, int bit) {
    lane.setCharAt(bit, (char) (lane.charAt(bit) ^ 1));
  }

  /** Flips, drops, adds and overwrites bits. */
  static WireBits damaged(StringBuilder[] lanes, Random random, int faults) {
    for (int i = 0; i < faults; i++) {
      StringBuilder lane = lanes[random.nextInt(lanes.length)];
      int at = random.nextInt(lane.length() - 30);
      int length = 1 + random.nextInt(24);
      switch (random.nextInt(6)) {
        case 0 -> lane.delete(at, at + length).append("0".repeat(length));
        case 1 -> lane.insert(at, lane.substring(at, at + length));
        case 2 -> lane.replace(at, at + length, "1".repeat(length));
        default -> flip(lane, at);
      }
    }
    return bits(lanes);
  }

  /** Returns the first bit time at which a lane of the wire differs from the text, or -1. */
  static int mismatch(WireBits wire, int from, StringBuilder[] lanes) {
    for (int bit = 0; bit < lanes[0].length(); bit++) {
      for (int lane = 0; lane < lanes.length; lane++) {
        if (wire.get(lane, from + bit) != lanes[lane].charAt(bit) - '0') {
          return bit;
        }
      }
    }
    return wire.length() == from + lanes[0].length() ? -1 : lanes[0].length();
  }

  static List<int[]> lanes(LaneWords words) {
    return IntStream.range(0, words.lanes())
        .mapToObj(lane -> lane(words, lane, 0, words.length()))
        .toList();
  }

  static int[] lane(LaneWords words, int lane, int from, int count) {
    return IntStream.range(from, from + count).map(clock -> words.get(lane, clock)).toArray();
  }

  static LaneWords cut(LaneWords words, int from, int to) {
    LaneWords part = new LaneWords(words.level(), words.lanes(), to - from);
    part.append(words, from, to - from);
    return part;
  }

  static LaneWords join(LaneWords first, LaneWords second) {
    LaneWords both = new LaneWords(first.level(), first.lanes(), first.length() + second.length());
    both.append(first, 0, first.length());
    both.append(second, 0, second.length());
    return both;
  }

  /** Returns one stream up to a clock, and another from there on. */
  static LaneWords splice(LaneWords first, int clock, LaneWords second) {
    return join(cut(first, 0, clock), cut(second, clock, second.length()));
  }

  /** Returns periods of a pattern. */
  static LaneWords pattern(DpLink link, TrainingPattern pattern, int periods, Level level) {
    LaneWords words = new LaneWords(level, link.lanes(), periods * pattern.periodClocks());
    link.patternTransmitter().append(pattern, periods, words);
    return words;
  }

  /** Reads words written in hex, a space apart. */
  static int[] hex(String words) {
    return Arrays.stream(words.trim().split("\\s+"))
        .mapToInt(word -> Integer.parseInt(word, 16))
        .toArray();
  }
}
