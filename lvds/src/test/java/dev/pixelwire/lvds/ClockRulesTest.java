package dev.pixelwire.lvds;

import static dev.pixelwire.core.FrameExtent.WHOLE;
import static dev.pixelwire.lvds.Rig.finding;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.StreamSink;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.testing.Fixtures;
import dev.pixelwire.testing.Recorder;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Breaks each rule on the clock lanes, which are lanes 4 and 9 here. */
class ClockRulesTest {
  private static final LvdsLink DUAL = LvdsLink.of(Mapping.VESA_24, 2);

  private final Sent sent = Sent.of(DUAL, Fixtures.TINY, 4);
  private final WireBits bits = sent.bits();
  private final int clock = sent.rise(1, 10) + 7;

  @Test
  void anyWrongClockBitIsReportedAtItsClockAndCostsNoPixel() {
    for (int time = 7 * clock; time < 7 * (clock + 24); time++) {
      bits.set(9, time, ~bits.get(9, time));
      Recorder got = Rig.receive(DUAL, bits);
      bits.set(9, time, ~bits.get(9, time));

      String word = Integer.toBinaryString(0b1_1100011 ^ (0x40 >> (time % 7))).substring(1);
      String text = "the clock lane of port 1 reads " + word + ", not 1100011";
      assertThat(Rig.report(got.findings))
          .containsExactly(finding("clock-pattern", time / 7, -1, 1, 10, text));
      assertThat(Rig.matches(got, sent.frames())).containsExactly(0, 1, 2, 3);
    }
  }

  @Test
  void aClockThatStopsIsReportedOnceForEachStop() {
    IntStream.range(7 * clock, 7 * (clock + 500)).forEach(time -> bits.set(4, time, 0));
    IntStream.range(bits.length() - 14, bits.length()).forEach(time -> bits.set(4, time, 0));

    Recorder got = Rig.receive(DUAL, bits);

    assertThat(got.ruleIds()).containsExactly("clock-pattern");
    assertThat(got.findings)
        .map(Recorder.Finding::clock)
        .containsExactly((long) clock, sent.words().length() - 2L);
    assertThat(Rig.matches(got, sent.frames())).containsExactly(0, 1, 2, 3);
  }

  @ParameterizedTest
  @ValueSource(ints = {-3, -2, -1, 1, 2, 3})
  void aSlipIsReportedAtItsClockAndFollowed(int slip) {
    int time = 7 * clock + 2;
    WireBits slipped =
        Rig.join(Rig.slice(bits, 0, time), Rig.slice(bits, time - slip, bits.length()));

    Recorder got = Rig.receive(DUAL, slipped);

    String text = "the word boundary of port %s moved by %s bit times";
    assertThat(Rig.report(got.findings))
        .containsSubsequence(
            finding("clock-slip", clock, -1, 1, 10, text.formatted(0, slip)),
            finding("clock-slip", clock, -1, 1, 10, text.formatted(1, slip)));
    assertThat(got.findings)
        .allMatch(finding -> finding.clock() - clock <= 1 && finding.clock() >= clock);
    assertThat(Rig.matches(got, sent.frames())).hasSize(4).startsWith(0).endsWith(2, 3);
  }

  @Test
  void aPortThatKeepsSlippingStaysWithinAClockOfTheOther() {
    WireBits drifting = Rig.slice(bits, 0, bits.length());
    for (int lane = 5; lane < 10; lane++) {
      for (int time = 0; time < bits.length(); time++) {
        drifting.set(lane, time, bits.get(lane, time - time / 70));
      }
    }

    Recorder got = new Recorder();
    LvdsReceiver receiver = DUAL.receiver(got, got);
    for (int time = 0; time < drifting.length(); time += 7 * 44) {
      receiver.accept(Rig.slice(drifting, time, time + 7 * 44));
    }
    receiver.finish();

    assertThat(got.ruleIds()).contains("clock-slip", "port-de");
    assertThat(got.frames).hasSize(4);
  }

  @Test
  void aDroppedClockShortensItsLineAndNoOther() {
    Recorder got = Rig.receive(DUAL, sent.jump(clock, clock + 1).bits());

    assertThat(Rig.report(Rig.errors(got)))
        .containsExactly(
            finding(
                "line-width",
                sent.rise(1, 10) + 31,
                2,
                1,
                10,
                "the line has 62 pixels where the others have 64"));
    assertThat(got.findings).allMatch(finding -> finding.frame() <= 2);
    assertThat(Rig.matches(got, sent.frames())).containsExactly(0, -1, 2, 3);
  }

  @Test
  void aClockThatIsHighForThreeBitsGetsOneWarning() {
    IntStream.range(0, sent.words().length()).forEach(word -> bits.set(9, 7 * word + 5, 0));
    bits.set(9, 7 * clock + 3, 1);

    Recorder got = Rig.receive(DUAL, Rig.slice(bits, 3, bits.length()));

    assertThat(got.findings)
        .map(Recorder.Finding::rule)
        .containsExactly(LvdsRule.CLOCK_DUTY, LvdsRule.CLOCK_PATTERN);
    assertThat(Rig.report(got.findings).get(0)).contains("the clock of port 1 is high for 3");
    assertThat(Rig.matches(got, sent.frames())).containsExactly(0, 1, 2, 3);
  }

