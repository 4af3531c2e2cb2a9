package dev.pixelwire.displayport;

import static dev.pixelwire.displayport.Model.BE;
import static dev.pixelwire.displayport.Model.BS;
import static dev.pixelwire.displayport.Model.FE;
import static dev.pixelwire.displayport.Model.SR;
import static dev.pixelwire.displayport.Model.SS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.displayport.Modes.Mode;
import dev.pixelwire.displayport.Reception.Seen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where reading starts: what is passed over in silence, and what a capture's start still gives. */
class OpeningTest {
  private static final int BE_PLACE = 63;

  private Model model = new Model(Modes.small(4), 1);

  @ParameterizedTest
  @CsvSource({
    "1, ENHANCED, SYM10, 0",
    "2, DEFAULT, SYM9, 5",
    "4, ENHANCED, PLAIN, -3",
    "4, DEFAULT, SYM9, 0"
  })
  void aCaptureMayOpenAtAnyClockAroundAMarker(int lanes, Framing framing, Level level, int late) {
    model = new Model(Modes.small(lanes, framing), 1);
    model.skew[lanes - 1] += late;
    LaneWords words = model.words(level);
    for (int from = model.time(4, -1); from < model.time(4, 12); from++) {
      Reception.of(model.assuming(0), Wires.cut(words, from, words.length()))
          .breaks(late == 0 ? new DpRule[0] : new DpRule[] {DpRule.SKEW})
          .showsLines(model.frames.get(0), 1, 4);
    }
  }

