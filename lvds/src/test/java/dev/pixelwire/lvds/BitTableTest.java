package dev.pixelwire.lvds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Transmitter;
import dev.pixelwire.testing.Fixtures;
import dev.pixelwire.testing.Recorder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BitTableTest {
  /** The three control signals are on three lanes. */
  private static final String OWN =
      """
      R0 R1 R2 R3 R4 R5 DE
      HS G0 G1 G2 G3 G4 G5
      B0 B1 B2 VS B3 B4 B5""";

  private static final LvdsLink LINK =
      LvdsLink.of(Mapping.VESA_24, 1).withBitTable(BitTable.parse(OWN));

  @Test
  void eachSignalGoesWhereTheTableSays() {
    Frame frame = Frame.allocate(68, 9, 6);
    frame.setPixel(67, 8, Frame.pack(0b000001, 0b000010, 0b100100, 6));
    Transmitter transmitter = LINK.transmitter(Rig.QUAD);
    LaneWords words = new LaneWords(Level.WORDS, 3, 92 * 18);
    Fixtures.sendAll(transmitter, List.of(frame), () -> transmitter.nextLine(words));
    int last = words.length() - 1;
    // R0 and DE; G1; B2, the idle level of a negative VS, and B5.
    assertThat(List.of(words.get(0, last), words.get(1, last), words.get(2, last)))
        .containsExactly(0b1000001, 0b0010000, 0b0011001);
    // Inside the first HS pulse.
    assertThat(List.of(words.get(0, 5), words.get(1, 5), words.get(2, 5)))
        .containsExactly(0, 0b1000000, 0b0001000);
  }

  @Test
  void aFindingNamesTheLaneThatHasItsSignal() {
    LaneWords words = Model.words(LINK, Rig.QUAD, Rig.noise(LINK, Rig.QUAD, 3));
    int clock = 92 * (18 + 12) + 50;
    words.set(0, clock, words.get(0, clock) ^ 1);
    List<Recorder.Finding> errors = Rig.errors(Rig.receive(LINK, words));
    assertThat(errors).isNotEmpty().allMatch(finding -> finding.lane() == 0);
  }

  @ParameterizedTest
  @CsvSource({"HS, 1", "VS, 2"})
  void aPortThatDiffersIsNamedWithTheLaneOfTheSyncThatDid(Signal sync, int laneOfPort) {
    BitTable table =
        BitTable.parse("DE G0 R5 R4 R3 R2 R1\nHS B1 B0 G5 G4 G3 G2\nVS R0 G1 B5 B4 B3 B2");
    LvdsLink link = LINK.withBitTable(table).withPorts(2);
    LaneWords words = Model.words(link, Rig.QUAD, Rig.noise(link, Rig.QUAD, 3));
    int lane = 3 + laneOfPort;
    int clock = words.length() * 5 / 6;
    words.set(lane, clock, words.get(lane, clock) ^ 0x40);

    assertThat(Rig.receive(link, words).findings)
        .as("%s", sync)
        .isNotEmpty()
        .allMatch(finding -> finding.rule() == LvdsRule.PORT_SYNC && finding.lane() == lane);
  }

  @Test
  void aUsualTableIsItsMapping() {
    String pasted =
        """
        # from a datasheet
        Lane 0: g2, r7, r6, r5, r4, r3, r2
        lane1 | B3 B2 G7 G6 G5 G4 G3

        2;DE;VSYNC;HSYNC;B7;B6;B5;B4 / \u2013 B1 B0 G1 G0 R1 R0
        """;
    assertThat(LINK.withBitTable(BitTable.parse(pasted)))
        .isEqualTo(LvdsLink.of(Mapping.JEIDA_24, 1));
    assertThat(LINK.bitTable()).hasToString(OWN);
    assertThat(LINK).hasToString("LVDS custom-18, 1 port");
    assertThatIllegalStateException().isThrownBy(LINK::mapping);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "G4 | R3 | line 2: R3 stands twice, here and on line 1",
        "B4 | -- | line 3: B4 is missing",
        "HS | -- | line 2: HS is missing",
        "G4 | G7 | line 2: G4 is missing, and G7 is no bit of the 6",
        "G4 | '' | line 2: lane 1 needs 7 names",
        "HS | 2 HS | line 2: lane 1 needs 7 names",
        "B4 | Q4 | line 3: 'Q4' is no signal",
        "B0 | # | line 3: the table ends after 2 lanes"
      })
  void aWrongTableIsRefusedWithItsLine(String right, String wrong, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BitTable.parse(OWN.replace(right, wrong)))
        .withMessageStartingWith(message);
  }
}
