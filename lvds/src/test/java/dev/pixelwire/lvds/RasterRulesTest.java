package dev.pixelwire.lvds;

import static dev.pixelwire.core.FrameExtent.DAMAGED;
import static dev.pixelwire.core.FrameExtent.WHOLE;
import static dev.pixelwire.lvds.Rig.finding;
import static dev.pixelwire.lvds.Sent.DE;
import static dev.pixelwire.lvds.Sent.HS;
import static dev.pixelwire.lvds.Sent.VS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.FrameExtent;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Polarity;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.testing.Fixtures;
import dev.pixelwire.testing.Recorder;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Breaks each rule on DE, HS and VS. A line is 44 clocks, 32 of them active; a frame 9 + 24. */
class RasterRulesTest {
  private static final LvdsLink DUAL = LvdsLink.of(Mapping.VESA_24, 2);

  private final Sent sent = Sent.of(DUAL, Fixtures.TINY, 4);
  private final Sent deOnly = Sent.of(DUAL.withSyncMode(SyncMode.DE_ONLY), Fixtures.TINY, 4);
  private final int line = sent.rise(1, 10);

  private static void assertOutcome(Sent damaged, List<FrameExtent> extents, String... findings) {
    Recorder got = damaged.receive();
    assertThat(Rig.report(got.findings)).containsExactly(findings);
    assertThat(Rig.extents(got)).isEqualTo(extents);
    for (int i = 0; i < extents.size(); i++) {
      if (extents.get(i) == WHOLE) {
        assertThat(Rig.matches(got, damaged.frames()).get(i)).isEqualTo(i);
      }
    }
  }

  private static List<FrameExtent> damaged(int frame) {
    FrameExtent[] extents = {WHOLE, WHOLE, WHOLE, WHOLE};
    if (frame >= 0) {
      extents[frame] = DAMAGED;
    }
    return List.of(extents);
  }

  @Test
  void portsThatDisagreeOnDeFailOnceForEachRun() {
    assertOutcome(
        sent.flip(6, line + 3, DE).flip(6, line + 4, DE),
        damaged(-1),
        finding("port-de", line + 3, 6, 1, 10, "DE on port 1 differs from DE on port 0"));
  }

  @Test
  void portsThatDisagreeOnSyncGetAWarning() {
    String text = "HS or VS on port 1 differs from that on port 0";
    assertOutcome(
        sent.flip(6, line - 1, HS).flip(6, sent.rise(2, -3), VS),
        damaged(-1),
        finding("port-sync", line - 1, 6, 1, 10, text),
        finding("port-sync", sent.rise(2, -3), 6, 2, -1, text));
  }

  @Test
  void aSyncThatDiffersFromTheFirstClockOnIsToldWithEachLine() {
    for (int clock = 0; clock < deOnly.words().length(); clock++) {
      deOnly.flip(6, clock, HS);
    }
    assertThat(
            deOnly.receive().findings.stream()
                .filter(each -> each.rule() == LvdsRule.PORT_SYNC)
                .map(Recorder.Finding::clock))
        .containsExactlyElementsOf(
            IntStream.range(0, 4 * 24).mapToObj(i -> (long) deOnly.rise(i / 24, i % 24)).toList());
  }

  @Test
  void aSyncThatIsHighThroughoutHasBeenHigh() {
    LvdsReceiver receiver =
        Rig.measure(DUAL, deOnly.drive(VS, true, 0, deOnly.words().length()).words());
    assertThat(List.of(receiver.hsyncWasHigh(), receiver.vsyncWasHigh()))
        .containsExactly(false, true);
    receiver = Rig.measure(DUAL, deOnly.drive(HS, true, 0, deOnly.words().length()).words());
    assertThat(receiver.hsyncWasHigh()).isTrue();
  }

