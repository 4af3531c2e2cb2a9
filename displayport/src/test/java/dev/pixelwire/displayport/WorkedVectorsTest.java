package dev.pixelwire.displayport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.Frame;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Polarity;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.displayport.internal.Code8b10b;
import dev.pixelwire.displayport.internal.Symbols;
import dev.pixelwire.testing.Fixtures;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figures worked from the tables of DisplayPort 1.1a, or taken from other implementations. */
class WorkedVectorsTest {
  private static final String PIXELS_6 = "21 12 3C 05 2A 17 3F 01 30 0C 33 1E 2D 18 07";
  private static final String PIXELS_10 =
      "201 123 3C5 05A 2A7 170 3FF 001 30C 0C3 333 1E1 2D2 184 07B";
  private static final String AUDIO =
      "000335900047F4A8004E3690003613A800993798002532A000E43898001451A8";

  @ParameterizedTest
  @CsvSource({
    "BS, K28.5, 1BC, 17C, 283", "BE, K27.7, 1FB, 05B, 3A4", "FS, K30.7, 1FE, 05E, 3A1",
    "FE, K23.7, 1F7, 057, 3A8", "SS, K28.2, 15C, 2BC, 143", "SE, K29.7, 1FD, 05D, 3A2",
    "SR, K28.0, 11C, 0BC, 343", "BF, K28.3, 17C, 33C, 0C3", "CP, K28.1, 13C, 27C, 183",
    "D10.2, D10.2, 04A, 2AA, 2AA"
  })
  void controlSymbols(
      String name, String codeName, String symbolHex, String negative, String positive) {
    int symbol = Integer.parseInt(symbolHex, 16);
    assertThat(List.of(Symbols.name(symbol), Symbols.codeName(symbol)))
        .containsExactly(name, codeName);
    assertThat(new int[] {Code8b10b.encode(symbol, 0), Code8b10b.encode(symbol, 1)})
        .containsExactly(Wires.hex(negative + " " + positive));
  }

  @ParameterizedTest
  @CsvSource({
    "FFFF, FF 17 C0 14 B2 E7 02 82 72 6E 28 A6 BE 6D BF 8D BE 40 A7 E6 2C D3 E2 B2 07 02 77 2A",
    "FFFE, FF 97 C0 88 12 65 C9 94 BA BB AB 2A 01 14 61 2F"
  })
  void keyBytesAfterSr(String seed, String key) {
    int count = Wires.hex(key).length;
    LaneWords plain = new LaneWords(Level.PLAIN, 1, count + 1);
    plain.set(0, 0, Model.SR);
    plain.setLength(count + 1);
    LaneWords scrambled = new LaneWords(Level.SYM9, 1, count + 1);
    new Scrambler(1, Integer.parseInt(seed, 16)).scramble(plain, scrambled);
    assertThat(Wires.lane(scrambled, 0, 1, count)).containsExactly(Wires.hex(key));
  }

