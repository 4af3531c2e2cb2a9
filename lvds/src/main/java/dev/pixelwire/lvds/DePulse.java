package dev.pixelwire.lvds;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.spi.PlacedLine;
import java.util.Objects;

/**
 * One run of clocks with DE high: a picture line, once {@link RasterTracker} has found it a place.
 */
final class DePulse extends PlacedLine {
  // The sync signals as they stood when DE rose.
  final SyncEdges hs = new SyncEdges();
  final SyncEdges vs = new SyncEdges();

  long start;
  long clocks;

  // Whether DE was already high when the stream began, and still high when it ended.
  boolean openStart;
  boolean openEnd;

  private final LvdsLink link;
  private final SlotMap map;

  DePulse(LvdsLink link, SlotMap map) {
    super(LvdsKernels.SLACK_PIXELS);
    this.link = link;
    this.map = map;
  }

  /** Returns the first clock after the pulse. */
  long end() {
    return start + clocks;
  }

  /** Returns whether the pulse is longer than any line, in which case its pixels are not kept. */
  boolean isTooLong() {
    return clocks * link.ports() > Frame.MAX_SIZE;
  }

  /** Reports the pulse as one that is no line. */
  void reject(HeldFindings findings) {
    LvdsRule rule = isTooLong() ? LvdsRule.LINE_TOO_LONG : LvdsRule.STRAY_DE;
    long figure = isTooLong() ? clocks * link.ports() : clocks;
    findings.hold(rule, start, map.deLane, LvdsRule.value(figure, 0));
  }

  /**
   * Returns whether the pulse is a reset state of all ones, and then for certain a whole line. If
   * the line opens with white, the reset may just as well have ended in the middle of it.
   */
  boolean isResetAndLine(long lineClocks) {
    if (clocks <= lineClocks || isTooLong()) {
      return false;
    }
    int white = (1 << map.pixelBits()) - 1;
    long firstColour = end();
    for (int x = 0; x < width(); x++) {
      if (pixels()[x] != white) {
        firstColour = Math.min(firstColour, clockOf(x, 0));
      }
    }
    return firstColour == end() - lineClocks;
  }

  /** Shortens the pulse to the line at its end, and reports what came before. */
  void dropReset(long lineClocks, HeldFindings findings) {
    long lineStart = end() - lineClocks;
    findings.hold(LvdsRule.STRAY_DE, start, map.deLane, LvdsRule.value(lineStart - start, 0));
    int kept = 0;
    for (int x = 0; x < width(); x++) {
      if (clockOf(x, 0) >= lineStart) {
        pixels()[kept++] = pixels()[x];
      }
    }
    start = lineStart;
    clocks = lineClocks;
  }

  @Override
  public int width() {
    return (int) clocks * link.ports();
  }

  @Override
  public int bpc() {
    return link.bpc();
  }

  @Override
  public int laneOf(int x, int bit) {
    int port = link.portOrder().portOf(x, width(), link.ports());
    return port * map.lanes + map.laneOf(Objects.checkIndex(bit, map.pixelBits()));
  }

  @Override
  public long clockOf(int x, int bit) {
    return start + link.portOrder().clockOf(x, width(), link.ports());
  }
}
