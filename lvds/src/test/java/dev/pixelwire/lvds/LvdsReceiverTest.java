package dev.pixelwire.lvds;

import static dev.pixelwire.core.FrameExtent.CUT;
import static dev.pixelwire.core.FrameExtent.DAMAGED;
import static dev.pixelwire.core.FrameExtent.UNCERTAIN;
import static dev.pixelwire.core.FrameExtent.WHOLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.Frame;
import dev.pixelwire.core.FrameExtent;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Polarity;
import dev.pixelwire.core.VideoLine;
import dev.pixelwire.core.VideoListener;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.testing.Fixtures;
import dev.pixelwire.testing.Recorder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Streams as they come: cut anywhere, after a reset, from transmitters with other habits. */
class LvdsReceiverTest {
  private static final LvdsLink DUAL = LvdsLink.of(Mapping.VESA_24, 2);
  private static final VideoTiming TINY = Fixtures.TINY.withPixelClockHz(0);

  private static Sent randomStream(Random random, int leastClocks, int frames) {
    LvdsLink link = Rig.randomLink(random);
    AxisTiming horizontal = Rig.randomAxis(random, link.ports(), leastClocks + random.nextInt(24));
    return Sent.of(
        link,
        new VideoTiming(0, horizontal, Rig.randomAxis(random, 1, 2 + random.nextInt(10))),
        frames);
  }

  @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
  void aStreamCutAnywhereGivesItsInnerFramesAndNoFinding(@ForAll long seed) {
    Random random = new Random(seed);
    Sent sent = randomStream(random, 1, 4);
    int frameClocks = sent.words().length() / 4;
    int from = random.nextInt(frameClocks);
    int to = 4 * frameClocks - random.nextInt(frameClocks);

    Recorder got = sent.cut(from, to).receive();

    String what = sent.link() + " " + sent.timing().modeline() + " " + from + " to " + to;
    assertThat(got.findings).as(what).isEmpty();
    List<Integer> matches = Rig.matches(got, sent.frames());
    assertThat(matches).as(what).containsSequence(1, 2);
    for (int i = 0; i < matches.size(); i++) {
      FrameExtent extent = got.frames.get(i).extent();
      List<FrameExtent> right =
          matches.get(i) < 0
              ? List.of(CUT, UNCERTAIN)
              : i == 0 ? List.of(WHOLE, UNCERTAIN) : List.of(WHOLE);
      assertThat(extent).as(what + ", frame " + i).isIn(right);
    }
  }

  @Property(seed = "2", tries = 300, shrinking = ShrinkingMode.OFF)
  void noiseAndResetBeforeTheLinkRunsAreNoError(@ForAll long seed) {
    Random random = new Random(seed);
    Sent sent = randomStream(random, 12, 3);
    // DE high for just as long as in a line would be a line.
    int resetClocks = random.nextInt(2) * (2 * sent.activeClocks() + random.nextInt(200));
    LaneWords reset = Rig.still(sent.link(), resetClocks, random.nextBoolean() ? 0 : 0x7f);
    LaneWords noise =
        Rig.words(sent.link(), random.nextInt(2) * random.nextInt(2000), () -> random.nextInt(128));

    Recorder got =
        sent.after(random.nextBoolean() ? Rig.join(reset, noise) : Rig.join(noise, reset))
            .receive();

    String what = sent.link() + " " + sent.timing().modeline() + " " + reset + ", " + noise;
    assertThat(Rig.report(Rig.errors(got))).as(what).isEmpty();
    assertThat(Rig.matches(got, sent.frames())).as(what).containsExactly(0, 1, 2);
  }

  @Property(seed = "3", tries = 300, shrinking = ShrinkingMode.OFF)
  void afterABurstTheSecondFrameIsExactInAnyChunks(@ForAll long seed) {
    Random random = new Random(seed);
    Sent sent = randomStream(random, 8, 6);
    WireBits clean = sent.bits();
    int frameBits = clean.length() / 6;
    int start = random.nextInt(3 * frameBits);
    int end = Math.min(3 * frameBits, start + random.nextInt(8 << random.nextInt(9)));
    for (int time = start; time < end; time++) {
      for (int lane = 0; lane < clean.lanes(); lane++) {
        clean.set(lane, time, random.nextInt(2));
      }
    }
    WireBits bits =
        Rig.join(
            Rig.slice(clean, 0, start),
            Rig.slice(clean, Math.min(end, start + random.nextInt(20)), clean.length()));

    Recorder whole = Rig.receive(sent.link(), bits);
    Recorder chunked = new Recorder();
    LvdsReceiver receiver = sent.link().receiver(chunked, chunked);
    int most = 1 << random.nextInt(10);
    for (int from = 0, to; from < bits.length(); from = to) {
      to = Math.min(bits.length(), from + 1 + random.nextInt(most));
      receiver.accept(Rig.slice(bits, from, to));
    }
    receiver.finish();

    String what = sent.link() + " " + sent.timing().modeline() + " " + start / 7 + " to " + end / 7;
    assertThat(Rig.matches(whole, sent.frames())).as(what).endsWith(4, 5);
    assertThat(Rig.extents(whole)).as(what).endsWith(WHOLE, WHOLE);
    assertThat(chunked.findings).as(what).isEqualTo(whole.findings);
    assertThat(Rig.extents(chunked)).as(what).isEqualTo(Rig.extents(whole));
  }

