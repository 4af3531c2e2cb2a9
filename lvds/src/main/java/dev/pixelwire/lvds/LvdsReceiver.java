package dev.pixelwire.lvds;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Receiver;
import dev.pixelwire.core.VideoListener;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.spi.Streams;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The receiver that {@link LvdsLink#receiver} makes. {@link Receiver} states threads and
 * allocation.
 *
 * <p>It finds lines and frames from DE, so it takes streams with and without HS and VS. The first
 * lines of a stream, 6 to 32 of them, are held back until they agree on a width and a period. After
 * that a line is passed on when DE falls, and a finding with the next line.
 */
public final class LvdsReceiver implements Receiver {
  // bits -> ClockTracker -> ControlScanner -> Acquisition -> Raster -> lines
  // words -> LvdsSerializer ---^
  /** Long runs stream well from memory, and cut few lines in two. */
  private static final int MAX_RUN_CLOCKS = 128 * 1024;

  private final LvdsLink link;
  private final ClockTracker tracker;
  private final LvdsSerializer serializer;
  private final ControlScanner scanner;
  private final AlignedSink aligned;
  private final TimingMeter meter;
  private final PortComparator ports;
  private final SyncCheck hs;
  private final SyncCheck vs;
  private final int[] alignedStarts;
  private long wordClock;
  private @Nullable Level level;
  private boolean finished;

  LvdsReceiver(LvdsLink link, VideoListener video, FindingListener listener, KernelSet kernels) {
    this.link = link;
    Position position = new Position();
    LvdsLink usual = link.withUsualMapping();
    ports = new PortComparator(link);
    HeldFindings findings = new HeldFindings(listener, position, ports);
    hs = new SyncCheck(LvdsRule.HSYNC_UNSTABLE, link.bitTable().laneOf(Signal.HS), findings);
    vs = new SyncCheck(LvdsRule.VSYNC_UNSTABLE, link.bitTable().laneOf(Signal.VS), findings);
    meter = new TimingMeter(link.ports(), vs.edges);
    RasterTracker raster = new RasterTracker(link, video, findings, position, meter);
    LineAcquisition acquisition = new LineAcquisition(link, raster, findings, hs);
    scanner = new ControlScanner(usual, kernels, acquisition, findings, ports, hs, vs);
    aligned = usual.equals(link) ? scanner : SlotPermutation.toUsualMapping(link, scanner);
    tracker =
        new ClockTracker(
            link,
            MAX_RUN_CLOCKS,
            aligned,
            (rule, clock, lane, frame, line, value) -> findings.hold(rule, clock, lane, value));
    alignedStarts = new int[link.ports()];
    serializer = new LvdsSerializer(link, this::acceptAligned);
  }

  @Override
  public void accept(LaneWords words) {
    check(words.level(), words.lanes());
    serializer.accept(words);
  }

  @Override
  public void accept(WireBits bits) {
    check(Level.BITS, bits.lanes());
    tracker.accept(bits);
  }

  @Override
  public void finish() {
    if (!finished) {
      finished = true;
      tracker.finish();
      scanner.finish();
    }
  }

  /**
   * {@inheritDoc}
   *
   * <p>After {@link #finish}, a stream that held only one frame is taken to be one frame period.
   */
  @Override
  public Optional<VideoTiming> timing() {
    return meter.timing();
  }

  /**
   * Returns whether the stream showed a whole frame and the whole blanking between two frames. If
   * not, the vertical figures of {@link #timing()} hold only if the stream is one frame period.
   */
  public boolean isTimingConfirmed() {
    return meter.isConfirmed();
  }

  /** Returns whether HS has been high on port 0 while the link ran. DE-only panels forbid it. */
  public boolean hsyncWasHigh() {
    return wasHigh(hs.edges);
  }

  /** Returns whether VS has been high on port 0 while the link ran. DE-only panels forbid it. */
  public boolean vsyncWasHigh() {
    return wasHigh(vs.edges);
  }

  /**
   * Returns whether a port has carried no DE while port 0 carried lines. Some panels forbid it.
   *
   * @throws IndexOutOfBoundsException if the link has no such port
   */
  public boolean isPortWithoutDe(int port) {
    return ports.isWithoutDe(port);
  }

  private boolean wasHigh(SyncEdges edges) {
    return edges.high || (edges.count > 0 && edges.last > meter.blankingStart());
  }

  private void check(Level given, int lanes) {
    if (finished) {
      throw new IllegalStateException("the stream has been finished");
    }
    Streams.checkShape(link, level, given, lanes);
    level = given;
  }

  private void acceptAligned(WireBits bits) {
    int clocks = bits.length() / Mapping.SLOTS;
    aligned.onWords(bits, alignedStarts, wordClock, clocks);
    wordClock += clocks;
  }
}
