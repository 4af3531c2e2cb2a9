package dev.pixelwire.harness.inspect;

import dev.pixelwire.core.Link;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.displayport.LinkRate;
import dev.pixelwire.displayport.Msa;
import dev.pixelwire.harness.waveform.sample.Measurements;
import dev.pixelwire.lvds.LvdsLink;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The timing of a stream, with its pixel clock where the file has times.
 *
 * @param timing with an unknown clock if none was measured
 * @param assumed the same with a clock that makes a usable modeline
 * @param assumption what that clock rests on; empty if it was measured
 */
record TimingFacts(VideoTiming timing, VideoTiming assumed, String assumption) {
  private static final double USUAL_REFRESH_HZ = 60;
  private static final double MAX_CLOCK_HZ = 20e9;

  static TimingFacts of(
      VideoTiming raster, Link link, @Nullable Msa msa, @Nullable Measurements wire) {
    if (wire != null && wire.linkClockHz().isPresent()) {
      double ratio =
          link instanceof LvdsLink lvds
              ? lvds.ports()
              : msa == null || msa.nvid() == 0 ? 0 : (double) msa.mvid() / msa.nvid();
      VideoTiming measured = withClock(raster, wire.linkClockHz().getAsDouble() * ratio);
      if (measured.pixelClockHz() > 0) {
        return new TimingFacts(measured, measured, "");
      }
    }
    if (msa != null && msa.nvid() > 0 && msa.mvid() > 0) {
      LinkRate rate =
          Collections.min(
              List.of(LinkRate.values()),
              Comparator.comparingDouble(
                  each ->
                      Math.abs(
                          withClock(raster, (double) msa.pixelClockHz(each)).refreshHz()
                              - USUAL_REFRESH_HZ)));
      return new TimingFacts(
          raster, withClock(raster, (double) msa.pixelClockHz(rate)), "the rate " + rate.id());
    }
    double hz = USUAL_REFRESH_HZ * raster.horizontal().total() * raster.vertical().total();
    return new TimingFacts(raster, withClock(raster, hz), "60 frames a second");
  }

  /** Rounds to kHz, which is as far as a measurement or Mvid / Nvid can be trusted. */
  private static VideoTiming withClock(VideoTiming raster, double hz) {
    return raster.withPixelClockHz(
        hz > MAX_CLOCK_HZ ? VideoTiming.UNKNOWN_CLOCK : Math.round(hz / 1000) * 1000);
  }

  String pixelClock() {
    return assumption.isEmpty()
        ? "%.3f MHz, %.2f frames a second"
            .formatted(timing.pixelClockHz() / 1e6, timing.refreshHz())
        : "not measured: the file has no times";
  }

  String modeline() {
    return "Modeline \"%dx%d\" %s".formatted(timing.width(), timing.height(), assumed.modeline())
        + (assumption.isEmpty() ? "" : "  # the clock assumes " + assumption);
  }
}