  @Test
  void aMarkerThatWasCutOffIsNotMatchedWithTheNextLines() {
    // Lines of 16 symbols, not scrambled: the markers within the deskew depth look alike.
    model =
        new Model(new Mode(DpLink.of(4, LinkRate.RBR), Modes.timing(162_000_000, 4, 12, 40, 1)), 1);
    LaneWords words = model.words(Level.PLAIN);
    for (int line = 2; line < 30; line++) {
      Reception.of(
              model.assuming(0), Wires.cut(words, model.time(line, 1 + line % 4), words.length()))
          .breaks()
          .showsLines(model.frames.get(0), line - 1, 40);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 10})
  void pixelsBeforeTheFirstSrAreKept(int symbolsBeforeBe) {
    model.mark(5, SR);
    Reception reception =
        from(Level.SYM10, model.time(4, BE_PLACE - symbolsBeforeBe))
            .breaks()
            .showsLines(model.frames.get(0), 1, 4);
    assertThat(reception.facts().scramblerRecovered()).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void aBlankLineBeforeTheFirstSrIsReadOnSkewedLanesToo(Framing framing) {
    model = new Model(Modes.small(4, framing), 1);
    model.skew[1] += 3;
    model.mark(2, SR);
    Reception reception = Reception.of(model.link, model.wordsFrom(Level.SYM9, model.time(1, -2)));
    assertThat(reception.breaks(DpRule.SKEW).shows(model.frames).facts().markers()).isEqualTo(7);
  }

  @Test
  void aBeInGarbageOpensNoLineUnlessAllLanesHaveItAndDataFollow() {
    garbage(40, 0x55);
    model.putOnLane(0, 10, 0, BE);
    model.putOnLane(0, 15, 3, BE);
    model.put(0, 20, BE, FE);
    model.putOnLane(0, 30, 1, SS);
    assertThat(model.receive(Level.PLAIN).breaks().facts().droppedLines()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "1BC 1 0 0, 2",
    "1BC 1 1F7 0, 4",
    "1BC 17C 17C 11C 1 0 0, 4",
    "17C 1BC 1 0 0, 4",
    "1BC 1 0 0 100 100 100, 4"
  })
  void markersOnOneLaneThatAreFewOrFlawedAreGarbage(String symbols, int count) {
    garbage(300, 0x55);
    for (int i = 1; i <= count; i++) {
      model.putOnLane(0, 50 * i, 1, Wires.hex(symbols));
    }
    assertThat(model.receive(Level.PLAIN).breaks().shows(model.frames).facts().markers())
        .isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource({"23, 8", "24, 9"})
  void aMarkerIsGarbageIfThreeFaultsFollowWithin24Symbols(int span, int markers) {
    garbage(100, 0x55);
    model.put(0, 10, BS, 1, 0, 0, Model.NO_SYMBOL, Model.NO_SYMBOL);
    model.put(0, 14 + span, Model.NO_SYMBOL);
    assertThat(model.receive(Level.PLAIN).facts().markers()).isEqualTo(markers);
  }

  @ParameterizedTest
  @CsvSource({"1 12 24, 0", "1 12 25, 3", "55 56, 2"})
  void faultsBeforeTheFirstMarkerAreFindingsUnlessThreeComeWithin24Symbols(
      String beforeBe, int findings) {
    for (String distance : beforeBe.split(" ")) {
      model.putOnLane(4, BE_PLACE - Integer.parseInt(distance), 1, Model.NO_SYMBOL);
    }
    for (int marker : new int[] {BS, SR}) {
      model.mark(5, marker);
      Reception reception =
          from(Level.PLAIN, model.time(4, 7)).showsLines(model.frames.get(0), 1, 4);
      assertThat(reception.findings()).hasSize(findings).allMatch(f -> f.rule() == DpRule.CODE);
    }
  }

  @Test
  void aBeBeforeTrainingOpensNoLine() {
    garbage(100, 0x55);
    model.put(0, 10, BE);
    model.put(0, 30, Wires.hex("4A ".repeat(70)));
    assertThat(model.receive(Level.PLAIN).breaks().facts().droppedLines()).isZero();
  }

  @Test
  void theFirstSrCountsAtEitherDisparity() {
    // D3.0 leaves the disparity positive, and the stream's SR is the negative one.
    LaneWords before = Wires.pattern(model.link, TrainingPattern.TPS1, 9, Level.SYM10);
    IntStream.range(0, 4).forEach(lane -> before.set(lane, 8, new ModelCode(0).encode(0x03)));
    Reception reception = Reception.of(model.link, Wires.join(before, model.words(Level.SYM10)));
    assertThat(reception.breaks().shows(model.frames).facts().scramblerResets()).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"TPS2", "TPS3", "TPS4"})
  void trainingTooShortToBeRecognisedOpensNoLine(TrainingPattern pattern) {
    model = new Model(Modes.small(1), 1);
    LaneWords training = Wires.pattern(model.link, pattern, 2, Level.PLAIN);
    LaneWords words = Wires.join(Wires.cut(training, 0, 20), model.words(Level.PLAIN));
    assertThat(Reception.of(model.link, words).breaks().shows(model.frames).facts().markers())
        .isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource({"81920, 1", "81921, 2"})
  void whatLiesUpTo81920SymbolsBeforeTheFirstMarkerIsKept(int beToMarker, int firstLine) {
    model = new Model(Modes.small(1), 1);
    model.stretch(4, 85, beToMarker - (144 - BE_PLACE));
    model.stretch(4, 30, 40_000);
    from(Level.PLAIN, model.time(4, 20)).showsLines(model.frames.get(0), firstLine, 4);
  }

  @Test
  void aShortCaptureWithADeadLaneGivesTheOtherLanesPixels() {
    model.mark(5, SR);
    LaneWords words = Wires.cut(model.words(Level.SYM10), model.time(4, 10), model.time(5, 50));
    Arrays.fill(words.lane(0), (short) 0);
    Reception reception = Reception.of(model.assuming(0), words);

    assertThat(reception.findings(DpRule.DESKEW)).map(Seen::lane).containsExactly(0);
    assertThat(reception.seen.frames.get(0).frame().pixel(61, 0))
        .isEqualTo(model.frames.get(0).pixel(61, 1));
  }

  @Test
  void aDeadLaneIsGivenUpAgainAfterTraining() {
    model = new Model(Modes.small(2), 1);
    LaneWords video = model.words(Level.SYM9);
    LaneWords training = Wires.pattern(model.link, TrainingPattern.TPS2, 20, Level.SYM9);
    LaneWords words = Wires.join(Wires.join(video, training), video);
    Arrays.fill(words.lane(1), (short) 0);
    Reception reception = Reception.during(model.link, words);
    assertThat(reception.findings(DpRule.DESKEW)).map(Seen::lane).containsExactly(1, 1);
  }

  @ParameterizedTest
  @CsvSource({"12, 0", "13, 1"})
  void aMarkerWithItsBlockIsEnoughForALinkAtTheEndOfLongGarbage(int symbols, int markers) {
    model = new Model(Modes.small(1), 1);
    garbage(9000, Model.NO_SYMBOL);
    Reception reception = Reception.of(model.link, model.wordsUntil(Level.SYM9, 9000 + symbols));
    assertThat(reception.facts().markers()).isEqualTo(markers);
    assertThat(reception.findings())
        .map(Seen::rule)
        .isEqualTo(markers == 0 ? List.of(DpRule.NO_LINK) : List.of());
  }

  @Test
  void aLoneMarkerLongBeforeTheEndIsReadAsALinkWithADeadLane() {
    model = new Model(Modes.small(2), 1);
    garbage(6000, Model.NO_SYMBOL);
    model.putOnLane(0, 50, 0, Arrays.copyOf(new int[] {BS, 1, 0, 0, 1, 0, 0}, 40));
    Reception reception = Reception.of(model.link, model.wordsUntil(Level.PLAIN, 6000));
    assertThat(reception.findings(DpRule.DESKEW)).map(Seen::lane).containsExactly(1);
  }

  private Reception from(Level level, int time) {
    return Reception.of(model.assuming(0), model.wordsFrom(level, time));
  }

  /** Puts symbols of no meaning in as line 0. */
  private void garbage(int length, int symbol) {
    model.lines.add(
        0, new ArrayList<>(Stream.generate(() -> model.row(symbol)).limit(length).toList()));
  }
}
