package dev.pixelwire.bench;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.FrameExtent;
import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Link;
import dev.pixelwire.core.Patterns;
import dev.pixelwire.core.Receiver;
import dev.pixelwire.core.Transmitter;
import dev.pixelwire.core.VideoLine;
import dev.pixelwire.core.VideoListener;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.harness.panel.Panel;
import dev.pixelwire.harness.panel.Panels;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Times a panel's transmitter and receiver with the default kernels. It is run against the jar of
 * any release, so unlike {@link Loop} it uses nothing that the first one lacked.
 */
public final class FrameTimer implements VideoListener {
  /** Enough for AUTO to have changed over to the vector kernels. */
  private static final long WARM_UP_PIXELS = 300_000_000;

  /** Enough for the JIT compiler. */
  private static final long WARM_UP_NANOS = 2_500_000_000L;

  private static final int FRAMES_A_TURN = 5;

  private final Frame sent;
  private final Frame received;
  private final WireBits bits;
  private final Transmitter transmitter;
  private final Receiver receiver;
  private final List<Long> transmitNanos = new ArrayList<>();
  private final List<Long> receiveNanos = new ArrayList<>();

  FrameTimer(Link link, VideoTiming timing, KernelSet kernels) {
    sent = Patterns.noise(1).frame(0, timing.width(), timing.height(), link.bpc());
    received = Frame.allocate(timing.width(), timing.height(), link.bpc());
    transmitter = link.transmitter(timing, kernels);
    int lineBits = transmitter.maxLineClocks() * link.wireLevel().wordBits();
    bits = new WireBits(link.lanes(Level.BITS), lineBits * timing.vertical().total());
    receiver =
        link.receiver(
            this,
            (rule, clock, lane, frame, line, value) -> {
              throw new IllegalStateException("the stream is not clean: " + rule.describe(value));
            },
            kernels);
  }

  /**
   * Takes a panel. For each byte of standard input it times some frames, and prints the median
   * milliseconds of each end so far.
   */
  public static void main(String[] arguments) throws IOException {
    Panel panel = Panels.named(arguments[0]);
    FrameTimer timer = new FrameTimer(panel.link(), panel.timing(), KernelSet.AUTO);
    long start = System.nanoTime();
    long area = (long) panel.timing().width() * panel.timing().height();
    for (long pixels = 0;
        pixels < WARM_UP_PIXELS || System.nanoTime() - start < WARM_UP_NANOS;
        pixels += area) {
      timer.sendFrame();
    }
    Allocated.warmUp(timer::sendFrame);
    while (System.in.read() >= 0) {
      timer.sendFrame(); // The other side's turn has emptied the caches.
      timer.time(FRAMES_A_TURN);
      System.out.println(
          medianMillis(timer.transmitNanos) + " " + medianMillis(timer.receiveNanos));
    }
  }

  /** Times some frames, and throws unless the picture came back. */
  void time(int frames) {
    for (int frame = 0; frame < frames; frame++) {
      long start = System.nanoTime();
      long turn = sendFrame();
      receiveNanos.add(System.nanoTime() - turn);
      transmitNanos.add(turn - start);
    }
    if (!received.samePicture(sent)) {
      throw new IllegalStateException("the picture did not come back");
    }
  }

  /** Transmits a whole frame and then receives it; returns the time between the two. */
  long sendFrame() {
    bits.clear();
    transmitter.startFrame(sent);
    boolean more = true;
    while (more) {
      more = transmitter.nextLine(bits);
    }
    long turn = System.nanoTime();
    receiver.accept(bits);
    return turn;
  }

  private static double medianMillis(List<Long> nanos) {
    Collections.sort(nanos);
    return (double) nanos.get(nanos.size() / 2) / 1e6;
  }

  @Override
  public void onLine(VideoLine line) {
    received.setRow(line.y(), line.pixels(), 0);
  }

  @Override
  public void onFrameEnd(int height, FrameExtent extent) {}
}
