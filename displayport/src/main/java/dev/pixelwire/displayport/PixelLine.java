package dev.pixelwire.displayport;

import dev.pixelwire.core.ColourConversion;
import dev.pixelwire.core.Frame;
import dev.pixelwire.core.PixelFormat;
import dev.pixelwire.core.PixelFormat.Colorimetry;
import dev.pixelwire.core.spi.PlacedLine;
import dev.pixelwire.displayport.internal.Keystream;
import dev.pixelwire.displayport.kernel.DpKernels;
import dev.pixelwire.displayport.kernel.ReceivedUnits;
import dev.pixelwire.displayport.kernel.Runs;
import dev.pixelwire.displayport.kernel.WidePixels;
import dev.pixelwire.displayport.receive.SymbolWindow;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects a line's pixel symbols, turns them into pixels, and knows where each came from. */
final class PixelLine extends PlacedLine {
  private final SymbolWindow window;
  private final Descrambler descrambler;
  private final DpKernels kernels;
  private final Reporter reporter;
  private final byte[][] lanes;
  private final int[] skew;
  private final long[] wide = new long[Frame.MAX_SIZE + DpKernels.SLACK];
  private final long[] previewPair = new long[2];

  /** For each run of pixel symbols: its first one's number, and its time after the line's start. */
  private final int[] runFirsts;

  private final int[] runDelays;
  private final Runs pending = new Runs(Keystream.RUN);
  private long pendingTime;
  private int pendingFirst;
  private int runs;
  private long startTime;
  private long nextTime;
  private long symbols;
  private int needed;
  private int width;
  private PixelFormat format = PixelFormat.rgb(8);
  private boolean previewMade;

  PixelLine(SymbolWindow window, Descrambler descrambler, DpKernels kernels, Reporter reporter) {
    super(DpKernels.SLACK);
    this.window = window;
    this.descrambler = descrambler;
    this.kernels = kernels;
    this.reporter = reporter;
    int capacity = PictureMode.pixelSymbols(Frame.MAX_SIZE, PixelFormat.rgb(16), window.lanes());
    this.lanes = new byte[window.lanes()][capacity + DpKernels.SLACK];
    this.skew = new int[window.lanes()];
    this.runFirsts = new int[capacity + 1];
    this.runDelays = new int[capacity + 1];
  }

  /** Starts a line whose first symbol lies at a time. A width of 0 only counts its symbols. */
  void start(long time, int lineWidth, PixelFormat lineFormat) {
    startTime = time;
    nextTime = time;
    symbols = 0;
    runs = 1;
    runDelays[0] = 0;
    width = lineWidth;
    format = lineFormat;
    needed = PictureMode.pixelSymbols(width, format, lanes.length);
    for (int lane = 0; lane < skew.length; lane++) {
      skew[lane] = window.skew(lane);
    }
  }

  /** Notes a run of pixel symbols, for {@link #collect} to fetch. */
  void data(long time, int count) {
    if (symbols < needed) {
      int at = (int) symbols;
      startRun(time, at);
      nextTime = time + count;
      if (pending.count() == 0) {
        pendingTime = time;
        pendingFirst = at;
      }
      pending.add((int) (time - pendingTime), Math.min(count, needed - at));
    }
    symbols += count;
  }

  /** Returns the pixel symbols that the line still lacks on each lane. */
  int room() {
    return (int) Math.max(0, needed - symbols);
  }

  /** Fetches units for which there is room, and returns whether their dummies are all 00. */
  boolean units(long time, ReceivedUnits units) {
    // Fetching writes past its end, so it goes in order.
    collect();
    int at = (int) symbols;
    startRun(time, at);
    int delay = (int) Math.min(time - startTime, Integer.MAX_VALUE - Keystream.RUN);
    int last = units.count() - 1;
    for (int unit = 1, before = runs - 1; unit <= last; unit++) {
      runFirsts[before + unit] = at + units.first(unit);
      runDelays[before + unit] = delay + unit * units.size();
    }
    runs += last;
    nextTime = time + (long) last * units.size() + units.pixels(last);
    symbols += units.first(units.count());
    return descrambler.gather(time, units, lanes, at);
  }

