package dev.pixelwire.lvds;

import static dev.pixelwire.core.FrameExtent.UNCERTAIN;
import static dev.pixelwire.core.FrameExtent.WHOLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.Polarity;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.testing.Fixtures;
import dev.pixelwire.testing.Recorder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What comes before the first line. */
class StartUpTest {
  /** On four ports a line is 23 clocks, 17 of them active; a frame is 9 + 9 lines. */
  private static final VideoTiming MODE =
      new VideoTiming(0, Rig.QUAD.horizontal(), new AxisTiming(9, 2, 3, 4, Polarity.POSITIVE));

  private static final LvdsLink DUAL = LvdsLink.of(Mapping.VESA_24, 2);
  private static final LvdsLink QUAD = LvdsLink.of(Mapping.JEIDA_18, 4);

  /** Returns the stream from a clock on, after a reset state of all ones. */
  private static Sent afterReset(Sent sent, int resetClocks, int from) {
    return sent.cut(from, sent.words().length()).after(Rig.still(sent.link(), resetClocks, 0x7f));
  }

  private static String startUp(long runsFrom) {
    String text = "the link is irregular while it starts, and runs from clock " + runsFrom;
    return Rig.finding("start-up", 0, -1, 0, -1, text);
  }

  @Test
  void startUpIsOneWarningAndItsSyncLevelsDoNotCount() {
    Sent sent =
        Sent.of(DUAL.withSyncMode(SyncMode.DE_ONLY), Fixtures.TINY, 2)
            .after(Rig.still(DUAL, 100, 0x7f));

    LvdsReceiver receiver = Rig.measure(DUAL, sent.words());

    assertThat(Rig.report(sent.receive().findings)).containsExactly(startUp(508));
    assertThat(List.of(receiver.hsyncWasHigh(), receiver.vsyncWasHigh())).containsOnly(false);
    receiver = Rig.measure(DUAL, sent.drive(Sent.HS, true, 1000, 1).words());
    assertThat(List.of(receiver.hsyncWasHigh(), receiver.vsyncWasHigh()))
        .containsExactly(true, false);
    sent.drive(Sent.HS, false, 1000, 1).drive(Sent.VS, true, 0, sent.words().length());
    receiver = Rig.measure(DUAL, sent.words());
    assertThat(List.of(receiver.hsyncWasHigh(), receiver.vsyncWasHigh()))
        .containsExactly(false, true);
  }

  @Test
  void theLinkRunsFromTheFirstEdgeOfASteadyHs() {
    int edge = 3;
    Recorder before = Sent.of(DUAL, Fixtures.TINY, 1).flip(6, edge - 1, Sent.DE).receive();
    Recorder after = Sent.of(DUAL, Fixtures.TINY, 1).flip(6, edge, Sent.DE).receive();

    assertThat(before.ruleIds()).containsExactly("start-up");
    assertThat(before.findings).map(Recorder.Finding::value).containsExactly((long) edge);
    assertThat(after.ruleIds()).containsExactly("port-de");
  }

  @Test
  void whiteWithDeHighIsAnErrorOnceHsRuns() {
    Sent sent = Sent.of(QUAD, MODE, 1);
    int from = sent.rise(0, 0) - 30;
    for (int i = 0; i < 30 * 12; i++) {
      sent.flip(i % 12, from + i / 12, i % 3 == 2 ? Sent.DE | 0x0f : 0x7f);
    }

    assertThat(Rig.report(sent.receive().findings))
        .containsExactly(
            Rig.finding(
                "stray-de", from, 2, 0, -1, "DE is high for 30 clocks where no line begins"));
  }

  @ParameterizedTest
  @CsvSource({"ODD_EVEN, 1", "LEFT_RIGHT, 100", "SPLIT_ODD_EVEN, 4079"})
  void aResetThatRunsStraightIntoThePictureCostsNoLine(PortOrder order, int reset) {
    Sent sent = Sent.of(QUAD.withPortOrder(order), MODE, 3);
    Sent started = afterReset(sent, reset, sent.rise(0, 0));

    Recorder got = started.receive();

    assertThat(Rig.report(got.findings)).containsExactly(startUp(reset));
    assertThat(Rig.matches(got, sent.frames())).containsExactly(0, 1, 2);
    assertThat(Rig.extents(got)).containsExactly(UNCERTAIN, WHOLE, WHOLE);
    assertThat(Rig.measure(sent.link(), started.cut(0, reset + 18 * 23).words()).timing())
        .contains(MODE);
  }

  @Test
  void aResetThatMayHaveEndedInMidLineIsNoWhitePixels() {
    Sent sent = Sent.of(QUAD, MODE, 2);
    for (int lost : new int[] {1, 16, 17}) {
      Recorder got = afterReset(sent, 100, sent.rise(0, 0) + lost).receive();

      assertThat(got.ruleIds()).containsExactly("start-up");
      assertThat(got.frames).map(each -> each.frame().height()).containsExactly(8, 9);
    }
  }

  @Test
  void aFirstPulseThatIsLongForAnyOtherReasonIsNoLine() {
    Sent sent = Sent.of(QUAD, MODE, 2);
    Sent notAllOnes = afterReset(sent, 100, sent.rise(0, 0)).flip(0, 50, 1);
    Sent offTheGrid =
        afterReset(sent.jump(sent.rise(0, 1), sent.rise(0, 1) - 1), 9, sent.rise(0, 0));
    Sent pastTheWidestLine = afterReset(sent, 4080, sent.rise(0, 0));

    for (Sent started : new Sent[] {notAllOnes, offTheGrid, pastTheWidestLine}) {
      assertThat(started.receive().frames).map(each -> each.frame().height()).containsExactly(8, 9);
    }
  }
}