  @Test
  void aTimingThatChangesInsideAFrameDamagesThatFrame() {
    Sent other =
        Sent.of(
            DUAL,
            new VideoTiming(
                25_000_000,
                new AxisTiming(48, 6, 8, 10, Polarity.POSITIVE),
                Fixtures.TINY.vertical()),
            4);
    Recorder got =
        other
            .cut(other.rise(0, 0) - 12, other.words().length())
            .after(sent.cut(0, line - 12).words())
            .receive();
    assertThat(Rig.extents(got)).startsWith(WHOLE, DAMAGED).endsWith(WHOLE, WHOLE);
    assertThat(got.findings)
        .filteredOn(each -> each.rule() == LvdsRule.TIMING_CHANGE)
        .extracting(Recorder.Finding::frame)
        .containsExactly(1L);
  }

  @Test
  void aLineBrokenInTwoKeepsItsNumber() {
    assertOutcome(
        sent.drive(DE, false, line + 5, 1),
        damaged(1),
        finding(
            "line-width", line + 5, 2, 1, 10, "the line has 10 pixels where the others have 64"),
        finding("stray-de", line + 6, 2, 1, 10, "DE is high for 26 clocks where no line begins"));
  }

  @Test
  void aLineThatStartsLateOrEndsLateIsUneven() {
    int next = sent.rise(1, 12);
    assertOutcome(
        sent.drive(DE, false, line, 1).drive(DE, true, next + 32, 1),
        damaged(1),
        finding("line-width", line, 2, 1, 10, "the line has 62 pixels where the others have 64"),
        finding(
            "line-width", next + 31, 2, 1, 12, "the line has 66 pixels where the others have 64"));
  }

  @Test
  void aDamagedFirstLineDoesNotSetTheStandard() {
    int first = sent.rise(0, 0);
    assertOutcome(
        deOnly.drive(DE, false, first + 31, 1),
        damaged(0),
        finding(
            "line-width", first + 31, 2, 0, 0, "the line has 62 pixels where the others have 64"));
  }

  @Test
  void aShortLineAtTheTopOfAFrameIsALineButOneLineEarlierItIsNot() {
    int top = sent.rise(2, 0);
    assertOutcome(
        sent.drive(DE, true, top - 44, 31).drive(DE, false, top + 31, 1),
        damaged(2),
        finding("stray-de", top - 44, 2, 2, -1, "DE is high for 31 clocks where no line begins"),
        finding(
            "line-width", top + 31, 2, 2, 0, "the line has 62 pixels where the others have 64"));
  }

  @Test
  void aPulseInBlankingIsNoLineAndNoFrame() {
    String text = "DE is high for 1 clocks where no line begins";
    assertOutcome(
        sent.drive(DE, true, sent.rise(0, -4), 1)
            .drive(DE, true, line - 4, 1)
            .drive(DE, true, sent.rise(2, -9), 1),
        damaged(-1),
        finding("stray-de", sent.rise(0, -4), 2, 0, -1, text),
        finding("stray-de", line - 4, 2, 1, 10, text),
        finding("stray-de", sent.rise(2, -9), 2, 2, -1, text));
  }

  @Test
  void aLineOutOfStepFailsButKeepsThePicture() {
    assertOutcome(
        deOnly.jump(line - 1, line - 3),
        damaged(-1),
        finding(
            "line-period",
            line + 2,
            2,
            1,
            10,
            "the line begins 46 clocks after the one before, not 44"));
  }

  @Test
  void lostLinesAreNoVerticalBlankingOnceTheHeightIsKnown() {
    Recorder got = deOnly.drive(DE, false, line, 2 * 44).receive();

    assertOutcome(
        deOnly,
        damaged(1),
        finding("missing-lines", line + 88, 2, 1, 12, "2 lines are missing before this one"));
    assertThat(got.frames.get(1).frame().pixel(5, 12)).isEqualTo(sent.frames().get(1).pixel(5, 12));
  }

  @Test
  void lostLinesInTheFirstFrameAreToldFromBlankingByVs() {
    assertOutcome(
        sent.drive(DE, false, sent.rise(0, 1), 44),
        damaged(0),
        finding("missing-lines", sent.rise(0, 2), 2, 0, 2, "1 lines are missing before this one"));
  }

