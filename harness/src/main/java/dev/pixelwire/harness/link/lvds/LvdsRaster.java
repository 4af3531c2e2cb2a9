package dev.pixelwire.harness.link.lvds;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Polarity;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.WireSink;
import dev.pixelwire.core.WordSink;
import dev.pixelwire.harness.format.rows.LookAhead;
import dev.pixelwire.harness.link.lvds.inspect.ControlBit;
import dev.pixelwire.harness.run.pipeline.StreamSource;
import dev.pixelwire.lvds.BitTable;
import dev.pixelwire.lvds.LvdsAligner;
import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.Signal;
import dev.pixelwire.lvds.SyncMode;

/**
 * Where an LVDS stream's lines lie. Blanking lines show nothing of that, so it comes from the
 * timing, or from a look ahead to the first lines of the picture.
 *
 * @param lineClocks 0 if it is not known
 * @param firstPosition the place in its line of the stream's first clock
 * @param hsIdle the level of HS outside its pulse
 */
record LvdsRaster(
    long lineClocks,
    long activeClocks,
    long firstPosition,
    boolean hasHsync,
    int hsIdle,
    int vsIdle) {
  /** Returns the raster of a stream that starts with a frame. */
  static LvdsRaster of(LvdsLink link, VideoTiming timing) {
    boolean syncs = link.syncMode() == SyncMode.SYNC;
    return new LvdsRaster(
        timing.horizontal().total() / link.ports(),
        timing.width() / link.ports(),
        0,
        syncs && timing.horizontal().sync() > 0,
        syncs && timing.horizontal().polarity() == Polarity.NEGATIVE ? 1 : 0,
        syncs && timing.vertical().polarity() == Polarity.NEGATIVE ? 1 : 0);
  }

  /** Returns the raster of a stream that may start anywhere. */
  static LvdsRaster measure(LvdsLink link, StreamSource head) {
    Meter meter = new Meter(link);
    WireSink aligner = new LvdsAligner(link, meter, FindingListener.IGNORE);
    LookAhead.read(head, link, meter, aligner, meter::hasEnough);
    aligner.finish();
    return meter.raster;
  }

  /** Returns the level of DE, HS or VS on a port. */
  static int level(LvdsLink link, Signal signal, int port, LaneWords words, int clock) {
    BitTable table = link.bitTable();
    int bit = ControlBit.of(link, signal);
    return words.get(port * table.lanes() + table.laneOf(signal), clock) >> bit & 1;
  }

  /** Measures the raster from the first falls of DE; one of the gaps may hold vertical blanking. */
  private static final class Meter implements WordSink {
    private static final int FALLS = 4;

    private final LvdsLink link;
    private LvdsRaster raster = new LvdsRaster(0, 0, 0, false, 0, 0);
    private long clocks;
    private long activeClocks;
    private long lastFall;
    private long shortestGap;
    private int falls;
    private int hsIdle;
    private int vsIdle;

    /** A bit for each level that HS has had. */
    private int hsLevels;

    Meter(LvdsLink link) {
      this.link = link;
    }

    @Override
    public void accept(LaneWords words) {
      for (int clock = 0; clock < words.length() && !hasEnough(); clock++, clocks++) {
        hsLevels |= 1 << level(link, Signal.HS, 0, words, clock);
        if (level(link, Signal.DE, 0, words, clock) == 1) {
          activeClocks++;
          hsIdle = level(link, Signal.HS, 0, words, clock);
          vsIdle = level(link, Signal.VS, 0, words, clock);
        } else if (activeClocks > 0) {
          onFall();
        }
      }
    }

    private void onFall() {
      long gap = falls++ == 0 ? 0 : clocks - lastFall;
      shortestGap = shortestGap == 0 ? gap : Math.min(shortestGap, gap);
      long first = shortestGap == 0 ? 0 : Math.floorMod(-clocks, shortestGap);
      raster = new LvdsRaster(shortestGap, activeClocks, first, hsLevels == 3, hsIdle, vsIdle);
      lastFall = clocks;
      activeClocks = 0;
    }

    boolean hasEnough() {
      return falls == FALLS;
    }
  }
}
