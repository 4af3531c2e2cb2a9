package dev.pixelwire.harness.fuzz;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.Frame;
import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Patterns;
import dev.pixelwire.core.Polarity;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.DpTransmitter;
import dev.pixelwire.displayport.Encoder8b10b;
import dev.pixelwire.displayport.Framing;
import dev.pixelwire.displayport.LinkRate;
import dev.pixelwire.displayport.Scrambler;
import dev.pixelwire.displayport.SecondaryPacket;
import dev.pixelwire.displayport.TrainingPattern;
import dev.pixelwire.displayport.internal.Symbols;
import dev.pixelwire.testing.Fixtures;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Feeds the DisplayPort receiver a spoilt stream, whole and in chunks, which must give the same.
 * Byte 0 picks the link, byte 1 the chunk size and byte 2 where the capture starts. Each further
 * four bytes are an edit:
 *
 * <pre>
 * | kind: 3 bits, all lanes: 1, lane: 2 | clock: 16 bits | value |
 * </pre>
 *
 * Kinds 0 to 3 change symbols before the scrambler, and the others change the wire.
 */
public final class DpReceiverFuzz {
  private static final int MOST_BYTES = 3 + 4 * 200;
  private static final int CLOCKS = 2048;
  private static final int[] CONTROLS =
      IntStream.range(Symbols.K, 2 * Symbols.K).filter(Symbols::exists).toArray();
  private static final VideoTiming TIMING =
      new VideoTiming(
          40_000_000,
          new AxisTiming(13, 3, 3, 3, Polarity.POSITIVE),
          new AxisTiming(3, 0, 1, 1, Polarity.NEGATIVE));

  private DpReceiverFuzz() {}

  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length < 3) {
      return;
    }
    DpLink link =
        DpLink.of(1 << ((input[0] & 3) % 3), LinkRate.RBR)
            .withTransferUnit(32)
            .withFraming(Framing.values()[(input[0] >> 2) & 1])
            .withScrambling((input[0] & 8) == 0);
    LaneWords symbols = video(link, (input[0] & 16) != 0);
    int end = Math.min(input.length, MOST_BYTES) - 3;
    for (int at = 3; at < end; at += 4) {
      editSymbols(symbols, input, at);
    }
    WireBits bits = wire(link, encode(link, symbols), input, end);
    ReceiverLog.compareChunked(
        (input[0] & 32) == 0 ? link : link.withAssumedMode(13, 0, 8),
        bits,
        1 + 3 * (input[1] & 0xff));
  }

  public static List<byte[]> seeds() {
    return IntStream.range(0, 64)
        .mapToObj(
            i -> new byte[] {(byte) i, 40, (byte) (i % 3 * i), (byte) (i << 2), 1, 9, (byte) i})
        .toList();
  }

  private static LaneWords video(DpLink link, boolean trained) {
    DpTransmitter transmitter = link.transmitter(TIMING, KernelSet.PORTABLE);
    LaneWords plain = new LaneWords(Level.PLAIN, link.lanes(), CLOCKS);
    transmitter.patterns().append(TrainingPattern.TPS2, trained ? 8 : 0, plain);
    transmitter.offer(SecondaryPacket.of(0x00011744, new byte[16]));
    Frame frame = Patterns.noise(1).frame(0, 13, 3, 8);
    Fixtures.sendAll(transmitter, List.of(frame, frame, frame), () -> transmitter.nextLine(plain));
    return plain;
  }

  private static void editSymbols(LaneWords symbols, byte[] input, int at) {
    int kind = kind(input, at);
    int value = input[at + 3] & 0xff;
    for (int lane = 0; lane < symbols.lanes() && kind < 4; lane++) {
      int clock = place(input, at) % symbols.length() + Symbols.LANE_SKEW * lane;
      short[] words = symbols.lane(lane);
      int rest = symbols.length() - clock - value;
      if (!touches(input, at, lane)) {
        continue;
      }
      if (kind < 2) {
        words[clock] = (short) (kind == 0 ? value : CONTROLS[value % CONTROLS.length]);
      } else if (rest > 0) {
        // Cuts a stretch out, or repeats it.
        int skip = kind == 2 ? value : 0;
        System.arraycopy(words, clock + skip, words, clock + value - skip, rest);
      }
    }
  }

  private static LaneWords encode(DpLink link, LaneWords plain) {
    LaneWords sym9 = new LaneWords(Level.SYM9, link.lanes(), CLOCKS);
    new Scrambler(link.lanes(), link.scramblerSeed()).scramble(plain, sym9);
    for (int lane = 0; lane < link.lanes() && !link.scrambling(); lane++) {
      System.arraycopy(plain.lane(lane), 0, sym9.lane(lane), 0, plain.length());
    }
    LaneWords sym10 = new LaneWords(Level.SYM10, link.lanes(), CLOCKS);
    new Encoder8b10b(link.lanes()).encode(sym9, sym10);
    return sym10;
  }

  /** Kind 4 flips a bit, 5 holds the lane low, 6 drops bits and 7 adds some. */
  private static WireBits wire(DpLink link, LaneWords sym10, byte[] input, int end) {
    WireBits bits = new WireBits(link.lanes(), 10 * CLOCKS);
    int length = bits.capacity();
    for (int lane = 0; lane < link.lanes(); lane++) {
      StringBuilder text = new StringBuilder();
      for (int bit = 7 * (input[2] & 0xff); bit < 10 * sym10.length(); bit++) {
        text.append((sym10.get(lane, bit / 10) >> (bit % 10)) & 1);
      }
      for (int at = 3; at < end && text.length() > 0; at += 4) {
        int bit = place(input, at) % text.length();
        int count = input[at + 3] & 0xff;
        switch (touches(input, at, lane) ? kind(input, at) : 0) {
          case 4 -> text.setCharAt(bit, (char) (text.charAt(bit) ^ 1));
          case 5 -> text.replace(bit, bit + count, "0".repeat(count));
          case 6 -> text.delete(bit, bit + count);
          case 7 -> text.insert(bit, "01".repeat(count), 0, 2 * count - count % 2);
          default -> {}
        }
      }
      length = Math.min(length, text.length());
      for (int bit = 0; bit < length; bit++) {
        bits.set(lane, bit, text.charAt(bit));
      }
    }
    bits.setLength(length);
    return bits;
  }

  private static int kind(byte[] input, int at) {
    return (input[at] >> 5) & 7;
  }

  private static boolean touches(byte[] input, int at, int lane) {
    return (input[at] & 0x10) != 0 || ((input[at] >> 2) & 3) == lane;
  }

  private static int place(byte[] input, int at) {
    return ((input[at + 1] & 0xff) << 8) | (input[at + 2] & 0xff);
  }
}
