package dev.pixelwire.displayport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.Frame;
import dev.pixelwire.core.FrameExtent;
import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.VideoLine;
import dev.pixelwire.core.VideoListener;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.displayport.Modes.Mode;
import dev.pixelwire.testing.Allocation;
import dev.pixelwire.testing.Fixtures;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Neither end allocates, on a sound stream or on a damaged one. */
class AllocationKernelTest {
  @ParameterizedTest
  @CsvSource({"PORTABLE, 4", "VECTOR, 4", "VECTOR, 1"})
  void allocatesNothingOnceWarm(KernelSet kernels, int lanes) {
    DpLink link = DpLink.of(lanes, lanes == 4 ? LinkRate.HBR : LinkRate.HBR3);
    VideoTiming timing = Modes.timing(241_500_000, 1280, 160, 30, 4);
    Frame frame = new Mode(link, timing).noise(1).get(0);
    DpTransmitter transmitter = link.transmitter(timing, kernels);
    long[] counts = new long[3];
    DpReceiver receiver =
        link.receiver(lineCounter(counts), (r, c, l, f, y, v) -> counts[1]++, kernels);
    receiver.setPacketListener((clock, header, payload, length, good) -> counts[2]++);
    SecondaryPacket packet = SecondaryPacket.of(0x00011744, new byte[32]);
    Runnable roundTrip =
        () -> {
          transmitter.offer(packet);
          transmitter.send(frame, receiver);
        };
    assertThat(Allocation.bytesOnceWarm(roundTrip)).isZero();
    assertThat(counts[0]).isPositive();
    assertThat(counts[1]).isZero();
    assertThat(counts[2]).isPositive();

    LaneWords words = Fixtures.words(link, timing, Level.SYM10, List.of(frame));
    WireBits broken = Wires.damaged(Wires.text(words), new Random(5), 300);
    assertThat(Allocation.bytesOnceWarm(() -> receiver.accept(broken))).isZero();
    assertThat(counts[1]).isGreaterThan(300);

    DpReceiver ofWords = link.receiver(lineCounter(counts), FindingListener.IGNORE, kernels);
    assertThat(Allocation.bytesOnceWarm(() -> ofWords.accept(words))).isZero();
  }

  private static VideoListener lineCounter(long[] counts) {
    return new VideoListener() {
      @Override
      public void onLine(VideoLine line) {
        counts[0] += line.clockOf(0, 0);
      }

      @Override
      public void onFrameEnd(int height, FrameExtent extent) {}
    };
  }
}
