package dev.pixelwire.displayport;

import static dev.pixelwire.displayport.Model.BE;
import static dev.pixelwire.displayport.Model.BS;
import static dev.pixelwire.displayport.Reception.ALL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.displayport.Modes.Mode;
import dev.pixelwire.displayport.Reception.Seen;
import dev.pixelwire.testing.Recorder.Finding;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a receiver makes of each lane: word boundary, lock, skew and its say in a vote. */
class LaneTest {
  private Model model = new Model(Modes.small(4), 1);

  @Test
  void theSkewIsNominalUntilAMarkerHasCome() {
    DpFacts facts = new Reception(model.link, KernelSet.PORTABLE).facts();
    assertThat(IntStream.range(0, 4).map(facts::laneSkew)).containsExactly(0, 2, 4, 6);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 0, 30, 0, -1",
    "2, 0, 32, 0, -1",
    "2, 2, 33, 0, 2",
    "16, 0, 32, 5, -1",
    "16, 0, 33, 5, 2",
    "32, 0, 0, 0, -1",
    "0, 0, 0, 32, -1",
    "2, 33, 2, 0, 1",
    "33, 0, 0, 0, 0"
  })
  void theLatestLaneMayBe32SymbolsBehindTheEarliest(
      int late0, int late1, int late2, int late3, int lost) {
    model.skew = new int[] {late0, 2 + late1, 4 + late2, 6 + late3};
    Reception reception = model.receive(Level.SYM9);
    assertThat(reception.findings(DpRule.DESKEW))
        .map(Seen::lane)
        .isEqualTo(lost < 0 ? List.of() : List.of(lost));
    if (lost < 0) {
      reception.breaks(DpRule.SKEW).shows(model.frames);
      assertThat(reception.facts().laneSkew(2)).isEqualTo(4 + late2 - late0);
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 0, 0, 0", "-3, 0, 0, 0", "0, 2, 2, 0", "0, 0, 2, 2", "0, 0, 0, -3", "0, 1, 2, 3"})
  void theLanesThatMovedAreNamedAndAlignedAgain(int move0, int move1, int move2, int move3) {
    int[] moves = {move0, move1, move2, move3};
    model.skew = new int[] {3, 5, 7, 9};
    LaneWords before = model.words(Level.SYM9);
    Arrays.setAll(model.skew, lane -> 3 + 2 * lane + moves[lane]);
    Reception reception =
        Reception.of(model.link, Wires.splice(before, model.time(2, 100), model.words(Level.SYM9)));

    assertThat(
            reception.breaks(DpRule.SKEW_CHANGE, DpRule.DUMMY_NONZERO).shows(model.frames).errors())
        .map(error -> List.of(error.lane(), (int) error.value()))
        .isEqualTo(
            IntStream.range(0, 4)
                .filter(lane -> moves[lane] != 0)
                .mapToObj(lane -> List.of(lane, moves[lane]))
                .toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void ofTwoLanesTheOneWithAControlSymbolIsBelieved(int lane) {
    model = new Model(Modes.small(2), 1);
    int time = model.putOnLane(4, 63, lane, 0);
    model
        .receive()
        .reports(new Seen(DpRule.LANE_CONTROL, time + 2 * lane, lane, DpRule.pair(0, BE)))
        .shows(model.frames);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aControlSymbolAtTheWrongDisparityLosesToSoundData(int lane) {
    model = new Model(Modes.small(2), 1);
    int clock = model.putOnLane(4, 30, lane, BE) + 2 * lane;
    LaneWords words = model.words(Level.SYM10);
    words.set(lane, clock, words.get(lane, clock) ^ 0x3ff);
    assertThat(Reception.of(model.link, words).shows(model.frames).errors())
        .isNotEmpty()
        .allMatch(error -> error.rule() == DpRule.DISPARITY && error.lane() == lane);
  }

  @ParameterizedTest
  @CsvSource({"100, 3, true", "100, 4, false", "1F7, 3, true", "1F7, 4, false"})
  void aLaneLosesItsLockAtTheFourthFaultOfALine(String symbol, int faults, boolean locked) {
    model.putOnLane(2, 40, 2, Wires.hex((symbol + " ").repeat(faults)));
    Reception reception =
        Reception.during(model.link, model.wordsUntil(Level.SYM9, model.time(2, 100)));
    assertThat(reception.errors()).hasSize(faults);
    assertThat(reception.receiver.symbolLock(2)).isEqualTo(locked);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aLostKeyIsSoughtOnTheLaneWithTheFewestFaults(int bad) {
    model = new Model(Modes.small(2), 1);
    model.putOnLane(1, 60, bad, Model.NO_SYMBOL);
    model.putOnLane(2, model.head(), bad, 1, 2, 3, 4, 5, 6, 7, 8, 9);
    LaneWords slipped =
        Wires.join(
            model.wordsUntil(Level.SYM9, model.time(1, 100)),
            model.wordsFrom(Level.SYM9, model.time(1, 103)));
    assertThat(
            Reception.of(model.link, slipped).shows(model.frames).findings(DpRule.SCRAMBLER_SYNC))
        .containsExactly(new Seen(DpRule.SCRAMBLER_SYNC, model.time(2, 1) - 3, ALL, 3));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 9})
  void aFaultInTheLastWordOfTheWireIsReported(int offset) {
    model = new Model(Modes.small(1), 1);
    LaneWords words = model.words(Level.SYM10);
    int last = words.length() - 1;
    words.set(0, last, 0);
    StringBuilder lane = Wires.text(words)[0].insert(0, "010101010", 0, offset);
    assertThat(Reception.of(model.link, Wires.bits(lane)).errors())
        .map(Finding::rule, Finding::clock)
        .containsExactly(tuple(DpRule.CODE, (long) last));
  }

  @Test
  void aWrongBitAmongTheFirstWordsHidesNeitherTheBoundaryNorItself() {
    model = new Model(Modes.small(1), 1);
    String wire = "010" + Wires.text(model.words(Level.SYM10))[0];
    for (int bit = 303; bit < 343; bit++) {
      StringBuilder lane = new StringBuilder(wire);
      Wires.flip(lane, bit);
      Reception reception = Reception.of(model.link, Wires.bits(lane)).shows(model.frames);
      assertThat(reception.facts().msas()).isEqualTo(1);
      assertThat(reception.facts().scramblerSeed()).hasValue(0xffff);
      assertThat(reception.errors())
          .isNotEmpty()
          .noneMatch(error -> error.rule() == DpRule.BIT_SLIP);
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 1", "203, 0"})
  void aBoundaryThatMovesIsASlipUnlessTheLaneWasSilentInBetween(int zeros, int slips) {
    model = new Model(Modes.small(1), 1);
    StringBuilder lane = Wires.text(model.words(Level.SYM10))[0];
    lane.insert(10 * model.time(2, 30), "0".repeat(zeros));
    Reception reception = Reception.of(model.link, Wires.bits(lane)).shows(model.frames);
    assertThat(reception.findings(DpRule.BIT_SLIP)).hasSize(slips);
    assertThat(reception.findings(DpRule.STRAY_CONTROL)).isEmpty();
    assertThat(reception.facts().bitOffset(0)).isEqualTo(3);
  }

  @Test
  void aWireOfAFewWordsHasItsBoundaryFound() {
    DpLink link = DpLink.of(1, LinkRate.RBR);
    String tps2 =
        Wires.text(Wires.pattern(link, TrainingPattern.TPS2, 2, Level.SYM10))[0].toString();
    for (int offset = 0; offset < 10; offset++) {
      StringBuilder lane = new StringBuilder(tps2).insert(0, "101010101", 9 - offset, 9);
      assertThat(Reception.of(link, Wires.bits(lane)).facts().bitOffset(0)).isEqualTo(offset);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aLaneThatLostAMarkerIsNotMovedToTheNextLines(Framing framing) {
    // Lines of 19 symbols: only the scrambled VB-ID block tells their markers apart.
    DpLink link = DpLink.of(4, LinkRate.RBR).withFraming(framing);
    model = new Model(new Mode(link, Modes.timing(162_000_000, 4, 15, 12, 1)), 1);
    int time = model.putOnLane(6, 0, 1, 0);
    model
        .receive(Level.SYM9)
        .reports(new Seen(DpRule.LANE_CONTROL, time + 2, 1, DpRule.pair(0, BS)))
        .shows(model.frames);
  }

  @Test
  void twoIllegalWordsAmongTheFirst64DoNotHideTheBoundary() {
    model = new Model(Modes.small(1), 1);
    LaneWords words = model.words(Level.SYM10);
    words.set(0, 30, 0);
    words.set(0, 40, 0);
    assertThat(Reception.of(model.link, Wires.bits(Wires.text(words)[0].insert(0, "010"))).errors())
        .map(Finding::rule, Finding::clock)
        .containsExactly(tuple(DpRule.CODE, 30L), tuple(DpRule.CODE, 40L));
  }

  @Test
  void skewedLanesAreAlignedThoughTheirDummiesDiffer() {
    model.skew[1] += 5;
    IntStream.range(0, 8)
        .filter(line -> line != 1)
        .forEach(line -> model.putOnLane(line, model.head(), 1, 7));
    model.lines.get(1).add(model.head(), new int[] {0, 7, 0, 0});
    model.stretch(1, 50, -1);
    model.receive().breaks(DpRule.SKEW, DpRule.DUMMY_NONZERO).shows(model.frames);
  }
}
