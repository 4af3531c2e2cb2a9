package dev.pixelwire.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.Frame;
import dev.pixelwire.core.FrameCollector;
import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.Link;
import dev.pixelwire.core.Patterns;
import dev.pixelwire.core.Receiver;
import dev.pixelwire.core.Transmitter;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.LinkRate;
import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.Mapping;
import dev.pixelwire.testing.Allocation;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The JDK's vector code is shared, so what one link does with it can spoil it for the other. */
class BothLinksKernelTest {
  @Test
  void neitherAllocatesInAJvmThatRunsBoth() {
    VideoTiming timing = Timings.parse("100 1280 1328 1360 1440 30 31 32 34 +hsync -vsync");
    Frame sent = Patterns.noise(1).frame(0, timing.width(), timing.height(), 8);
    for (Link link : List.of(DpLink.of(4, LinkRate.HBR), LvdsLink.of(Mapping.VESA_24, 2))) {
      Frame received = Frame.allocate(timing.width(), timing.height(), 8);
      Transmitter transmitter = link.transmitter(timing, KernelSet.VECTOR);
      Receiver receiver =
          link.receiver(new FrameCollector(received), FindingListener.IGNORE, KernelSet.VECTOR);

      assertThat(Allocation.bytesOnceWarm(() -> transmitter.send(sent, receiver)))
          .as("%s", link)
          .isZero();
      assertThat(received.samePicture(sent)).isTrue();
    }
  }
}
