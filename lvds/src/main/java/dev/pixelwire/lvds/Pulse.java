package dev.pixelwire.lvds;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.VideoLine;
import java.util.Objects;

/** One run of clocks with DE high: a picture line, once {@link Raster} has found it a place. */
final class Pulse implements VideoLine {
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
  private final int[] pixels = new int[Frame.MAX_SIZE + LvdsKernels.SLACK_PIXELS];
  private long frame;
  private int y;

  Pulse(LvdsLink link, SlotMap map) {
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
    findings.hold(rule, start, SlotMap.CONTROL_LANE, LvdsRule.value(figure, 0));
  }

  void place(long frameNumber, int line) {
    frame = frameNumber;
    y = line;
  }

  @Override
  public long frame() {
    return frame;
  }

  @Override
  public int y() {
    return y;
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
  public int[] pixels() {
    return pixels;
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
