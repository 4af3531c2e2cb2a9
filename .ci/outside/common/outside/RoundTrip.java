package outside;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.Frame;
import dev.pixelwire.core.FrameCollector;
import dev.pixelwire.core.Patterns;
import dev.pixelwire.core.Polarity;
import dev.pixelwire.core.Receiver;
import dev.pixelwire.core.Transmitter;
import dev.pixelwire.core.VideoTiming;

/** Sends one frame through a link, and fails unless it comes back. */
public final class RoundTrip {
  private RoundTrip() {}

  public static void main(String[] arguments) {
    VideoTiming timing =
        new VideoTiming(
            25_000_000,
            new AxisTiming(64, 6, 8, 10, Polarity.POSITIVE),
            new AxisTiming(24, 2, 3, 4, Polarity.NEGATIVE));
    Frame sent = Patterns.noise(1).frame(0, 64, 24, 8);
    Frame received = Frame.allocate(64, 24, 8);
    Receiver receiver = Chosen.LINK.receiver(new FrameCollector(received), FindingListener.IGNORE);
    Transmitter transmitter = Chosen.LINK.transmitter(timing);
    transmitter.send(sent, receiver);
    transmitter.finish(receiver);
    if (!received.samePicture(sent)) {
      throw new AssertionError("the frame did not come back");
    }
    System.out.println(Chosen.LINK + " works from " + RoundTrip.class.getModule());
  }
}
