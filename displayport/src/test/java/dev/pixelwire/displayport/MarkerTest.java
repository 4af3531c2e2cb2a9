package dev.pixelwire.displayport;

import static dev.pixelwire.displayport.Model.BF;
import static dev.pixelwire.displayport.Model.BS;
import static dev.pixelwire.displayport.Model.SR;
import static dev.pixelwire.displayport.Reception.ALL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.displayport.Modes.Mode;
import dev.pixelwire.displayport.Reception.Seen;
import dev.pixelwire.testing.Fixtures;
import dev.pixelwire.testing.Recorder.Finding;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Markers and the VB-ID blocks after them. */
class MarkerTest {
  private Model model = new Model(Modes.small(2), 1);

  @ParameterizedTest
  @EnumSource
  void every512thMarkerIsSr(Framing framing) {
    DpLink link = DpLink.of(4, LinkRate.RBR).withFraming(framing);
    model = new Model(new Mode(link, Modes.timing(162_000_000, 4, 15, 512, 1)), 2);
    LaneWords words = Fixtures.words(link, model.timing, Level.SYM9, model.frames);

    assertThat(Wires.lanes(words).get(3)).isEqualTo(Wires.lanes(model.words(Level.SYM9)).get(3));
    DpFacts facts = Reception.of(link, words).breaks().facts();
    assertThat(List.of(facts.markers(), facts.scramblerResets())).containsExactly(1027L, 3L);
    assertThat(facts.framing()).hasValue(framing);
  }

  @ParameterizedTest
  @CsvSource({"-5, 1", "-4, 0", "4, 0", "5, 1"})
  void aLineMayBeFourSymbolsOff(int extra, int findings) {
    model.stretch(2, 50, extra);
    assertThat(model.receive().findings(DpRule.BS_PERIOD)).hasSize(findings);
  }

  /** A dead lane 3 can do this, since it carries Nvid. */
  @Test
  void aLineTooLongToCountIsGivenInWords() {
    model =
        new Model(
            new Mode(DpLink.of(4, LinkRate.HBR), Modes.timing(180_000_000, 256, 64, 4, 3)), 1);
    model.putClocks(1, 1, 0xffffff, 0x21);
    Reception reception = model.receive();
    for (DpRule rule : List.of(DpRule.BS_PERIOD, DpRule.MVID_RATE)) {
      assertThat(rule.describe(reception.findings(rule).get(0).value()))
          .contains("480 symbols", "over two billion");
    }
  }

  @ParameterizedTest
  @CsvSource({"20, 13, 0", "20, 14, 1", "21, 5, 1"})
  void aMeasuredMvidMayBeOneOffBesides(String misc0, int extra, int findings) {
    // One in 16 is 9 symbols of 144.
    model.putClocks(1, 16, 48, Wires.hex(misc0)[0]);
    model.stretch(2, 50, extra);
    assertThat(model.receive().findings(DpRule.BS_PERIOD)).hasSize(findings);
  }

  @ParameterizedTest
  @CsvSource({
    "3, true, 0, true",
    "3, false, 20, true",
    "3, true, 20, false",
    "0, true, 0, true",
    "0, false, 20, true",
    "0, true, 20, false",
    "1, true, 20, true"
  })
  void onlyDamageThatMayHaveCostAMarkerExcusesAnEarlySr(
      int line, boolean error, int extra, boolean reported) {
    // Lines 0 and 1 are idle, and the last idle period may have any length.
    model = new Model(Modes.small(1), 1);
    model.idle(0, 2, 8192, Wires.hex("9 0 0 ".repeat(4)));
    model.mark(7, SR);
    model.put(line, 100, error ? Model.NO_SYMBOL : 0);
    model.stretch(line, 110, extra);
    assertThat(model.receive(Level.PLAIN).findings(DpRule.SR_SPACING)).hasSize(reported ? 1 : 0);
  }