  @Test
  void aClockThatChangesItsDutyIsFollowed() {
    IntStream.range(clock, sent.words().length()).forEach(word -> bits.set(9, 7 * word + 5, 0));
    bits.set(9, 7 * (clock + 9) + 3, 1);

    assertThat(Rig.receive(DUAL, bits).findings)
        .map(finding -> finding.rule().id() + " " + (finding.clock() - clock))
        .containsExactly("clock-pattern 0", "clock-duty 0", "clock-pattern 9");
  }

  @Test
  void portsKeepTheirDistanceThroughAWrongClockWord() {
    bits.set(4, 7 * clock + 3, 1);

    Recorder got = Rig.receive(DUAL, Rig.delay(bits, 0, 0, 2));

    assertThat(got.findings).map(Recorder.Finding::clock).containsExactly((long) clock);
    assertThat(Rig.matches(got, sent.frames())).containsExactly(0, 1, 2, 3);
  }

  @ParameterizedTest
  @CsvSource({"0, 27, 0", "0, 28, 4", "3, 30, 0", "3, 31, 4"})
  void fourClockWordsOnEveryPortAreEnoughToLock(int portDelay, int length, int words) {
    WireBits start = Rig.delay(Rig.slice(bits, 0, 70), 0, 0, portDelay);
    start.setLength(length);
    Collector lanes = new Collector();
    LvdsAligner aligner = new LvdsAligner(DUAL, lanes, FindingListener.IGNORE);

    aligner.accept(start);
    aligner.finish();

    assertThat(lanes.words.length()).isEqualTo(words);
  }

  @Test
  void theSearchWaitsForALatePortsFourthWord() {
    WireBits late = Rig.delay(Rig.slice(bits, 0, 70), 0, 0, 3);
    Collector lanes = new Collector();
    LvdsAligner aligner = new LvdsAligner(DUAL, lanes, FindingListener.IGNORE);

    aligner.accept(Rig.slice(late, 0, 28));
    aligner.accept(Rig.slice(late, 28, 73));

    assertThat(lanes.words.length()).isEqualTo(10);
  }

  @Test
  void aWordWithAGoodClockIsPassedOnWithItsLastBit() {
    Collector lanes = new Collector();

    new LvdsAligner(DUAL, lanes, FindingListener.IGNORE).accept(Rig.slice(bits, 0, 7 * 50));

    assertThat(lanes.words.length()).isEqualTo(50);
  }

  @ParameterizedTest
  @CsvSource({"34, 0", "35, 1"})
  void aStreamTooShortToShowFourWordsAtEveryOffsetLacksNoClock(int length, int findings) {
    WireBits dead = new WireBits(10, length);
    dead.setLength(length);

    assertThat(Rig.receive(DUAL, dead).findings).hasSize(findings);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aClockThatNeverRunsIsNamed(int port) {
    IntStream.range(0, bits.length()).forEach(time -> bits.set(5 * port + 4, time, 1));

    Recorder got = Rig.receive(DUAL, bits);

    String text = "the clock lane of port " + port + " never shows the word 1100011";
    assertThat(Rig.report(got.findings)).containsExactly(finding("no-clock", 0, -1, 0, -1, text));
    assertThat(got.frames).isEmpty();
  }

  @Test
  void noiseBeforeTheClockRunsIsSkippedButCounted() {
    Random random = new Random(1);
    WireBits noise = new WireBits(10, 7 * 300 + 4);
    IntStream.range(0, 10).forEach(lane -> random.nextBytes(noise.lane(lane)));
    noise.setLength(noise.capacity());

    Recorder got = Rig.receive(DUAL, Rig.join(noise, sent.flip(6, clock, Sent.DE).bits()));

    assertThat(got.findings).map(Recorder.Finding::clock).containsExactly(300L + clock);
    assertThat(Rig.extents(got)).containsExactly(WHOLE, WHOLE, WHOLE, WHOLE);
  }

  @Test
  void theSerializerAndTheAlignerWorkAlone() {
    Collector wire = new Collector();
    LvdsSerializer serializer = new LvdsSerializer(DUAL, wire);
    serializer.accept(sent.words());
    serializer.finish();
    Collector lanes = new Collector();
    Recorder got = new Recorder();
    LvdsAligner aligner = new LvdsAligner(DUAL, lanes, got);
    bits.set(4, bits.length() - 1, 0);
    aligner.accept(Rig.delay(bits, 5, 2, 0));
    bits.set(4, bits.length() - 1, 1);
    aligner.finish();

    for (int lane = 0; lane < 10; lane++) {
      assertThat(Rig.text(wire.bits, lane)).isEqualTo(Rig.text(bits, lane));
      assertThat(Rig.text(Model.bits(DUAL, lanes.words), lane)).isEqualTo(Rig.text(bits, lane));
    }
    assertThat(got.ruleIds()).containsExactly("clock-pattern");
    assertThat(List.of(wire.finished, lanes.finished)).containsOnly(true);
  }

  private static final class Collector implements StreamSink {
    final WireBits bits = new WireBits(10, 100_000);
    final LaneWords words = new LaneWords(Level.WORDS, 8, 10_000);
    boolean finished;

    @Override
    public void accept(WireBits chunk) {
      bits.append(chunk, 0, chunk.length());
    }

    @Override
    public void accept(LaneWords chunk) {
      words.append(chunk, 0, chunk.length());
    }

    @Override
    public void finish() {
      finished = true;
    }
  }
}
