package dev.pixelwire.core.internal.edid;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.Frame;
import dev.pixelwire.core.Polarity;
import dev.pixelwire.core.VideoTiming;
import org.jspecify.annotations.Nullable;

/**
 * A timing as its source states it. Unlike a {@link VideoTiming} it may be interlaced or
 * impossible, so that it can be listed among the others and refused with the reason.
 */
public record StatedTiming(long pixelClockHz, Axis horizontal, Axis vertical, boolean interlaced) {
  private static final long MAX_CLOCK_HZ = 20_000_000_000L;

  /**
   * One direction, in pixels or lines. A border lies on each side of the picture, inside the
   * porches; DE is low there, so on a link it is blanking.
   */
  public record Axis(long active, long front, long sync, long back, long border, boolean positive) {
    /** Takes the four positions of a modeline. */
    public static Axis ofPositions(
        long active, long start, long end, long total, boolean positive) {
      return new Axis(active, start - active, end - start, total - end, 0, positive);
    }

    /** Takes the figures of a descriptor, whose blanking includes both borders. */
    static Axis ofBlanking(
        int active, int blanking, int front, int sync, int border, boolean positive) {
      return new Axis(active, front, sync, blanking - front - sync - 2 * border, border, positive);
    }

    long total() {
      return active + front + sync + back + 2 * border;
    }

    private @Nullable String problem(String direction) {
      String[] names = {"front porch", "sync width", "back porch"};
      long[] parts = {front, sync, back};
      if (active < 1 || active > Frame.MAX_SIZE) {
        return "the %s active size is %s, outside 1 to %s"
            .formatted(direction, active, Frame.MAX_SIZE);
      }
      for (int i = 0; i < parts.length; i++) {
        if (parts[i] < 0) {
          return "the %s %s is negative (%s)".formatted(direction, names[i], parts[i]);
        }
      }
      if (total() > AxisTiming.MAX_TOTAL) {
        return "the %s total is %s, above the limit of %s"
            .formatted(direction, total(), AxisTiming.MAX_TOTAL);
      }
      return total() == active ? "it has no " + direction + " blanking" : null;
    }

    private AxisTiming toTiming() {
      return new AxisTiming(
          (int) active,
          (int) (front + border),
          (int) sync,
          (int) (back + border),
          positive ? Polarity.POSITIVE : Polarity.NEGATIVE);
    }
  }

  /** Returns why no link here can carry this timing, or null if one can. */
  public @Nullable String problem() {
    if (interlaced) {
      return "interlaced: only progressive timings are supported";
    }
    String problem = horizontal.problem("horizontal");
    if (problem == null) {
      problem = vertical.problem("vertical");
    }
    if (problem == null && pixelClockHz < 1) {
      problem = "the pixel clock is 0";
    }
    if (problem == null && pixelClockHz > MAX_CLOCK_HZ) {
      problem =
          "the pixel clock is " + pixelClockHz / 1_000_000 + " MHz, above the limit of 20000 MHz";
    }
    return problem == null ? null : "impossible: " + problem;
  }

  /** Returns the size as in {@code 1920x1080} or {@code 1920x1080i}. */
  public String size() {
    return horizontal.active() + "x" + vertical.active() + (interlaced ? "i" : "");
  }

  /**
   * Returns the checked timing.
   *
   * @throws IllegalArgumentException if there is a {@link #problem()}
   */
  public VideoTiming toTiming() {
    String problem = problem();
    if (problem != null) {
      throw new IllegalArgumentException("the timing " + size() + " is " + problem);
    }
    return new VideoTiming(pixelClockHz, horizontal.toTiming(), vertical.toTiming());
  }
}
