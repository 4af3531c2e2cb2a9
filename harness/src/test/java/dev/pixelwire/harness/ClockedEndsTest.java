package dev.pixelwire.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.Frame;
import dev.pixelwire.core.FrameCollector;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Link;
import dev.pixelwire.core.Patterns;
import dev.pixelwire.core.Receiver;
import dev.pixelwire.core.cosim.ClockedReceiver;
import dev.pixelwire.core.cosim.ClockedTransmitter;
import dev.pixelwire.core.spi.Chunk;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.LinkRate;
import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.Mapping;
import dev.pixelwire.testing.Allocation;
import dev.pixelwire.testing.Fixtures;
import dev.pixelwire.testing.Recorder;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The clock-at-a-time ends of core, on both links. */
class ClockedEndsTest {
  private static final List<Frame> FRAMES =
      List.of(Patterns.noise(1).frame(0, 64, 24, 8), Patterns.noise(1).frame(1, 64, 24, 8));

  static Stream<Arguments> linksAndLevels() {
    return Stream.of(LvdsLink.of(Mapping.VESA_24, 2), DpLink.of(2, LinkRate.RBR))
        .flatMap(link -> link.levels().stream().map(level -> Arguments.of(link, level)));
  }

  @ParameterizedTest
  @MethodSource("linksAndLevels")
  void clockByClockIsTheSameStreamAsLineByLine(Link link, Level level) {
    Chunk lines =
        level == Level.BITS
            ? new Chunk.Serial(Fixtures.bits(link, Fixtures.TINY, FRAMES))
            : new Chunk.Parallel(Fixtures.words(link, Fixtures.TINY, level, FRAMES));
    List<Boolean> equal = new ArrayList<>();
    FrameCollector collector =
        new FrameCollector(
            Frame.allocate(64, 24, 8),
            frame -> equal.add(frame.samePicture(FRAMES.get(equal.size()))));
    Recorder findings = new Recorder();
    ClockedTransmitter transmitter = new ClockedTransmitter(link, Fixtures.TINY, level);
    ClockedReceiver receiver = new ClockedReceiver(link, level, collector, findings);
    int[] words = new int[lines.lanes()];
    int step = 0;
    int wrong = 0;
    for (int frame = 0; frame <= FRAMES.size(); frame++) {
      if (frame < FRAMES.size()) {
        transmitter.startFrame(FRAMES.get(frame));
      } else {
        transmitter.startTail();
      }
      for (; transmitter.nextWords(words); step++) {
        for (int lane = 0; lane < words.length; lane++) {
          wrong |= words[lane] ^ lines.get(lane, step);
        }
        receiver.acceptWords(words);
      }
    }
    receiver.finish();
    assertThat(step).isEqualTo(lines.length());
    assertThat(wrong).isZero();
    assertThat(equal).containsExactly(true, true);
    assertThat(findings.findings).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("linksAndLevels")
  void aFrameAllocatesNothingOnceWarm(Link link, Level level) {
    FrameCollector collector =
        new FrameCollector(Frame.wrap(ByteBuffer.allocateDirect(64 * 24 * 3), 64, 24, 8));
    ClockedTransmitter transmitter = new ClockedTransmitter(link, Fixtures.TINY, level);
    ClockedReceiver receiver = new ClockedReceiver(link, level, collector, FindingListener.IGNORE);
    int[] words = new int[link.lanes(level)];
    Runnable oneFrame =
        () -> {
          transmitter.startFrame(FRAMES.get(0));
          while (transmitter.nextWords(words)) {
            receiver.acceptWords(words);
          }
        };
    assertThat(Allocation.bytesOnceWarm(oneFrame)).isZero();
    assertThat(collector.wholeFrames()).isPositive();
  }

  @Test
  void theCollectorPassesOverFramesOfAnotherSize() {
    Link link = LvdsLink.of(Mapping.VESA_24, 1);
    for (Frame wanted :
        List.of(Frame.allocate(64, 23, 8), Frame.allocate(64, 25, 8), Frame.allocate(63, 24, 8))) {
      FrameCollector collector = new FrameCollector(wanted);
      Receiver receiver = link.receiver(collector, FindingListener.IGNORE);
      receiver.accept(Fixtures.bits(link, Fixtures.TINY, FRAMES));
      receiver.finish();
      assertThat(collector.wholeFrames()).isZero();
      assertThat(collector.otherFrames()).isEqualTo(2);
    }
  }
}
