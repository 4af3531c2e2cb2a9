package dev.pixelwire.core;

import dev.pixelwire.core.internal.Require;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A progressive video mode. Pixels and pixel clock count the whole picture, never one port.
 *
 * @param pixelClockHz the pixel rate, or {@link #UNKNOWN_CLOCK}
 * @param horizontal in pixels
 * @param vertical in lines
 */
public record VideoTiming(long pixelClockHz, AxisTiming horizontal, AxisTiming vertical) {
  /** The pixel clock of a timing that was measured from bits alone. */
  public static final long UNKNOWN_CLOCK = 0;

  /** Checks that the pixel clock is at most 20 GHz. */
  public VideoTiming {
    Require.inRange("the pixel clock in Hz", pixelClockHz, UNKNOWN_CLOCK, 20_000_000_000L);
  }

  /** Returns the picture's width. */
  public int width() {
    return horizontal.active();
  }

  /** Returns the picture's height. */
  public int height() {
    return vertical.active();
  }

  /** Returns the frames a second, or 0 if the pixel clock is unknown. */
  public double refreshHz() {
    return (double) pixelClockHz / horizontal.total() / vertical.total();
  }

  /** Returns the same raster at another pixel clock. */
  public VideoTiming withPixelClockHz(long hz) {
    return new VideoTiming(hz, horizontal, vertical);
  }

  /** Returns the figures of an X11 modeline: {@code 25 64 70 78 88 24 26 29 33 +hsync -vsync}. */
  public String modeline() {
    return BigDecimal.valueOf(pixelClockHz, 6).stripTrailingZeros().toPlainString()
        + positions(horizontal)
        + positions(vertical)
        + (horizontal.polarity() == Polarity.POSITIVE ? " +hsync" : " -hsync")
        + (vertical.polarity() == Polarity.POSITIVE ? " +vsync" : " -vsync");
  }

  private static String positions(AxisTiming axis) {
    int syncStart = axis.active() + axis.frontPorch();
    int syncEnd = syncStart + axis.sync();
    return " " + axis.active() + " " + syncStart + " " + syncEnd + " " + axis.total();
  }

  // Written out, since linking a record's own would slow a short run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VideoTiming that
        && pixelClockHz == that.pixelClockHz
        && horizontal.equals(that.horizontal)
        && vertical.equals(that.vertical);
  }

  @Override
  public int hashCode() {
    return Objects.hash(pixelClockHz, horizontal, vertical);
  }
}