  @Property(seed = "4", tries = 200, shrinking = ShrinkingMode.OFF)
  void oneFlippedPixelBitShowsAsThatBitWithItsLaneAndClock(@ForAll long seed) {
    Random random = new Random(seed);
    Sent sent = randomStream(random, 1, 1);
    LvdsLink link = sent.link();
    int lanes = link.mapping().lanes();
    int clock =
        sent.rise(0, random.nextInt(sent.timing().height())) + random.nextInt(sent.activeClocks());
    int place =
        random
            .ints(0, 7 * lanes * link.ports())
            .filter(i -> link.signal(i / 7 % lanes, i % 7).isColour())
            .findFirst()
            .orElseThrow();
    WireBits bits = sent.flip(place / 7, clock, 0x40 >> (place % 7)).bits();
    List<String> wrong = new ArrayList<>();
    VideoListener comparison =
        new VideoListener() {
          @Override
          public void onLine(VideoLine line) {
            for (int x = 0; x < line.width(); x++) {
              int different =
                  line.pixels()[x] ^ sent.frames().get((int) line.frame()).pixel(x, line.y());
              for (; different != 0; different &= different - 1) {
                int bit = Integer.numberOfTrailingZeros(different);
                wrong.add(line.laneOf(x, bit) + " at " + line.clockOf(x, bit));
              }
            }
          }

          @Override
          public void onFrameEnd(int height, FrameExtent extent) {}
        };

    LvdsReceiver receiver = link.receiver(comparison, new Recorder());
    receiver.accept(bits);
    receiver.finish();

    assertThat(wrong).containsExactly(place / 7 + " at " + clock);
  }

  @Test
  void reservedBitsAndColourInBlankingAreIgnored() {
    Sent sent = Sent.of(LvdsLink.of(Mapping.VESA_30, 1), TINY, 2);
    Random random = new Random(1);
    for (int clock = 0; clock < sent.words().length(); clock++) {
      boolean blank = (sent.words().get(2, clock) & Sent.DE) == 0;
      sent.flip(3, clock, random.nextInt(128) & 0x40).flip(4, clock, 0x40);
      sent.flip(2, clock, blank ? random.nextInt(16) : 0);
    }

    Recorder got = sent.receive();

    assertThat(got.findings).isEmpty();
    assertThat(Rig.matches(got, sent.frames())).containsExactly(0, 1);
  }

  @Test
  void vsMayMoveAtAnyColumn() {
    for (int early = 0; early < 44; early++) {
      Sent sent = Sent.of(DUAL, TINY, 2);
      sent.drive(Sent.VS, true, 0, sent.words().length());
      sent.drive(Sent.VS, false, sent.rise(0, -7) - early, 3 * 44);
      sent.drive(Sent.VS, false, sent.rise(1, -7) - early, 3 * 44);

      assertThat(sent.receive().findings).isEmpty();
      assertThat(Rig.measure(DUAL, sent.words()).timing()).contains(TINY);
    }
  }