  @Test
  void aFalseVsPulseDoesNotMergeTheFramesOfADeOnlyStream() {
    deOnly.drive(DE, true, 247, 319).drive(VS, true, 247, 319).drive(HS, true, 247, 319);

    Recorder got = deOnly.receive();

    assertThat(Rig.matches(got, sent.frames())).containsExactly(-1, 1, 2, 3);
    assertThat(Rig.extents(got)).containsExactly(FrameExtent.UNCERTAIN, WHOLE, WHOLE, WHOLE);
  }

  @Test
  void framesAreStillFoundWhenVsStopsAfterItsFirstPulse() {
    Sent six = Sent.of(DUAL, Fixtures.TINY, 6);
    int first = six.rise(0, 0);

    Recorder got = six.drive(VS, true, first, six.words().length() - first).receive();

    assertThat(Rig.matches(got, six.frames())).containsExactly(-1, 2, 3, 4, 5);
    assertThat(Rig.extents(got)).containsExactly(DAMAGED, WHOLE, WHOLE, WHOLE, WHOLE);
  }

  @Test
  void aFrameWithALineTooFewFails() {
    assertOutcome(
        deOnly.jump(sent.rise(2, 3), sent.rise(2, 4)),
        damaged(2),
        finding(
            "frame-height",
            sent.rise(2, 22) + 31,
            -1,
            2,
            22,
            "the frame has 23 lines where the others have 24"));
  }

  @Test
  void aLastFrameWithALineTooManyFails() {
    assertOutcome(
        deOnly.jump(sent.rise(3, 4), sent.rise(3, 3)),
        damaged(3),
        finding(
            "frame-height",
            sent.rise(3, 24) + 31,
            -1,
            3,
            24,
            "the frame has 25 lines where the others have 24"));
  }

  @Test
  void aFirstFrameThatIsShortFailsTheStreamAndSpoilsAtMostOneMore() {
    Recorder got = sent.jump(sent.rise(0, 3), sent.rise(0, 4)).receive();

    assertThat(Rig.errors(got)).map(Recorder.Finding::rule).containsExactly(LvdsRule.FRAME_HEIGHT);
    assertThat(Rig.extents(got)).endsWith(WHOLE, WHOLE);
    assertThat(Rig.matches(got, sent.frames())).containsExactly(-1, 1, 2, 3);
  }

  @Test
  void verticalBlankingThatChangesFails() {
    assertOutcome(
        deOnly.jump(sent.rise(2, -3), sent.rise(2, -2)),
        damaged(-1),
        finding(
            "frame-period",
            sent.rise(2, -1),
            2,
            2,
            0,
            "DE is low for 364 clocks between the frames, not 408"));
  }

  @Test
  void verticalBlankingThatEndsInMidLineGetsOneWarning() {
    Sent longer = deOnly;
    for (int frame = 3; frame > 0; frame--) {
      longer = longer.jump(sent.rise(frame, -3), sent.rise(frame, -3) - 5);
    }

    assertOutcome(
        longer,
        damaged(-1),
        finding(
            "partial-line",
            sent.rise(1, 0) + 5,
            2,
            1,
            0,
            "the vertical blanking is whole lines and 5 clocks"));
  }

  @Test
  void aGlitchOnHsOrVsGetsOneWarningAndLeavesTheTiming() {
    int early = sent.rise(0, 5);
    int last = sent.rise(3, 23);
    assertOutcome(
        sent.drive(VS, false, early, 1).drive(HS, true, last - 2, 1),
        damaged(-1),
        finding("vsync-unstable", early + 1, 2, 0, 5, "VS changes out of step, after 1 clocks"),
        finding("hsync-unstable", last - 2, 2, 3, 23, "HS changes out of step, after 3 clocks"));
    assertThat(Rig.measure(DUAL, sent.words()).timing())
        .contains(Fixtures.TINY.withPixelClockHz(0));
  }

  @Test
  void aVsPulseThatEndsLateGetsOneWarning() {
    int end = sent.rise(3, -4) - 9;
    assertOutcome(
        sent.drive(VS, false, end, 44),
        damaged(-1),
        finding("vsync-unstable", end + 44, 2, 3, -1, "VS changes out of step, after 176 clocks"));
  }

