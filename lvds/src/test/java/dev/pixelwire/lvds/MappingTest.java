package dev.pixelwire.lvds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.Frame;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Polarity;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.testing.Fixtures;
import dev.pixelwire.testing.Wires;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Bits against datasheets and against words seen on other transmitters' wires. */
class MappingTest {
  /** The table in the M240J2-L01 datasheet: odd port, then even port. NA is sent low. */
  private static final String DATASHEET =
      """
      OG0 OR5 OR4 OR3 OR2 OR1 OR0
      OB1 OB0 OG5 OG4 OG3 OG2 OG1
      DE NA NA OB5 OB4 OB3 OB2
      NA OB7 OB6 OG7 OG6 OR7 OR6
      EG0 ER5 ER4 ER3 ER2 ER1 ER0
      EB1 EB0 EG5 EG4 EG3 EG2 EG1
      DE NA NA EB5 EB4 EB3 EB2
      NA EB7 EB6 EG7 EG6 ER7 ER6""";

  @Test
  void everyBitIsWhereTheDatasheetHasIt() {
    LvdsLink link = LvdsLink.of(Mapping.VESA_24, 2).withSyncMode(SyncMode.DE_ONLY);
    for (int i = 0; i < 48; i++) {
      // The first pixel is the odd one.
      String name = "" + "OE".charAt(i / 24) + "BGR".charAt(i % 24 / 8) + i % 8;
      int[] pixels = new int[2];
      pixels[i / 24] = 1 << (i % 24);
      String expected =
          DATASHEET
              .replaceAll(name + "|DE", "1")
              .replaceAll("[A-Z]{2}\\d?", "0")
              .replace(" ", "")
              .lines()
              .map(bits -> "%02x".formatted(Integer.parseInt(bits, 2)))
              .collect(Collectors.joining(" "));

      assertThat(lastWords(link, Polarity.NEGATIVE, pixels)).as(name).isEqualTo(expected);
    }
  }

  /** The last two were seen with their reserved bits set, which we send as 0. */
  @ParameterizedTest
  @CsvSource({
    "JEIDA_18, 0x2a, 0x33, 0x01, POSITIVE, 6a 39 40, 6a 39 40",
    "VESA_24, 0xcf, 0x15, 0x2d, POSITIVE, 4f 2a 4b 03, 4f 2a 4b 03",
    "JEIDA_24, 0xd6, 0x42, 0x1b, NEGATIVE, 35 48 71 7a, 35 48 71 3a",
    "JEIDA_30, 0x1c7, 0x227, 0x212, NEGATIVE, 1c 31 78 45 6f, 1c 31 78 05 2f"
  })
  void wordsOfOtherTransmittersAreSentAndRead(
      Mapping mapping, int red, int green, int blue, Polarity sync, String seen, String sent) {
    LvdsLink link = LvdsLink.of(mapping, 1);
    int pixel = Frame.pack(red, green, blue, link.bpc());
    LaneWords words = new LaneWords(Level.WORDS, mapping.lanes(), 3);
    for (int lane = 0; lane < mapping.lanes(); lane++) {
      words.set(lane, 1, Integer.parseInt(seen.substring(3 * lane, 3 * lane + 2), 16));
    }
    words.setLength(3);

    assertThat(lastWords(link, sync, pixel)).isEqualTo(sent);
    assertThat(Rig.receive(link, words).frames.get(0).frame().pixel(0, 0)).isEqualTo(pixel);
  }

  @ParameterizedTest
  @EnumSource
  void everyNumberOfPortsSendsTheModelsBits(Mapping mapping) {
    for (int ports = 1; ports <= 4; ports *= 2) {
      Sent sent = Sent.of(LvdsLink.of(mapping, ports), Rig.QUAD, 1);

      assertThat(Wires.text(Fixtures.bits(sent.link(), Rig.QUAD, sent.frames())))
          .isEqualTo(Wires.text(sent.bits()));
    }
  }

  @Test
  void dataMirrorSendsEachWordBackwards() {
    LvdsLink link = LvdsLink.of(Mapping.VESA_24, 1).withDataMirror(true);

    assertThat(lastWords(link, Polarity.POSITIVE, 0xcf152d)).isEqualTo("79 2a 69 60");
    assertThat(link.signal(2, 6)).isEqualTo(Signal.DE);
  }

  @Test
  void aSignalIsFoundByName() {
    assertThat(Mapping.JEIDA_24.laneOf(Signal.G1)).isEqualTo(3);
    assertThat(Mapping.JEIDA_24.slotOf(Signal.G1)).isEqualTo(3);
    assertThat(Mapping.VESA_24.slotOf(Signal.HS)).isEqualTo(2);
    assertThat(Mapping.JEIDA_18.laneOf(Signal.R7)).isEqualTo(-1);
    assertThat(Mapping.JEIDA_18.slotOf(Signal.RESERVED)).isEqualTo(-1);
    assertThat(Signal.G1.pixelBit(10)).isEqualTo(11);
    assertThat(List.of(Signal.R8.pixelBit(8), Signal.DE.pixelBit(8))).containsOnly(-1);
  }

  @ParameterizedTest
  @CsvSource({
    "ODD_EVEN, 2, 01010101, 00112233",
    "ODD_EVEN, 4, 01230123, 00001111",
    "LEFT_RIGHT, 2, 00001111, 01230123",
    "LEFT_RIGHT, 4, 00112233, 01010101",
    "SPLIT_ODD_EVEN, 4, 01012323, 00110011"
  })
  void portsShareALineAsTheirOrderSays(PortOrder order, int ports, String port, String clock) {
    for (int x = 0; x < 8; x++) {
      assertThat(order.portOf(x, 8, ports)).isEqualTo(port.charAt(x) - '0');
      assertThat(order.clockOf(x, 8, ports)).isEqualTo(clock.charAt(x) - '0');
      assertThat(order.pixelAt(port.charAt(x) - '0', clock.charAt(x) - '0', 8, ports)).isEqualTo(x);
    }
  }

  private static String lastWords(LvdsLink link, Polarity sync, int... pixels) {
    int width = pixels.length;
    VideoTiming timing =
        new VideoTiming(
            0, new AxisTiming(width, 0, width, 0, sync), new AxisTiming(1, 0, 1, 0, sync));
    Frame frame = Frame.wrap(pixels, width, 1, link.bpc());
    LaneWords words = Fixtures.words(link, timing, Level.WORDS, List.of(frame));
    return IntStream.range(0, words.lanes())
        .mapToObj(lane -> "%02x".formatted(words.get(lane, words.length() - 1)))
        .collect(Collectors.joining(" "));
  }
}