  @Test
  void oneFramePeriodGivesTheTimingWhereverItsBlankingLies() {
    Sent sent = Sent.of(DUAL, TINY, 2);
    for (int from = 0; from <= sent.rise(0, 0); from++) {
      Sent period = sent.cut(from, from + 33 * 44);

      LvdsReceiver receiver = Rig.measure(DUAL, period.words());

      assertThat(receiver.timing()).as("from %d", from).contains(TINY);
      assertThat(Rig.matches(period.receive(), sent.frames())).containsExactly(0);
      assertThat(receiver.isTimingConfirmed()).isFalse();
    }
    assertThat(Rig.measure(DUAL, sent.words()).isTimingConfirmed()).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void aFrameIsWholeOnlyIfTheWireShowsIt(SyncMode mode) {
    Sent sent = Sent.of(DUAL.withSyncMode(mode), TINY, 3);
    int end = sent.words().length();
    int first = sent.rise(0, 0);

    assertThat(Rig.extents(sent.cut(first, end).receive()))
        .containsExactly(UNCERTAIN, WHOLE, WHOLE);
    assertThat(Rig.extents(sent.cut(first - 43, end).receive())).startsWith(UNCERTAIN);
    assertThat(Rig.extents(sent.cut(first - 44, end).receive())).startsWith(WHOLE);
    assertThat(Rig.extents(sent.cut(first - 200, end - 44).receive()))
        .containsExactly(WHOLE, WHOLE, CUT);
    assertThat(Rig.extents(sent.cut(first + 1, end - 1).receive()))
        .containsExactly(CUT, WHOLE, CUT);
    assertThat(Rig.extents(sent.cut(0, sent.rise(0, 20) + 1).receive())).containsExactly(CUT);
    assertThat(Rig.extents(sent.cut(0, sent.rise(1, 0) + 1).receive())).containsExactly(WHOLE);
    assertThat(Rig.extents(sent.cut(first, sent.rise(1, 20)).receive()))
        .containsExactly(UNCERTAIN, CUT);
    assertThat(Rig.extents(sent.cut(first, 2 * 33 * 44).receive()))
        .containsExactly(UNCERTAIN, UNCERTAIN);
    Sent midFrameAfterReset = sent.cut(sent.rise(0, 5), end).after(Rig.still(DUAL, 500, 0));
    assertThat(Rig.extents(midFrameAfterReset.receive())).containsExactly(UNCERTAIN, WHOLE, WHOLE);
    Sent secondIsShort = sent.jump(sent.rise(1, 3), sent.rise(1, 4)).cut(first, end - 44);
    assertThat(Rig.extents(secondIsShort.receive())).containsExactly(UNCERTAIN, DAMAGED, WHOLE);
  }

  @Test
  void onePeriodOfHsShowsThatTheLeadInIsBlankingAndNoReset() {
    Sent sent = Sent.of(DUAL, TINY, 2);
    int inHsPulse = sent.rise(0, -1) - 7;

    assertThat(Rig.extents(sent.cut(inHsPulse, 34 * 44).receive())).containsExactly(WHOLE);
    assertThat(Rig.extents(sent.cut(inHsPulse, 34 * 44 - 1).receive())).containsExactly(UNCERTAIN);
  }

  @Test
  void aFewLinesComeWithoutATiming() {
    Sent sent = Sent.of(DUAL, TINY, 1);
    Sent window = sent.cut(sent.rise(0, 3) + 5, sent.rise(0, 5) + 9);

    Recorder got = window.receive();

    assertThat(Rig.extents(got)).containsExactly(CUT);
    Frame lines = got.frames.get(0).frame();
    assertThat(lines).hasToString("64x1 at 8 bpc");
    assertThat(lines.pixel(63, 0)).isEqualTo(sent.frames().get(0).pixel(63, 4));
    assertThat(Rig.measure(DUAL, window.words()).timing()).isEmpty();
  }

  @Test
  void aFrameEndsOneLineIntoTheBlankingOnceItsHeightIsKnown() {
    Sent sent = Sent.of(DUAL, TINY, 3);
    Recorder got = new Recorder();
    LvdsReceiver receiver = DUAL.receiver(got, got);
    int end = 2 * 33 * 44;

    receiver.accept(Rig.slice(sent.words(), 0, end + 43));
    assertThat(got.frames).hasSize(1);
    receiver.accept(Rig.slice(sent.words(), end + 43, end + 44));
    assertThat(got.frames).hasSize(2);
  }

  @ParameterizedTest
  @EnumSource
  void theWidestLineFits(PortOrder order) {
    LvdsLink link = LvdsLink.of(Mapping.JEIDA_18, 4).withPortOrder(order);
    VideoTiming timing =
        new VideoTiming(
            0,
            new AxisTiming(16_384, 4, 4, 4, Polarity.POSITIVE),
            new AxisTiming(2, 0, 1, 0, Polarity.POSITIVE));
    List<Frame> frames = Rig.noise(link, timing, 1);

    Recorder got = Rig.receive(link, Fixtures.bits(link, timing, frames));

    assertThat(got.findings).isEmpty();
    assertThat(Rig.matches(got, frames)).containsExactly(0);
  }

  @Test
  void framesOfOneLineWithDeAloneAreToldApartByTheBlankingThatOpensTheStream() {
    VideoTiming timing =
        new VideoTiming(0, TINY.horizontal(), new AxisTiming(1, 0, 1, 0, Polarity.POSITIVE));
    Sent sent = Sent.of(DUAL.withSyncMode(SyncMode.DE_ONLY), timing, 4);

    Recorder got = Rig.receive(DUAL, Rig.delay(sent.bits(), 700, 0, 0));

    assertThat(Rig.matches(got, sent.frames())).containsExactly(0, 1, 2, 3);
  }

  @ParameterizedTest
  @EnumSource
  void framesOfOneLineAreToldApartByVsAlone(Polarity idleHs) {
    VideoTiming timing =
        new VideoTiming(
            0, new AxisTiming(32, 4, 0, 0, idleHs), new AxisTiming(1, 0, 1, 0, Polarity.POSITIVE));
    Sent sent = Sent.of(DUAL, timing, 8);

    assertThat(Rig.matches(sent.receive(), sent.frames())).containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
  }
}
