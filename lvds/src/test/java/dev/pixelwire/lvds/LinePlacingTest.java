package dev.pixelwire.lvds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.FrameExtent;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.testing.Recorder;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Where the receiver draws the line between one reading of DE and another. A stream is written as
 * the clocks with DE low and high in turn. Most lines are 3 low and 21 high.
 */
class LinePlacingTest {
  private static final LvdsLink LINK = LvdsLink.of(Mapping.JEIDA_18, 1);

  /** One blank line and four lines. */
  private static final String FRAME = " 27 21" + lines(3);

  private static String lines(int count) {
    return " 3 21".repeat(count);
  }

  private static Recorder receive(String runs) {
    String[] clocks = runs.trim().split(" +");
    LaneWords[] parts = new LaneWords[clocks.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = Rig.still(LINK, Integer.parseInt(clocks[i]), i % 2 * Sent.DE);
    }
    return Rig.receive(LINK, Rig.join(parts));
  }

  private static void assertRead(String runs, String frames, String... rules) {
    Recorder got = receive(runs);
    assertThat(
            got.frames.stream()
                .map(each -> each.frame().height() + " " + each.extent())
                .collect(Collectors.joining(", "))
                .toLowerCase(Locale.ROOT))
        .isEqualTo(frames);
    assertThat(got.ruleIds()).containsExactly(rules);
  }

  @Test
  void aFrameEndsWhereDeStaysLowForALinePeriod() {
    assertRead(FRAME + " 23 21" + lines(3), "8 uncertain", "line-period");
    assertRead(FRAME + " 24 21" + lines(3), "4 uncertain, 4 uncertain", "partial-line");
  }

  @Test
  void aLineThatTheEndCutsBelongsToTheNextFrameAfterALinePeriod() {
    assertRead(lines(4) + " 23 5", "4 cut");
    assertRead(lines(4) + " 24 5", "4 uncertain");
  }

  @Test
  void aLineIsLateUnlessThereIsRoomForALostOneBeforeIt() {
    String start = FRAME + FRAME + " 27 21";
    assertRead(start + " 23 21" + lines(2), "4 whole, 4 whole, 4 whole", "line-period");
    assertRead(start + " 24 21" + lines(1), "4 whole, 4 whole, 4 damaged", "missing-lines");
  }

  @Test
  void aPulseOutOfStepIsALineFromHalfTheWidthOn() {
    assertRead(FRAME + lines(2) + " 4 10 13 21", "8 damaged", "line-width");
    String frame = " 51 21" + lines(3);
    assertRead(
        frame + frame + " 51 21 4 9 14 21 3 21",
        "4 whole, 4 whole, 4 damaged",
        "stray-de",
        "missing-lines");
  }

  @Test
  void aLineMayBeginWhereAShortOneShouldHaveEndedButNoSooner() {
    assertRead(FRAME + lines(2) + " 3 10 11 21", "8 damaged", "line-width");
    assertRead(FRAME + lines(2) + " 3 10 10 21", "7 damaged", "line-width", "stray-de");
  }

  @Test
  void theRestOfAShortLineIsNoBlanking() {
    assertRead(FRAME + lines(2) + " 3 5 25 21" + lines(1), "9 damaged", "line-width");
  }

  @Test
  void aShortLineIsALineWhileTheBlankingIsKnownAndTheHeightIsNot() {
    assertRead(lines(6) + " 123 21 3 20 4 21" + lines(3), "6 uncertain, 6 damaged", "line-width");
  }

  @Test
  void aLineJustPastTheKnownHeightOpensTheNextFrame() {
    assertRead(
        FRAME + FRAME + " 27 21 3 21  51 21" + lines(3),
        "4 whole, 4 whole, 2 damaged, 4 whole",
        "frame-height",
        "frame-period");
  }

  @Test
  void aFullFrameIsOverAfterALinePeriodAlsoWhereLinesAreMostlyBlanking() {
    assertRead(
        "68 12 28 12  68 12 28 12  42 12 28 12", "2 whole, 2 whole, 2 whole", "frame-period");
  }

  @Test
  void aResetAsLongAsALineButOutOfStepIsNoLine() {
    assertRead("0 21 10 21" + lines(5), "6 uncertain", "start-up");
  }

  @Test
  void aGlitchThatEndsWhereTheFirstLineIsDueIsPartOfTheStartUp() {
    assertRead("5 1 2 19" + lines(6), "7 damaged", "start-up", "line-width");
  }

  @Test
  void twoLikePulsesWithAWindowOfGlitchesBetweenAreNoRaster() {
    String glitches =
        IntStream.rangeClosed(1, 30)
            .mapToObj(gap -> " " + gap + " 1")
            .collect(Collectors.joining());

    Recorder got = receive("0 40" + glitches + " 5 40 5");

    assertThat(got.frames).isEmpty();
    assertThat(got.findings).filteredOn(each -> each.rule() == LvdsRule.STRAY_DE).hasSize(32);
    assertThat(got.findings)
        .filteredOn(each -> each.rule() == LvdsRule.NO_RASTER)
        .map(Recorder.Finding::clock)
        .containsExactly(0L);
  }

  /**
   * The first two pulses set a width and a period, and seven more this narrow must keep to them.
   */
  @Test
  void aNewTimingEndsTheFrameEvenIfNoneWasALine() {
    String start = FRAME + lines(8) + FRAME + lines(8) + FRAME + " 4 9";

    assertThat(receive(start + " 6 9".repeat(7) + " 6").ruleIds()).doesNotContain("timing-change");
    Recorder got = receive(start + " 6 9".repeat(8) + " 6");
    assertThat(Rig.extents(got)).hasSize(3).endsWith(FrameExtent.DAMAGED);
    assertThat(got.ruleIds()).containsExactly("stray-de", "timing-change");
    assertThat(receive(start + " 6 9".repeat(20)).findings).allMatch(each -> each.frame() == 2);
  }

  @Test
  void aNewTimingMayHaveFramesOfTwoLinesButMustRepeat() {
    String start = FRAME + FRAME + " 4 9";

    assertThat(receive(start + " 6 9 21 9".repeat(5)).ruleIds()).contains("timing-change");
    assertThat(receive(start + " 6 9 7 9 8 9".repeat(4)).ruleIds()).doesNotContain("timing-change");
  }
}