  private void startRun(long time, int first) {
    if (time != nextTime) {
      runs -= first == 0 ? 1 : 0;
      runFirsts[runs] = first;
      runDelays[runs++] = (int) Math.min(time - startTime, Integer.MAX_VALUE);
    }
  }

  /** Fetches the runs noted since the last call. */
  void collect() {
    if (pending.count() > 0) {
      descrambler.gather(pendingTime, pending, lanes, pendingFirst);
      pending.clear();
    }
  }

  /** Returns the pixel symbols so far on each lane. */
  long symbols() {
    return symbols;
  }

  /** Returns whether all the pixels are there. */
  boolean complete() {
    return width > 0 && symbols >= needed;
  }

  /** Checks the length of a line that a marker ends at a time, and returns whether it is right. */
  boolean checkLength(long time) {
    if (symbols != needed) {
      reporter.report(DpRule.LINE_LENGTH, time, DpRule.pair(symbols, needed));
    }
    return symbols == needed;
  }

  /** Makes the pixels. Those that a short line lacks are 0. */
  void unpack(long frameNumber, int lineNumber) {
    place(frameNumber, lineNumber);
    if (complete()) {
      checkPadding();
    } else {
      for (byte[] lane : lanes) {
        Arrays.fill(lane, (int) symbols, needed, (byte) 0);
      }
    }
    int pixelsPerLane = PictureMode.pixelsPerLane(width, lanes.length);
    previewMade = false;
    if (format.isWide()) {
      WidePixels.unpack(lanes, pixelsPerLane, format.bitsPerPixel(), wide);
    } else {
      kernels.unpack(lanes, pixelsPerLane, format.bpc(), super.pixels());
    }
  }

  private void checkPadding() {
    for (int lane = 0; lane < lanes.length; lane++) {
      int usedBits = PictureMode.pixelsPerLane(width - lane, lanes.length) * format.bitsPerPixel();
      for (int at = usedBits / 8; at < needed; at++) {
        int padding = lanes[lane][at] & (0xff >> Math.max(0, usedBits - 8 * at));
        if (padding != 0) {
          reporter.report(DpRule.PADDING_NONZERO, timeOf(at), lane, padding);
          return;
        }
      }
    }
  }

  private long timeOf(int symbol) {
    int found = Arrays.binarySearch(runFirsts, 0, runs, symbol);
    int run = found >= 0 ? found : -found - 2;
    return startTime + runDelays[run] + symbol - runFirsts[run];
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int bpc() {
    return Math.min(format.bpc(), 10);
  }

  @Override
  public PixelFormat format() {
    return format;
  }

  @Override
  public long @Nullable [] widePixels() {
    return format.isWide() ? wide : null;
  }

  @Override
  public int[] pixels() {
    int[] pixels = super.pixels();
    if (format.isWide() && !previewMade) {
      previewMade = true;
      makePreview(pixels);
    }
    return pixels;
  }

  /** Constant luminance has no matrix, but that of BT.2020 is near enough to look at. */
  private void makePreview(int[] pixels) {
    PixelFormat from =
        format.colorimetry() == Colorimetry.BT2020_CONSTANT
            ? format.withColorimetry(Colorimetry.BT2020)
            : format;
    PixelFormat to = PixelFormat.rgb(bpc());
    for (int x = 0; x < width; x += 2) {
      System.arraycopy(wide, x, previewPair, 0, 2);
      ColourConversion.convertRow(from, previewPair, to, previewPair, 2);
      pixels[x] = (int) previewPair[0];
      pixels[x + 1] = (int) previewPair[1];
    }
  }

  @Override
  public int laneOf(int x, int bit) {
    return Objects.checkIndex(x, width) % lanes.length;
  }

  @Override
  public long clockOf(int x, int bit) {
    // A pixel's highest bit goes first. The preview of 4:2:2 has more bits than came.
    int bits = format.bitsPerPixel();
    int laneBit =
        (x / lanes.length + 1) * bits
            - 1
            - Math.min(Objects.checkIndex(bit, 3 * format.bpc()), bits - 1);
    return timeOf(laneBit / 8) + skew[laneOf(x, bit)];
  }
}