  @ParameterizedTest
  @CsvSource({
    "6, 85 2F 05 A9 7F C1 C0 CC DE B5 81 C0",
    "6, 85 2F 3F 07 0B 58 1C | 16 A5 CC CD E0 00 00",
    "6, 85 2F 2D 60 70 | 16 A5 C0 00 00 | FC 1C 00 00 00 | 33 37 80 00 00",
    "10, 80 52 3F 14 5A A9 D7 0F FC 01 C3 0C 3C CD E1 B4 98 41 EC",
    "10, 80 52 3F 17 FF 00 70 CB 49 84 1E C0 | 16 AA 75 C0 C3 CC DE 10 00 00 00 00",
    "10, 80 52 3F 16 D2 61 07 B0 | 16 AA 75 C0 00 00 00 00 | FF C0 1C 30 00 00 00 00 | 30 F3 37 84 00 00 00 00"
  })
  void aLineOfFivePixels(int bpc, String expected) {
    String[] lanes = expected.split("\\|");
    int[] rgb = Wires.hex(bpc == 6 ? PIXELS_6 : PIXELS_10);
    int[] pixels =
        IntStream.range(0, 5)
            .map(x -> Frame.pack(rgb[3 * x], rgb[3 * x + 1], rgb[3 * x + 2], bpc))
            .toArray();
    DpLink link = DpLink.of(lanes.length, LinkRate.HBR).withBpc(bpc);
    VideoTiming timing = Modes.timing(40_000_000L * lanes.length, 5, 60, 1, 1);
    LaneWords words =
        Fixtures.words(link, timing, Level.PLAIN, List.of(Frame.wrap(pixels, 5, 1, bpc)));

    for (int lane = 0; lane < lanes.length; lane++) {
      assertThat(between(words, lane, Model.BE, Model.BS)).containsExactly(Wires.hex(lanes[lane]));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 24", "4, 6"})
  void theModeOf800x600(int lanes, int pixelSymbolsPerUnit) {
    VideoTiming timing =
        new VideoTiming(
            40_000_000,
            new AxisTiming(800, 40, 128, 88, Polarity.POSITIVE),
            new AxisTiming(2, 1, 4, 23, Polarity.POSITIVE));
    DpLink link = DpLink.of(lanes, LinkRate.HBR).withTransferUnit(54);
    DpReceiver receiver =
        Reception.of(link, Fixtures.words(link, timing, Level.SYM9, Modes.noise(timing, 8, 1)))
            .receiver;

    Msa msa = receiver.msa().orElseThrow();
    assertThat(
            List.of(
                msa.htotal(),
                msa.hstart(),
                msa.vstart(),
                msa.hsyncWidth(),
                msa.vsyncWidth(),
                msa.misc0(),
                msa.misc1()))
        .containsExactly(1056, 216, 27, 128, 4, 0x21, 0);
    assertThat(msa)
        .isEqualTo(link.msa(timing))
        .hasSameHashCodeAs(link.msa(timing))
        .hasToString("800x2 in 1056x30 at 8 bpc, Mvid/Nvid 40000/270000");
    assertThat(msa.pixelClockHz(LinkRate.HBR)).isEqualTo(40_000_000);
    assertThat(receiver.timing()).hasValue(timing.withPixelClockHz(VideoTiming.UNKNOWN_CLOCK));
    DpFacts facts = receiver.facts();
    assertThat(facts.symbolsPerLine().getAverage()).isEqualTo(7128);
    assertThat(facts.pixelSymbolsPerUnit().getAverage()).isEqualTo(pixelSymbolsPerUnit);
    assertThat(List.of(facts.pixelSymbolsPerLine(), facts.msas(), facts.frames(), facts.packets()))
        .containsExactly(2400L / lanes, 1L, 1L, 0L);
    assertThat(facts.scramblerSeed()).hasValue(0xffff);
    assertThat(facts.scramblerRecovered()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "89ABCDEF, 4, 22",
    "45712389, 4, F8",
    "23189567, 4, 27",
    "0, 1, 00",
    "1, 1, 67",
    "2, 1, CE",
    "17, 1, 35",
    "44, 1, 33"
  })
  void packetParity(String bytesLastFirst, int count, String parity) {
    assertThat(PacketCoding.parity(Long.parseLong(bytesLastFirst, 16), count))
        .isEqualTo(Integer.parseInt(parity, 16));
  }

  @ParameterizedTest
  @CsvSource({
    "00 C0 00 60 00 43 F5 A0 A9 00 3E 16 A0 78 00 29 37 A8 23 00 14 58 A8 80 | 02 0E 01 07 00 07 34 98 50 00 46 33 98 E2 00 95 32 90 6E 00 E4 31 98 0B",
    "20 E0 00 0C 10 70 00 06 00 73 45 80 09 00 04 3F 9A 5A 00 6E 36 80 28 00 43 31 9A E7 00 59 27 08 E3 00 92 33 9A 62 00 44 18 88 B0 00 E1 35 9A 08"
  })
  void anAudioPacket(String expected) {
    String[] lanes = expected.split("\\|");
    DpTransmitter transmitter = DpLink.of(lanes.length, LinkRate.RBR).transmitter(Fixtures.TINY);
    transmitter.offer(SecondaryPacket.of(0x00020001, HexFormat.of().parseHex(AUDIO)));
    LaneWords words = new LaneWords(Level.PLAIN, lanes.length, transmitter.maxLineClocks());
    transmitter.startFrame(Frame.allocate(64, 24, 8));
    transmitter.nextLine(words);

    for (int lane = 0; lane < lanes.length; lane++) {
      assertThat(between(words, lane, Model.SS, Model.SE)).containsExactly(Wires.hex(lanes[lane]));
    }
  }

  @Test
  void trainingPatterns() {
    assertThat(period(TrainingPattern.D10_2, Level.SYM10)).containsExactly(0x2aa);
    assertThat(period(TrainingPattern.TPS2, Level.SYM10))
        .containsExactly(Wires.hex("17C 18B 283 18B " + "2AA ".repeat(6)));
    assertThat(period(TrainingPattern.TPS3, Level.SYM9))
        .containsExactly(
            Wires.hex("1BC ".repeat(4) + "4A ".repeat(8) + "1BC 1BC " + "7E ".repeat(20)));
    assertThat(period(TrainingPattern.TPS4, Level.SYM10)).startsWith(0x0bc, 0x17c, 0x283, 0x0bc);
    assertThat(period(TrainingPattern.TPS4, Level.SYM9))
        .startsWith(Wires.hex("11C 1BC 1BC 11C FF 17 C0"));
    assertThat(period(TrainingPattern.TPS4, Level.PLAIN))
        .containsExactly(Wires.hex("11C 1BC 1BC 11C " + "0 ".repeat(248)));
    assertThat(period(TrainingPattern.IDLE, Level.PLAIN))
        .containsExactly(Wires.hex("11C " + "9 0 0 ".repeat(4) + "0 ".repeat(8179)));
  }

  @Test
  void prbs7OnEveryLaneFromTheFirstBit() {
    LaneWords words = new LaneWords(Level.SYM10, 4, 254);
    DpLink.of(4, LinkRate.RBR).patternTransmitter().append(TrainingPattern.PRBS7, 2, words);
    StringBuilder[] lanes = Wires.text(words);

    assertThat(lanes[0]).startsWith("0010000" + "0110000" + "1010001");
    assertThat(lanes[3].substring(60)).startsWith("0010000" + "0110000" + "1010001");
    for (StringBuilder lane : lanes) {
      assertThat(IntStream.range(7, 2540))
          .allMatch(at -> ((lane.charAt(at) ^ lane.charAt(at - 6) ^ lane.charAt(at - 7)) & 1) == 0);
    }
  }

  private static int[] period(TrainingPattern pattern, Level level) {
    return Wires.lanes(Wires.pattern(DpLink.of(1, LinkRate.RBR), pattern, 1, level)).get(0);
  }

  private static int[] between(LaneWords words, int lane, int first, int last) {
    return Arrays.stream(Wires.lanes(words).get(lane))
        .dropWhile(word -> word != first)
        .skip(1)
        .takeWhile(word -> word != last)
        .toArray();
  }
}