  @Test
  void aChangeOfFramingIsOneFinding() {
    Model enhanced = new Model(Modes.small(2, Framing.ENHANCED), 1);
    IntStream.range(2, 8).forEach(line -> model.lines.set(line, enhanced.lines.get(line)));
    model.receive().reports(new Seen(DpRule.FRAMING, model.time(2, 0), ALL, 0)).shows(model.frames);
  }

  @Test
  void theFramingMayChangeAcrossTraining() {
    LaneWords training = Wires.pattern(model.link, TrainingPattern.TPS3, 4, Level.SYM9);
    LaneWords enhanced = new Model(Modes.small(2, Framing.ENHANCED), 1).words(Level.SYM9);
    Reception reception =
        Reception.of(
            model.link, Wires.join(Wires.join(model.words(Level.SYM9), training), enhanced));
    assertThat(reception.breaks().facts().framing()).hasValue(Framing.ENHANCED);
  }

  @ParameterizedTest
  @CsvSource({"1BC, 11C, 2", "11C, 1BC, 1", "11C, 000, 2", "1BC, 000, 1"})
  void theLastSymbolOfAnEnhancedMarkerSaysWhetherItIsSrIfItCan(
      String first, String last, int resets) {
    model = new Model(Modes.small(1, Framing.ENHANCED), 1);
    int time = model.mark(5, resets == 2 ? SR : BS);
    LaneWords words = model.words(Level.SYM9);
    words.set(0, time, Wires.hex(first)[0]);
    words.set(0, time + 3, Wires.hex(last)[0]);
    Reception reception = Reception.of(model.link, words).shows(model.frames);

    assertThat(reception.errors()).map(Finding::rule).containsExactly(DpRule.FRAMING);
    assertThat(reception.facts().scramblerResets()).isEqualTo(resets);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void oneBfDoesNotMakeAMarkerEnhanced(int place) {
    int time = model.put(2, place, BF);
    int field = place == 1 ? 1 : 90_000 % 256;
    assertThat(model.receive().shows(model.frames).findings())
        .startsWith(new Seen(DpRule.VBID_BLOCK, time, ALL, DpRule.pair(BF, field)))
        .noneMatch(finding -> finding.rule() == DpRule.FRAMING);
  }

  @Test
  void aMarkerThatTheStreamEndsInStillEndsItsLine() {
    model.stretch(6, 140, -2);
    Reception.of(model.link, model.wordsUntil(Level.SYM9, model.time(7, 3)))
        .reports(new Seen(DpRule.LINE_LENGTH, model.time(7, 0), ALL, DpRule.pair(46, 48)));
  }

  @Test
  void aFaultInsideTheBlockIsReportedAtItsPlace() {
    int time = model.putOnLane(2, 6, 1, Model.NO_SYMBOL);
    model.receive(Level.PLAIN).reports(new Seen(DpRule.CODE, time + 2, 1, Model.NO_SYMBOL));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 9 0 0 9 0 0, ''",
    "4, 9 0 0, ''",
    "4, 9 0 5, ''",
    "2, 8 0 0 8 0 0, idle-vbid",
    "2, 9 0 0 0 0 0, idle-vbid",
    "1, 9 0 0 3 3 3 3 3 3 3 3 3, idle-vbid",
    "1, 9 0 0 9 0 0 9 0 0 1 0 0, vbid-block",
    "1, 9 9 9 9 9 9 9 9 9 9 9 9, idle-mvid",
    "1, 9 0 0 1 0 0 1 0 0 1 0 0, vbid-block",
    "1, 1 0 0 0 0 0 0 0 0 0 0 0, 'vbid-block,vblank-flag'"
  })
  void idleWithoutRepeatsIsToldFromCopiesThatDisagree(int lanes, String block, String rules) {
    model = new Model(Modes.small(lanes), 1);
    model.put(0, 1, Wires.hex(block));
    assertThat(String.join(",", model.receive(Level.PLAIN).seen.ruleIds())).isEqualTo(rules);
  }
}
