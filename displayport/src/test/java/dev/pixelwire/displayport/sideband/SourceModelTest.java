package dev.pixelwire.displayport.sideband;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.Framing;
import dev.pixelwire.displayport.LinkRate;
import dev.pixelwire.displayport.TrainingPattern;
import dev.pixelwire.displayport.sideband.internal.Hex;
import dev.pixelwire.testing.Fixtures;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The source against scripted replies, so that no mistake shared with the sink model can hide. */
class SourceModelTest {
  private static final String CAPABILITIES = "90 00 00 0B";
  private static final String STATUS = "90 02 00 07";
  private static final String CLOCK_RECOVERED = "00 00 00 01 00 80 00 00 00";
  private static final String LOCKED = "00 00 00 07 00 81 00 00 00";
  private static final String NOTHING = "00 00 00 00 00 00 00 00 00";
  private static final DpLink ONE_LANE = DpLink.of(1, LinkRate.HBR3);

  /**
   * Gives each request its scripted replies in turn, the last for ever; ACK and zeros otherwise.
   */
  private static final class Script implements SourcePort {
    final List<String> events = new ArrayList<>();
    private final Map<String, Deque<String>> replies = new HashMap<>();
    private boolean hpd = true;

    Script() {
      on(CAPABILITIES, "00 11 0A A4 01 01 00 01 81 00 00 00 00");
      on(STATUS, CLOCK_RECOVERED, LOCKED);
    }

    Script on(String request, String... answers) {
      replies.put(request, new ArrayDeque<>(List.of(answers)));
      return this;
    }

    DpLink run(DpLink top) throws BringUpException {
      return SourceModel.of(top).withTiming(Fixtures.TINY).bringUp(this, (name, outcome) -> {});
    }

    String refusal() {
      return String.valueOf(assertThrows(BringUpException.class, () -> run(ONE_LANE)).getMessage());
    }

    /** Returns the events that start with any of these. */
    List<String> only(String... starts) {
      return events.stream()
          .filter(event -> List.of(starts).stream().anyMatch(event::startsWith))
          .toList();
    }

    @Override
    public byte[] reply(byte[] request) {
      events.add(Hex.of(request));
      Deque<String> answers = replies.get(Hex.of(request));
      if (answers == null) {
        return new byte[(request[0] & 0x10) != 0 && request.length == 4 ? request[3] + 2 : 1];
      }
      return HexFormat.ofDelimiter(" ")
          .parseHex(answers.size() > 1 ? answers.remove() : answers.element());
    }

    @Override
    public boolean hpd() {
      return hpd;
    }

    @Override
    public void waitMicros(int micros) {
      events.add("wait " + micros);
    }

    @Override
    public void startMainLink(DpLink link, VideoTiming timing) {
      events.add("send tps1 at " + link.rate().id());
    }

    @Override
    public void send(TrainingPattern pattern) {
      events.add("send " + pattern.id());
    }

    @Override
    public void stopMainLink() {
      events.add("send nothing");
    }
  }

  /**
   * The log is misc/log_of_link.txt of hamsternz/DisplayPort_Verilog, taken from a real monitor.
   */
  @Test
  void theRequestsAreThoseThatARealMonitorWasTrainedWith() throws BringUpException {
    Script monitor = new Script().on("80 01 03 03 00 00 00 00", "20", "00");
    assertEquals(DpLink.of(1, LinkRate.HBR), monitor.run(ONE_LANE));
    List<String> expected = new ArrayList<>(List.of("40 00 50 00 00"));
    expected.addAll(Collections.nCopies(8, "50 00 50 0F"));
    expected.addAll(
        List.of(
            "10 00 50", // Not in the log: ends the I2C transaction.
            "90 00 00 0B",
            "80 06 00 00 01", // Not in the log: wakes the sink.
            "80 01 08 00 01",
            "80 01 00 00 0A",
            "80 01 01 00 01",
            "send tps1 at hbr",
            "80 01 02 00 21",
            "80 01 03 03 00 00 00 00",
            "80 01 03 03 00 00 00 00",
            "wait 100",
            "90 02 00 07",
            "send tps2",
            "80 01 02 00 22",
            "wait 400",
            "90 02 00 07",
            "80 01 02 00 00",
            "send idle",
            "wait 152")); // 5 x 8192 symbols at 270 MHz are 151.7 us.
    assertEquals(expected, monitor.events);
  }

