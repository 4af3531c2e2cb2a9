package dev.pixelwire.harness.hdl;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.Link;
import dev.pixelwire.core.Polarity;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.LinkRate;
import dev.pixelwire.lvds.LvdsLink;
import org.jspecify.annotations.Nullable;

/** A raster that simulates in seconds, at a real pixel clock. */
public final class TinyTiming {
  private static final int WIDTH = 64;
  private static final int HEIGHT = 24;
  private static final long MEGAHERTZ = 1_000_000;
  private static final long PORT_CLOCK_HZ = 75 * MEGAHERTZ;

  /** Panels want horizontal figures in multiples of this, and four ports can share it. */
  private static final int STEP = 8;

  /** Room for DisplayPort's marker, VB-ID and MSA on one lane. */
  private static final int BLANK_SYMBOLS = 64;

  private TinyTiming() {}

  /** Returns it with the clock and sync polarities of a panel's mode, or with usual ones. */
  public static VideoTiming on(Link link, @Nullable VideoTiming mode) {
    long clockHz = mode == null ? usualClockHz(link) : mode.pixelClockHz();
    int backPorch = STEP;
    if (link instanceof DpLink dp) {
      // The rate may not be chosen yet, and the lowest one leaves the least room.
      LinkRate rate = mode == null ? dp.rate() : dp.lowestRateFor(mode).orElse(dp.rate());
      double blankPixels = (double) BLANK_SYMBOLS * clockHz / rate.symbolClockHz();
      backPorch = STEP * Math.max(1, (int) Math.ceil(blankPixels / STEP) - 2);
    }
    Polarity horizontal = mode == null ? Polarity.POSITIVE : mode.horizontal().polarity();
    Polarity vertical = mode == null ? Polarity.NEGATIVE : mode.vertical().polarity();
    return new VideoTiming(
        clockHz,
        new AxisTiming(WIDTH, STEP, STEP, backPorch, horizontal),
        new AxisTiming(HEIGHT, 2, 3, 4, vertical));
  }

  /** On DisplayPort, fills four fifths of the link, so that transfer units have fill too. */
  private static long usualClockHz(Link link) {
    if (link instanceof DpLink dp) {
      long fullHz = dp.rate().symbolClockHz() * dp.lanes() * Byte.SIZE / (3L * dp.bpc());
      return fullHz * 4 / 5 / MEGAHERTZ * MEGAHERTZ;
    }
    return PORT_CLOCK_HZ * ((LvdsLink) link).ports();
  }
}
