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
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.DpTransmitter;
import dev.pixelwire.displayport.LinkRate;
import dev.pixelwire.displayport.TrainingPattern;
import dev.pixelwire.displayport.sideband.internal.Hex;
import dev.pixelwire.testing.Allocation;
import dev.pixelwire.testing.Fixtures;
import dev.pixelwire.testing.Recorder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SinkModelTest {
  private static final DpLink LINK = DpLink.of(4, LinkRate.HBR);
  private static final SinkSettings PLAIN = SinkSettings.of(LINK).withEdid(counting(256));
  private static final int NO_LANE = -1;

  private final Recorder recorder = new Recorder();
  private final Frame frame = Patterns.noise(1).frame(0, 64, 24, 8);
  private SinkModel sink = new SinkModel(PLAIN, recorder, recorder, KernelSet.PORTABLE);
  private DpTransmitter transmitter = LINK.transmitter(Fixtures.TINY);
  private DpLink sent = LINK;
  private int wireLanes = 4;
  private int deadLane = NO_LANE;

  @Test
  void theDpcdHoldsWhatIsWrittenAndRefusesTheRest() {
    assertEquals("00 11 0A 84 01 00 00 01 00 02 00 00 00", ask("90 00 00 0B"));
    assertEquals("00", ask("80 01 00 01 0A 84"));
    assertEquals("00 0A 84", ask("90 01 00 01"));
    assertEquals("10 00", ask("80 00 01 00 1E"));
    assertEquals("10 01", ask("80 01 FF 01 00 00"));
    assertEquals("00 0A", ask("90 00 01 00"));
    assertEquals("00 00 00", ask("9F FF FF 01"));
    assertEquals("00 01 00", ask("90 06 00 01"));
    assertEquals("", ask("90 00"));
  }

  @Test
  void theCapabilitiesFollowTheSettings() {
    use(
        SinkSettings.of(DpLink.of(2, LinkRate.HBR2).withScramblerSeed(0xFFFE))
            .withDriveLevels(1, 0));
    assertEquals("00 12 14 C2 01 00 00 01 00 00 00 00 00 00 01", ask("90 00 00 0D"));
    assertEquals("00 11 00", ask("90 02 06 01"));
    assertEquals("40", ask("50 00 50 00"));
    use(SinkSettings.of(DpLink.of(1, LinkRate.HBR3)));
    assertEquals("00 14 1E C1 81 00 00 01 00 00 00 00 00 00 00", ask("90 00 00 0D"));
  }

  @Test
  void memoryBeyondTheEdidReadsAsZero() {
    use(PLAIN.withEdid(counting(128)));
    ask("40 00 50 00 7F");
    assertEquals("00 7F 00", ask("50 00 50 01"));
  }

  @Test
  void theWriteStatusIsThatOfTheLastWrite() {
    assertEquals(
        List.of("40 01", "00 10", "40 01"), askAll("40 00 50 01 10 AA", "50 00 50 00", "60 00 50"));
  }

  @Test
  void aShortReadKeepsTheSegmentUntilTheRestIsRead() {
    byte[] edid = counting(384);
    Arrays.fill(edid, 256, 384, (byte) 0x70);
    use(PLAIN.withEdid(edid).withShortReads(2));
    askAll("40 00 30 00 01", "40 00 50 00 00");
    assertEquals(
        List.of("00 70 70", "00 70 70", "00 04"),
        askAll("10 00 50 03", "10 00 50 01", "10 00 50 00"));
  }

  @Test
  void theEdidIsReadFromItsOffsetOnAndWraps() {
    assertEquals("00", ask("40 00 50"));
    assertEquals("00", ask("40 00 50 00 7E"));
    assertEquals("00", ask("50 00 50"));
    assertEquals("00 7E 7F 80", ask("50 00 50 02"));
    assertEquals("00", ask("10 00 50"));
    assertEquals("00 81", ask("10 00 50 00"));
    assertEquals("00", ask("00 00 50 00 FF"));
    assertEquals("00 FF 00", ask("10 00 50 01"));
  }

  @Test
  void otherI2cAddressesAndWritesToTheEdidAreRefused() {
    assertEquals("40", ask("50 00 37 00"));
    assertEquals("40", ask("40 00 37"));
    assertEquals("40 00", ask("40 00 30 00 01"));
    assertEquals("40 01", ask("40 00 50 01 10 AA"));
    assertEquals("00 10", ask("50 00 50 00"));
  }

  @Test
  void theSegmentPointerReachesBeyond256BytesUntilAStop() {
    byte[] edid = counting(384);
    edid[256] = 0x70;
    use(PLAIN.withEdid(edid));
    ask("40 00 30 00 01");
    ask("40 00 50 00 00");
    assertEquals("00 70", ask("10 00 50 00"));
    ask("40 00 50 00 00");
    assertEquals("00 00", ask("10 00 50 00"));
  }

  @Test
  void aDeferredRequestHasNoEffectUntilItIsAnswered() {
    use(PLAIN.withDefers(1).withShortReads(2));
    assertEquals(
        List.of("20", "20", "00 00"), askAll("80 01 00 00 0A", "90 01 00 00", "90 01 00 00"));
    assertEquals(List.of("80", "00"), askAll("40 00 50 00 20", "60 00 50"));
    assertEquals(List.of("80", "00 20 21"), askAll("50 00 50 0F", "50 00 50 0F"));
    assertEquals(List.of("80", "00 22 23"), askAll("50 00 50 0D", "50 00 50 0D"));
  }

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

  @Test
  void randomRequestsGetAReplyOfAtMost17Bytes() {
    Random random = new Random(6);
    for (int i = 0; i < 20_000; i++) {
      byte[] request = new byte[3 + random.nextInt(4)];
      random.nextBytes(request);
      request[0] &= (byte) 0xF0;
      request[1] &= 3;
      request[Math.min(3, request.length - 1)] &= 0xF;
      assertTrue(sink.reply(request).length <= 17);
    }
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

  private void use(SinkSettings settings) {
    sink = new SinkModel(settings, recorder, recorder, KernelSet.PORTABLE);
  }

  private List<String> askAll(String... requests) {
    return Arrays.stream(requests).map(this::ask).toList();
  }

  private String ask(String request) {
    return Hex.of(sink.reply(HexFormat.ofDelimiter(" ").parseHex(request)));
  }

  private static byte[] counting(int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) i;
    }
    return bytes;
  }
}
