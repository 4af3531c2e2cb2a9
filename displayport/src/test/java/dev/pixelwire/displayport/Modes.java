package dev.pixelwire.displayport;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.Frame;
import dev.pixelwire.core.Polarity;
import dev.pixelwire.core.VideoTiming;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Timings, links and pictures for the tests. */
final class Modes {
  static final VideoTiming QHD =
      new VideoTiming(
          241_500_000,
          new AxisTiming(2560, 48, 32, 80, Polarity.POSITIVE),
          new AxisTiming(1440, 3, 5, 33, Polarity.NEGATIVE));
  static final VideoTiming FULL_HD =
      new VideoTiming(
          138_500_000,
          new AxisTiming(1920, 48, 32, 80, Polarity.POSITIVE),
          new AxisTiming(1080, 3, 5, 23, Polarity.NEGATIVE));

  /** A link with a timing that it carries. */
  record Mode(DpLink link, VideoTiming timing) {
    List<Frame> noise(int count) {
      return Modes.noise(timing, link.bpc(), count);
    }
  }

  private Modes() {}

  static VideoTiming timing(long hz, int width, int blankPixels, int height, int blankLines) {
    return new VideoTiming(
        hz,
        axis(width, blankPixels, Polarity.POSITIVE),
        axis(height, blankLines, Polarity.NEGATIVE));
  }

  /**
   * Returns frames of 3 blank and 4 picture lines, 16 pixels to a lane. A line lasts 144 symbols.
   * BE is at place 63; then come 16 pixel symbols and 16 of fill, twice, and 16 more pixel symbols.
   */
  static Mode small(int lanes, Framing framing) {
    return new Mode(
        DpLink.of(lanes, LinkRate.HBR).withFraming(framing).withTransferUnit(32),
        timing(45_000_000L * lanes, 16 * lanes, 8 * lanes, 4, 3));
  }

  static Mode small(int lanes) {
    return small(lanes, Framing.DEFAULT);
  }

  private static AxisTiming axis(int active, int blanking, Polarity polarity) {
    int third = blanking / 3;
    return new AxisTiming(active, third, blanking - 2 * third, third, polarity);
  }

  /** Draws a small mode. One in three has the least horizontal blanking that the link allows. */
  static Mode random(Random random) {
    while (true) {
      DpLink link =
          DpLink.of(1 << random.nextInt(3), LinkRate.values()[random.nextInt(4)])
              .withBpc(6 + 2 * random.nextInt(3))
              .withFraming(Framing.values()[random.nextInt(2)])
              .withTransferUnit(32 + random.nextInt(33))
              .withScramblerSeed(random.nextInt(4) == 0 ? DpLink.EDP_SEED : DpLink.DEFAULT_SEED);
      double full = link.rate().symbolClockHz() * 8.0 * link.lanes() / (3 * link.bpc());
      double load =
          random.nextBoolean() ? 1 - 0.05 * random.nextDouble() : 0.02 + random.nextDouble();
      long hz = (long) (full * Math.min(load, 1));
      hz -= random.nextBoolean() ? hz % 1000 : 0;
      int width = 1 + random.nextInt(random.nextBoolean() ? 40 : 400);
      int height = 1 + random.nextInt(6);
      int blankLines = 1 + random.nextInt(4);
      for (int blank = random.nextInt(3) == 0 ? 0 : random.nextInt(60); blank < 200; blank++) {
        VideoTiming timing = timing(hz, width, blank, height, blankLines);
        if (link.carries(timing)) {
          return new Mode(link, timing);
        }
      }
    }
  }

  static List<Frame> noise(VideoTiming timing, int bpc, int count) {
    Random random = new Random(count);
    int pixels = timing.width() * timing.height();
    // The bits above a pixel are random too: a transmitter must ignore them.
    return Stream.generate(
            () -> Frame.wrap(random.ints(pixels).toArray(), timing.width(), timing.height(), bpc))
        .limit(count)
        .toList();
  }
}