  @Test
  void eachLaneGetsTheLevelsThatItAsksFor() throws BringUpException {
    Script sink =
        new Script()
            .on(
                STATUS,
                "00 00 00 00 00 00 00 31 00",
                "00 00 00 11 00 00 00 31 00",
                "00 00 00 71 00 00 00 F9 00",
                "00 00 00 77 00 01 00 00 00");
    sink.run(DpLink.of(2, LinkRate.HBR).withFraming(Framing.ENHANCED));
    assertEquals(
        List.of(
            "80 01 01 00 82",
            "80 01 03 03 00 00 00 00",
            "80 01 03 03 01 07 00 00",
            "80 01 03 03 11 07 00 00"),
        sink.only("80 01 01", "80 01 03"));
  }

  @Test
  void fiveTriesAtOneLevelOrOneAtTheTopDropTheRate() throws BringUpException {
    Script five =
        new Script()
            .on(STATUS, NOTHING, NOTHING, NOTHING, NOTHING, NOTHING, CLOCK_RECOVERED, LOCKED);
    assertEquals(LinkRate.RBR, five.run(ONE_LANE).rate());
    assertEquals(List.of("80 01 00 00 0A", "80 01 00 00 06"), five.only("80 01 00"));
    Script four =
        new Script().on(STATUS, NOTHING, NOTHING, NOTHING, NOTHING, CLOCK_RECOVERED, LOCKED);
    assertEquals(LinkRate.HBR, four.run(ONE_LANE).rate());
    String wantsTop = "00 00 00 00 00 00 00 03 00";
    Script top = new Script().on(STATUS, wantsTop, wantsTop, CLOCK_RECOVERED, LOCKED);
    assertEquals(LinkRate.RBR, top.run(ONE_LANE).rate());
  }

  @Test
  void lockedLanesThatDoNotAlignFailAtEveryRate() {
    assertEquals(
        "training failed at 1.62 Gbit/s (the lanes do not align), and there is no lower rate",
        new Script().on(STATUS, "00 00 00 07 00 80 00 00 00").refusal());
  }

  @Test
  void fasterRatesUseTheirOwnPatternsAndTheSinksInterval() throws BringUpException {
    String dpcd14 = "00 14 1E C4 81 00 00 01 00 00 00 00 00";
    Script hbr3 = new Script().on(CAPABILITIES, dpcd14).on("90 00 0D 01", "00 00 02");
    hbr3.run(ONE_LANE);
    assertEquals(
        List.of("80 01 02 00 21", "80 01 02 00 07", "wait 8000", "80 01 02 00 00"),
        hbr3.only("80 01 02", "wait 8"));
    Script hbr2 = new Script().on(CAPABILITIES, dpcd14);
    hbr2.run(ONE_LANE.withRate(LinkRate.HBR2));
    assertEquals(List.of("send tps3", "80 01 02 00 23"), hbr2.only("send tps3", "80 01 02 00 23"));
  }

  @Test
  void aShortReadIsFollowedByAReadOfTheRest() throws BringUpException {
    Script sink =
        new Script()
            .on(CAPABILITIES, "00 11 0A")
            .on("90 00 02 09", "00", "00 01 00 00 00 01 00 00 00 00 00");
    assertEquals(1, sink.run(DpLink.of(4, LinkRate.HBR)).lanes());
  }

  @Test
  void aSinkThatWillNotTalkIsRefusedWithTheReason() {
    assertEquals(
        "gave up on 'read 00000 DPCD_REV, 12 bytes' after 8 tries: the last got DEFER",
        new Script().on(CAPABILITIES, "20").refusal());
    assertTrue(new Script().on(CAPABILITIES, "").refusal().endsWith("got no reply"));
    assertTrue(
        new Script().on("80 01 00 00 0A", "10 00").refusal().startsWith("the sink answered NACK"));
    assertTrue(
        new Script()
            .on(CAPABILITIES, "00" + " 00".repeat(12))
            .refusal()
            .startsWith("the sink offers no link"));
    Script unplugged = new Script();
    unplugged.hpd = false;
    assertEquals("HPD stayed low for 200 ms", unplugged.refusal());
  }

  @Test
  void withoutATimingABadEdidLeavesNothingToSend() {
    Script sink = new Script().on("40 00 50 00 00", "40 00");
    assertEquals(
        "there is no mode to send: the sink has no EDID",
        assertThrows(
                BringUpException.class,
                () -> SourceModel.of(ONE_LANE).bringUp(sink, (name, outcome) -> {}))
            .getMessage());
  }
}
