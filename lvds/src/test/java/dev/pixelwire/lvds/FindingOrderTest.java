package dev.pixelwire.lvds;

import static dev.pixelwire.lvds.Sent.DE;
import static dev.pixelwire.lvds.Sent.HS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.FrameExtent;
import dev.pixelwire.core.VideoLine;
import dev.pixelwire.core.VideoListener;
import dev.pixelwire.testing.Fixtures;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Findings at the border between two frames: whose they are, and when they are told. */
class FindingOrderTest {
  private static final LvdsLink DUAL = LvdsLink.of(Mapping.VESA_24, 2);
  private static final int END_OF_FRAME_1 = 2 * 33 * 44;

  private final Sent sent = Sent.of(DUAL, Fixtures.TINY, 3);

  /** Puts port 1 wrong in the last clock of frame 1 and in the first of frame 2. */
  private List<String> events(int clocks) {
    sent.flip(6, END_OF_FRAME_1 - 1, HS).flip(6, END_OF_FRAME_1, DE);
    List<String> events = new ArrayList<>();
    VideoListener video =
        new VideoListener() {
          @Override
          public void onLine(VideoLine line) {
            events.add("line " + line.frame() + "/" + line.y());
          }

          @Override
          public void onFrameEnd(int height, FrameExtent extent) {
            events.add("end " + height);
          }
        };
    LvdsReceiver receiver =
        DUAL.receiver(
            video,
            (rule, clock, lane, frame, y, value) -> events.add(rule.id() + " " + frame + "/" + y));
    receiver.accept(Rig.slice(sent.words(), 0, clocks));
    receiver.finish();
    return events;
  }

  @Test
  void theClockAfterTheLastPixelBelongsToTheNextFrameEvenIfThatNeverComes() {
    assertThat(events(END_OF_FRAME_1 + 100))
        .endsWith("line 1/22", "port-sync 1/23", "line 1/23", "end 24", "port-de 2/-1");
  }

  @Test
  void theTimeOfLinesLostAtTheBottomStillBelongsToTheirFrame() {
    sent.drive(DE, false, sent.rise(1, 22), 2 * 44);

    assertThat(events(sent.words().length()))
        .containsSubsequence(
            "line 1/21",
            "frame-height 1/21",
            "port-sync 1/23",
            "end 22",
            "port-de 2/-1",
            "line 2/0");
  }
}
