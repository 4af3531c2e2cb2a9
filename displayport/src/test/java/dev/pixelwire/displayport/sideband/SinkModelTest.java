package dev.pixelwire.displayport.sideband;

import static dev.pixelwire.displayport.TrainingPattern.IDLE;
import static dev.pixelwire.displayport.TrainingPattern.TPS1;
import static dev.pixelwire.displayport.TrainingPattern.TPS2;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.Frame;
import dev.pixelwire.core.FrameExtent;
import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.Patterns;
import dev.pixelwire.core.VideoLine;
import dev.pixelwire.core.VideoListener;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.WireSink;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.DpTransmitter;
import dev.pixelwire.displayport.LinkRate;
import dev.pixelwire.displayport.TrainingPattern;
import dev.pixelwire.testing.Allocation;
import dev.pixelwire.testing.Fixtures;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SinkModelTest extends SinkRig {
  private static final int NO_LANE = -1;

  private final Frame frame = Patterns.noise(1).frame(0, 64, 24, 8);
  private DpTransmitter transmitter = LINK.transmitter(Fixtures.TINY);
  private DpLink sent = LINK;
  private int wireLanes = 4;
  private int deadLane = NO_LANE;

  /** The replies are a real monitor's, but for its sink count of 0. */
  @Test
  void oneLaneTrainsWithTheStatusOfARealMonitor() {
    wireLanes = 1;
    configure("0A 01", LinkRate.HBR);
    ask("80 01 02 00 21");
    send(TPS1);
    assertEquals("00 01 00 01 00 80 00 00 00", ask("90 02 00 07"));
    ask("80 01 02 00 22");
    send(TPS2);
    assertEquals("00 01 00 07 00 81 00 00 00", ask("90 02 00 07"));
    assertEquals("00 01 00 07 00 01 00 00 00", ask("90 02 00 07"));
  }

  @Test
  void nothingLocksWithoutBits() {
    configure("0A 04", LinkRate.HBR);
    askAll("80 01 02 00 21", "80 01 02 00 22");
    assertEquals("00 00 0", status());
  }

  @Test
  void aWrongPatternFailsTraining() {
    assertEquals("77 77 1", train("0A 04", TPS1, TPS2));
    assertEquals("00 00 0", train("0A 04", TPS2, TPS2));
    assertEquals("00 00 0", train("0A 04", TrainingPattern.PRBS7, TPS2));
    assertEquals("11 11 0", train("0A 04", TPS1, TPS1));
    assertEquals("11 11 0", train("0A 04", TPS1, TrainingPattern.TPS3));
    assertEquals("11 11 0", train("0A 04", TPS1, IDLE));
  }

  @Test
  void aWrongLaneCountOrRateFailsTraining() {
    assertEquals("77 00 0", train("0A 02", TPS1, TPS2));
    assertEquals("00 00 0", train("0A 03", TPS1, TPS2));
    assertEquals("00 00 0", train("06 04", TPS1, TPS2));
    wireLanes = 2;
    assertEquals("77 00 0", train("0A 04", TPS1, TPS2));
    assertEquals("77 00 1", train("0A 02", TPS1, TPS2));
  }

  @Test
  void aStillLaneBeyondTheCountDoesNoHarm() {
    wireLanes = 2;
    deadLane = 1;
    assertEquals("07 00 1", train("0A 01", TPS1, TPS2));
    deadLane = NO_LANE;
    assertEquals("07 00 0", train("0A 01", TPS1, TPS2));
  }

  @Test
  void tps3AndTps4EqualiseOnlyASinkThatOffersThem() {
    for (LinkRate top : List.of(LinkRate.HBR, LinkRate.HBR2, LinkRate.HBR3)) {
      use(SinkSettings.of(LINK.withRate(top)));
      assertEquals(
          top == LinkRate.HBR ? "11 11 0" : "77 77 1", equalise("23", TrainingPattern.TPS3));
      assertEquals(
          top == LinkRate.HBR3 ? "77 77 1" : "11 11 0", equalise("07", TrainingPattern.TPS4));
      assertEquals("11 11 0", equalise("00", IDLE));
    }
  }

  @Test
  void aLaneThatLosesSymbolLockToAPatternKeepsItsClock() {
    train("0A 04", TPS1, TPS2);
    send(TPS1);
    assertEquals("11 11 0", status());
  }

  @Test
  void selectingTps1AgainForgetsTheTraining() {
    train("0A 04", TPS1, TPS2);
    ask("80 01 02 00 21");
    assertEquals("00 00 0", status());
  }

  @Test
  void anotherWriteDuringTps1KeepsTheClock() {
    configure("0A 04", LinkRate.HBR);
    ask("80 01 02 00 21");
    send(TPS1);
    ask("80 01 03 00 01");
    assertEquals("11 11 0", status());
  }

  @Test
  void aNewStreamMustBeTrainedAfresh() {
    startVideo();
    sink.stopMainLink();
    assertFalse(sink.videoOn());
    assertEquals("00 00 0", status());
    configure("0A 04", LinkRate.HBR);
    ask("80 01 02 00 22");
    send(TPS2);
    assertEquals("00 00 0", status());
  }

  @Test
  void aLinkThatRunsOnThroughAPowerCycleCanBeTrained() {
    sink.startMainLink(LinkRate.HBR);
    sink.setPower(false);
    sink.setPower(true);
    askAll("80 01 00 01 0A 04", "80 01 02 00 21");
    send(TPS1);
    assertEquals("11 11 0", status());
  }

  @Test
  void theStatusChangedBitStaysClearWhileNothingChanges() {
    train("0A 04", TPS1, TPS2);
    send(TPS2);
    assertEquals("00 01", ask("90 02 04 00"));
  }

  @Test
  void aDeadLaneFailsTraining() {
    deadLane = 2;
    assertEquals("77 70 0", train("0A 04", TPS1, TPS2));
  }

  @Test
  void theSinkNeedsTheLevelsThatItAsksForAndARateThatWorks() {
    use(PLAIN.withDriveLevels(2, 1));
    assertEquals("00 66 66", ask("90 02 06 01"));
    ask("80 01 03 03 0A 09 02 0A");
    assertEquals("07 71 0", train("0A 04", TPS1, TPS2));
    use(PLAIN.withFailureAbove(LinkRate.RBR));
    assertEquals("00 00 0", train("0A 04", TPS1, TPS2));
  }

  @Test
  void anUntrainedSinkShowsNoPicture() {
    configure("0A 04", LinkRate.HBR);
    send(IDLE);
    transmitter.send(frame, sink);
    transmitter.finish(sink);
    assertEquals(List.of(), recorder.frames);
    assertFalse(sink.videoOn());
  }

  @Test
  void aTrainedSinkShowsThePictureAndRaisesVideoOn() {
    startVideo();
    transmitter.finish(sink);
    assertArrayEquals(Fixtures.ppm(frame), Fixtures.ppm(recorder.wholeFrames().get(0)));
    assertEquals(List.of(), recorder.ruleIds());
    assertEquals("00 01", ask("90 02 05 00"));
  }

  @Test
  void thePictureComesThroughAWireWithLanesToSpare() {
    wireLanes = 1;
    train("0A 01", TPS1, TPS2);
    ask("80 01 02 00 00");
    send(IDLE);
    WireSink wider =
        bits -> {
          WireBits four = new WireBits(4, bits.length());
          four.setLength(bits.length());
          System.arraycopy(bits.lane(0), 0, four.lane(0), 0, (bits.length() + 7) / 8);
          sink.accept(four);
        };
    transmitter.send(frame, wider);
    transmitter.finish(wider);
    sink.finish();
    assertArrayEquals(Fixtures.ppm(frame), Fixtures.ppm(recorder.wholeFrames().get(0)));
    assertEquals(List.of(), recorder.ruleIds());
  }

  @Test
  void theAlternateSeedIsUsedOnlyOnceItIsSelected() {
    for (String selected : List.of("00", "01")) {
      use(SinkSettings.of(LINK.withScramblerSeed(0xFFFE)));
      ask("80 01 0A 00 " + selected);
      sent = LINK.withScramblerSeed(selected.equals("01") ? 0xFFFE : 0xFFFF);
      recorder.frames.clear();
      startVideo();
      transmitter.finish(sink);
      assertArrayEquals(Fixtures.ppm(frame), Fixtures.ppm(recorder.wholeFrames().get(0)));
      assertEquals(List.of(), recorder.ruleIds());
    }
  }

  @Test
  void aTrainedSinkPassesOnTheTimingTheFindingsAndTheEndOfTheStream() {
    assertEquals(Optional.empty(), sink.timing());
    startVideo();
    assertEquals(Fixtures.TINY.horizontal(), sink.timing().orElseThrow().horizontal());
    WireBits line = new WireBits(4, 10 * transmitter.maxLineClocks());
    transmitter.startFrame(frame);
    for (int y = 0; y < 20; y++) {
      line.clear();
      transmitter.nextLine(line);
      if (y == 15) {
        line.lane(1)[300] = 0; // No code group has eight equal bits.
      }
      sink.accept(line);
    }
    assertFalse(recorder.ruleIds().isEmpty());
    assertEquals(1, recorder.frames.size());
    sink.finish();
    assertEquals(2, recorder.frames.size());
  }

  @Test
  void videoOnFallsOnLossOfLockOnIdleAndOnPowerDown() {
    startVideo();
    deadLane = 3;
    send(IDLE);
    assertFalse(sink.videoOn() || sink.symbolLock());
    deadLane = NO_LANE;
    startVideo();
    send(IDLE);
    assertTrue(sink.symbolLock());
    assertFalse(sink.videoOn());
    startVideo();
    ask("80 06 00 00 02");
    assertFalse(sink.videoOn());
    assertEquals("00 00 0", status());
  }

  @Test
  void withoutItsSupplyTheSinkIsSilentAndForgets() {
    startVideo();
    sink.setPower(false);
    assertFalse(sink.hpd() || sink.videoOn());
    assertEquals("", ask("90 01 00 00"));
    sink.setPower(true);
    assertTrue(sink.hpd());
    assertEquals("00 00", ask("90 01 00 00"));
  }

  @Test
  @Tag("slow")
  void videoThroughTheSinkAllocatesNothing() {
    VideoListener blind =
        new VideoListener() {
          @Override
          public void onLine(VideoLine line) {}

          @Override
          public void onFrameEnd(int height, FrameExtent extent) {}
        };
    sink = new SinkModel(PLAIN, blind, FindingListener.IGNORE, KernelSet.PORTABLE);
    startVideo();
    assertEquals(0, Allocation.bytesOnceWarm(() -> transmitter.send(frame, sink)));
  }

  private void startVideo() {
    train("0A 04", TPS1, TPS2);
    ask("80 01 02 00 00");
    send(IDLE);
    assertFalse(sink.videoOn());
    transmitter.send(frame, sink);
    assertTrue(sink.videoOn());
  }

  /** Selects TPS1 and then TPS2, while these patterns are on the wire, and returns the status. */
  private String train(String rateAndLanes, TrainingPattern first, TrainingPattern second) {
    configure(rateAndLanes, LinkRate.HBR);
    ask("80 01 02 00 21");
    send(first);
    ask("80 01 02 00 22");
    send(second);
    return status();
  }

  private String equalise(String patternSet, TrainingPattern pattern) {
    train("0A 04", TPS1, TPS1);
    ask("80 01 02 00 " + patternSet);
    send(pattern);
    return status();
  }

  private void configure(String rateAndLanes, LinkRate real) {
    ask("80 01 00 01 " + rateAndLanes);
    transmitter = sent.withLanes(wireLanes).transmitter(Fixtures.TINY, KernelSet.PORTABLE);
    sink.startMainLink(real);
  }

  private void send(TrainingPattern pattern) {
    WireBits bits = new WireBits(wireLanes, 20 * IDLE.periodClocks());
    transmitter
        .patterns()
        .append(pattern, pattern == IDLE ? 2 : 3000 / pattern.periodClocks(), bits);
    if (deadLane != NO_LANE) {
      Arrays.fill(bits.lane(deadLane), (byte) 0);
    }
    sink.accept(bits);
  }

  /** Returns 202h, 203h and the alignment bit. */
  private String status() {
    String reply = ask("90 02 02 02");
    return reply.substring(3, 9) + reply.charAt(10);
  }
}