  @Test
  void deStuckHighPastTheWidestLineFails() {
    Sent many = Sent.of(DUAL, Fixtures.TINY, 10);

    Recorder got = many.drive(DE, true, line, 8193).drive(DE, false, line + 8193, 1).receive();

    assertThat(Rig.report(got.findings))
        .contains(
            finding(
                "line-too-long",
                line,
                2,
                1,
                10,
                "DE stays high for 16386 pixels, and the limit is 16384"));
    assertThat(Rig.matches(got, many.frames())).endsWith(8, 9);
    assertThat(Rig.extents(got)).endsWith(WHOLE, WHOLE);
  }

  @Test
  void linesWithoutEndAreCutAtTheTallestFrame() {
    LvdsLink link = LvdsLink.of(Mapping.JEIDA_18, 1);
    Sent lines = sent.with(Rig.still(link, 3 * 16_390, 0));
    for (int y = 0; y < 16_390; y++) {
      lines.flip(2, 3 * y + 1, DE).flip(2, 3 * y + 2, DE);
    }

    Recorder got = Rig.receive(link, lines.words());

    assertThat(Rig.report(got.findings))
        .containsExactly(
            finding(
                "frame-too-tall",
                3 * 16_384 + 1,
                2,
                1,
                0,
                "no vertical blanking comes within 16384 lines"));
    assertThat(got.frames).map(received -> received.frame().height()).containsExactly(16_384, 6);
    assertThat(Rig.extents(got)).containsOnly(DAMAGED);
  }

  @Test
  void aNewModeIsReportedAndThenFollowed() {
    VideoTiming slower =
        new VideoTiming(0, new AxisTiming(64, 6, 8, 14, Polarity.POSITIVE), Rig.QUAD.vertical());
    for (VideoTiming timing : List.of(Rig.QUAD.withPixelClockHz(0), slower)) {
      Sent next = Sent.of(DUAL, timing, 4).after(sent.words());

      Recorder got = next.receive();

      assertThat(got.ruleIds()).contains("timing-change");
      assertThat(Rig.matches(got, next.frames())).endsWith(1, 2, 3);
      assertThat(Rig.extents(got))
          .startsWith(WHOLE, WHOLE, WHOLE, WHOLE)
          .endsWith(WHOLE, WHOLE, WHOLE);
      assertThat(Rig.errors(got)).allMatch(finding -> finding.frame() == 4);
      assertThat(Rig.measure(DUAL, next.words()).timing()).contains(timing);
    }
  }

  @Test
  void noiseOnDeIsNoRaster() {
    Random random = new Random(1);
    LaneWords noise = Rig.words(DUAL, 20_000, () -> random.nextInt(128));

    Recorder got = Rig.receive(DUAL, noise);

    assertThat(got.ruleIds()).contains("no-raster");
    assertThat(got.frames).isEmpty();
    assertThat(Rig.receive(DUAL, Rig.still(DUAL, 50, 0x7f)).ruleIds()).contains("no-raster");
    assertThat(Rig.receive(DUAL, Rig.still(DUAL, 50, 0)).findings).isEmpty();
  }

  @Test
  void anyOneWrongDeBitIsReportedAndMovesNoOtherFrame() {
    LvdsLink single = LvdsLink.of(Mapping.JEIDA_18, 1);
    VideoTiming small =
        new VideoTiming(
            0,
            new AxisTiming(8, 1, 1, 1, Polarity.POSITIVE),
            new AxisTiming(4, 1, 1, 1, Polarity.POSITIVE));
    for (SyncMode mode : SyncMode.values()) {
      Sent clean = Sent.of(single.withSyncMode(mode), small, 5);
      for (int clock = clean.rise(0, 0); clock < clean.rise(2, 0); clock++) {
        Recorder got = clean.flip(2, clock, DE).receive();
        clean.flip(2, clock, DE);

        String place = mode + " clock " + clock + " " + Rig.report(got.findings);
        assertThat(Rig.errors(got)).as(place).isNotEmpty();
        assertThat(Rig.matches(got, clean.frames())).as(place).hasSize(5).endsWith(3, 4);
        assertThat(Rig.extents(got)).as(place).endsWith(WHOLE, WHOLE);
      }
    }
  }
}
