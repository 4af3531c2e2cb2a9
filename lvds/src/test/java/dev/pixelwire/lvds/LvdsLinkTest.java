package dev.pixelwire.lvds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.BitRate;
import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.Frame;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Patterns;
import dev.pixelwire.core.Polarity;
import dev.pixelwire.core.Rule;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.testing.Fixtures;
import dev.pixelwire.testing.Outside;
import dev.pixelwire.testing.Recorder;
import dev.pixelwire.testing.Wires;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class LvdsLinkTest {
  private static final LvdsLink DUAL = LvdsLink.of(Mapping.VESA_24, 2);

  private static VideoTiming horizontal(int active, int front, int sync, int back) {
    return new VideoTiming(
        0, new AxisTiming(active, front, sync, back, Polarity.POSITIVE), Rig.QUAD.vertical());
  }

  @Test
  void eachSettingCountsForEqualityAndShowsInTheName() {
    List<LvdsLink> links =
        List.of(
            DUAL,
            DUAL.withMapping(Mapping.JEIDA_18),
            DUAL.withPorts(1),
            DUAL.withPortOrder(PortOrder.LEFT_RIGHT),
            DUAL.withDataMirror(true),
            DUAL.withSyncMode(SyncMode.DE_ONLY));

    assertThat(DUAL).isEqualTo(DUAL.withDataMirror(false)).isNotEqualTo("lvds");
    assertThat(DUAL).hasSameHashCodeAs(DUAL.withDataMirror(false));
    assertThat(links).filteredOn(DUAL::equals).hasSize(1);
    assertThat(links)
        .map(LvdsLink::toString)
        .containsExactly(
            "LVDS vesa-24, 2 ports",
            "LVDS jeida-18, 2 ports",
            "LVDS vesa-24, 1 port",
            "LVDS vesa-24, 2 ports, left-right",
            "LVDS vesa-24, 2 ports, data mirror",
            "LVDS vesa-24, 2 ports, DE only");
    assertThat(DUAL.id()).isEqualTo("lvds");
  }

  @Test
  void aLaneRunsAtSevenTimesThePortClock() {
    assertThat(DUAL.bitRate(Rig.QUAD.withPixelClockHz(154_000_000)))
        .isEqualTo(new BitRate(539_000_000, 1));
    assertThat(DUAL.bitRate(Rig.QUAD.withPixelClockHz(3)).bitsPerSecond()).isEqualTo(10.5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DUAL.bitRate(Rig.QUAD.withPixelClockHz(0)))
        .withMessageContaining("pixel clock");
  }

  @Test
  void impossibleLinksAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LvdsLink.of(Mapping.VESA_24, 3))
        .withMessage("ports must be 1, 2 or 4, not 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DUAL.withPortOrder(PortOrder.SPLIT_ODD_EVEN))
        .withMessageContaining("needs 4 ports, not 2");
  }

  @Test
  void figuresThatDoNotDivideByThePortsAreRefused() {
    for (VideoTiming odd :
        List.of(horizontal(63, 2, 2, 3), horizontal(64, 3, 2, 3), horizontal(64, 2, 3, 3))) {
      assertThatIllegalArgumentException().isThrownBy(() -> DUAL.transmitter(odd));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DUAL.transmitter(horizontal(64, 2, 4, 7)))
        .withMessageContaining("divide by 2")
        .withMessageContaining("active 64, front porch 2, sync 4, back porch 7");
  }

  @Test
  void withDeAloneOnlyTheActiveWidthAndTheTotalMustDivide() {
    LvdsLink link = DUAL.withSyncMode(SyncMode.DE_ONLY);
    VideoTiming timing = horizontal(64, 3, 3, 2);

    LaneWords words = Fixtures.words(link, timing, Level.WORDS, Rig.noise(link, timing, 2));

    assertThat(Rig.measure(link, words).timing().orElseThrow().horizontal().total()).isEqualTo(72);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> link.transmitter(horizontal(64, 3, 3, 3)))
        .withMessageEndingWith("active 64, total 73");
  }

  @Test
  void aFrameWithoutAnArrayIsSentAlikeAlsoWhereLinesAreMostlySync() {
    LvdsLink link = LvdsLink.of(Mapping.JEIDA_18, 1);
    VideoTiming timing = horizontal(4, 1, 2100, 1);
    List<Frame> drawn = List.of(Frame.drawnBy(Patterns.noise(1), 0, 4, 9, link.bpc()));

    assertThat(Wires.text(Model.bits(link, Fixtures.words(link, timing, Level.WORDS, drawn))))
        .isEqualTo(Wires.text(Sent.of(link, timing, 1).bits()));
  }

  @Test
  void aTimingWithoutBlankingIsRefused() {
    VideoTiming noBlankLines =
        new VideoTiming(0, Rig.QUAD.horizontal(), new AxisTiming(4, 0, 0, 0, Polarity.POSITIVE));
    for (VideoTiming timing : List.of(horizontal(64, 0, 0, 0), noBlankLines)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> DUAL.transmitter(timing))
          .withMessageContaining(" 0 blank");
    }
  }

  @Test
  void buffersOfTheWrongShapeAreRefused() {
    Recorder got = new Recorder();
    LvdsReceiver receiver = DUAL.receiver(got, got);
    receiver.accept(new WireBits(10, 0));

    assertThatIllegalArgumentException().isThrownBy(() -> receiver.accept(new WireBits(8, 0)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> receiver.accept(new LaneWords(Level.WORDS, 8, 0)));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> new LvdsSerializer(DUAL, bits -> {}).accept(new LaneWords(Level.SYM9, 8, 0)));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                new LvdsAligner(DUAL, words -> {}, FindingListener.IGNORE)
                    .accept(new WireBits(8, 0)))
        .withMessage("the link has 10 lanes at level bits, not 8");
    receiver.finish();
    assertThatIllegalStateException().isThrownBy(() -> receiver.accept(new WireBits(10, 0)));
    assertThat(got.findings).isEmpty();
  }

  @Test
  void theManualListsEveryRuleWithItsSeverity() throws IOException {
    String manual = Files.readString(Outside.projectRoot().resolve("docs/lvds.md"));

    assertThat(DUAL.rules()).containsExactly(LvdsRule.values());
    for (Rule rule : DUAL.rules()) {
      String severity = rule.severity().name().toLowerCase(Locale.ROOT);
      assertThat(manual).contains("| `" + rule.id() + "` | " + severity + " |");
    }
  }
}
