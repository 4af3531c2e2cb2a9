package dev.pixelwire.displayport;

import dev.pixelwire.core.VideoListener;
import dev.pixelwire.displayport.internal.Keystream;
import dev.pixelwire.displayport.internal.Symbols;
import dev.pixelwire.displayport.kernel.DpKernels;
import dev.pixelwire.displayport.kernel.ReceivedUnits;
import dev.pixelwire.displayport.receive.SymbolWindow;
import org.jspecify.annotations.Nullable;

/**
 * Follows the parts of a line, and gives each run of data to whoever it is for.
 *
 * <pre>
 * marker, block -> BLANKING --BE--> PIXELS --FS--> FILL
 *                   |    ^                 &lt;-FE--
 *                  SS    SE
 *                   v    |
 *                   PACKET
 * </pre>
 */
final class LineParser {
  private enum Part {
    /** Before the first marker, where only SS and BE tell what the data are. */
    UNKNOWN,
    BLANKING,
    PACKET,
    PIXELS,
    FILL
  }

  private final SymbolWindow window;
  private final DpKernels kernels;
  private final Reporter reporter;
  private final DpFacts facts;
  private final VbIdBlock block;
  private final MsaCheck attributes;
  private final MarkerCheck markers;
  private final PacketCheck packetCheck;
  private final AudioParser audio;
  private final PacketParser packets;
  private final TransferUnitCheck units;
  private final DummyCheck dummies;
  private final PixelLine line;
  private final FrameTracker frames;
  private final ReceivedUnits whole = new ReceivedUnits(Keystream.RUN);
  private Part part = Part.UNKNOWN;
  private boolean headSeen;
  private long fillTime;
  private long markerTime;
  private long errorsAtMarker;

  /** Whether the line so far is all that the error-rate pattern has: a block of 00, and dummies. */
  private boolean zeroLine;

  private boolean afterErrorRateLine;

  LineParser(
      DpLink link,
      SymbolWindow window,
      Descrambler descrambler,
      DpKernels kernels,
      VideoListener video,
      Reporter reporter,
      DpFacts facts) {
    int lanes = link.lanes();
    this.window = window;
    this.kernels = kernels;
    this.reporter = reporter;
    this.facts = facts;
    this.block = new VbIdBlock(lanes, descrambler, reporter);
    this.attributes = new MsaCheck(link, reporter, facts);
    this.markers = new MarkerCheck(reporter, attributes, facts);
    this.units = new TransferUnitCheck(reporter, facts);
    this.dummies = new DummyCheck(lanes, descrambler, reporter);
    this.line = new PixelLine(window, descrambler, kernels, reporter);
    this.frames = new FrameTracker(video, reporter, attributes, block, facts);
    this.packetCheck = new PacketCheck(reporter, block, frames);
    this.audio = new AudioParser(reporter, block, facts.audio());
    this.packets =
        new PacketParser(lanes, descrambler, reporter, attributes, packetCheck, audio, facts);
  }

  void setPacketListener(PacketListener listener) {
    packets.setListener(listener);
  }

  void setAudioListener(AudioListener listener) {
    audio.setListener(listener);
  }

  VbIdBlock block() {
    return block;
  }

  /** Returns the pattern that the present line belongs to, or null for video. */
  @Nullable TrainingPattern pattern() {
    if (block.idle()) {
      return TrainingPattern.IDLE;
    }
    return zeroLine && afterErrorRateLine ? TrainingPattern.ERROR_RATE : null;
  }

  boolean inPixels() {
    return part == Part.PIXELS;
  }

  /** Reads the marker at a time and its VB-ID block, and returns the time after them. */
  long startLine(long time, Framing framing, boolean reset, LaneCheck laneCheck) {
    long blockTime = time + framing.markerSymbols();
    markerTime = time;
    errorsAtMarker = reporter.errors();
    markers.checkForm(time, framing, laneCheck);
    long end = block.read(blockTime, laneCheck, frames.inFrame());
    frames.onBlock(blockTime);
    markers.checkPlace(time, reset, block.idle());
    zeroLine = block.allZero() && !frames.inFrame();
    if (block.idle()) {
      reporter.onIdle();
      attributes.onIdle();
      units.forget();
    } else if (!zeroLine) {
      attributes.checkLowByte(block.mvid(), blockTime + 1);
    }
    packetCheck.onBlock();
    audio.onBlock();
    part = Part.BLANKING;
    headSeen = true;
    return end;
  }

  void data(long time, int count) {
    if (part == Part.PIXELS) {
      line.data(time, count);
    } else if (part == Part.PACKET) {
      packets.data(time, count);
    } else if (part != Part.UNKNOWN) {
      dummies.data(time, count);
    }
  }

  /**
   * Takes the whole transfer units that lie between two times, in which the lanes have the same
   * marks, and returns the time after them. It does what {@link #data} and {@link #control} would.
   */
  long wholeUnits(long time, long until) {
    if (part != Part.PIXELS) {
      return time;
    }
    whole.find(
        kernels.runs(), window.marks(0), window.index(time), window.index(until), line.room());
    if (whole.count() == 0) {
      return time;
    }
    units.fills(time, whole);
    if (!line.units(time, whole)) {
      for (int unit = 0; unit < whole.count(); unit++) {
        if (whole.dummies(unit) > 0) {
          dummies.data(
              time + (long) unit * whole.size() + whole.pixels(unit) + 1, whole.dummies(unit));
        }
      }
    }
    return time + (long) whole.count() * whole.size();
  }

  /** Deals with the runs of data noted so far. Due before the window, the skew or the key moves. */
  void collect() {
    line.collect();
    dummies.collect();
  }

  /** Takes a control symbol other than a marker's first. */
  void control(int symbol, long time) {
    if (part == Part.PIXELS && symbol == Symbols.FS) {
      part = Part.FILL;
      fillTime = time;
    } else if (symbol == Symbols.FE && (part == Part.FILL || part == Part.PIXELS)) {
      units.fill(part == Part.FILL ? fillTime : time, time);
      part = Part.PIXELS;
    } else {
      rareControl(symbol, time);
    }
  }

  private void rareControl(int symbol, long time) {
    zeroLine &= symbol != Symbols.SS && symbol != Symbols.BE;
    if (part == Part.PACKET) {
      if (symbol == Symbols.SS && packets.doubles()) {
        frames.onMsa(packets.startTime());
        return;
      }
      endPacket(symbol == Symbols.SE);
      if (symbol == Symbols.SE) {
        return;
      }
    }
    boolean blanking = part == Part.BLANKING || part == Part.UNKNOWN;
    if (blanking && symbol == Symbols.SS) {
      packets.start(time, !headSeen);
      part = Part.PACKET;
    } else if (blanking && symbol == Symbols.BE) {
      boolean firstOfFrame = frames.onPixelsStart(time);
      if (firstOfFrame) {
        attributes.onFrameStart(time);
        packetCheck.onFrameStart(time);
        audio.onFrameStart(time);
      }
      units.startLine(time + 1, firstOfFrame, attributes.pixelShare());
      line.start(time + 1, reporter.modelled() ? attributes.width() : 0, attributes.format());
      part = Part.PIXELS;
    } else if (part == Part.FILL && symbol == Symbols.FS) {
      reporter.report(DpRule.FS_WITHOUT_FE, fillTime, 0);
      fillTime = time;
    } else if (part != Part.UNKNOWN) {
      reporter.report(DpRule.STRAY_CONTROL, time, symbol);
      if (part == Part.PIXELS) {
        // Most likely it was a pixel symbol: the pixels after it keep their places.
        line.data(time, 1);
      }
    }
  }

  /** Ends the line at the time of the next marker. */
  void endLine(long time) {
    // Damage may have cost an audio packet its SS.
    if (reporter.errors() != errorsAtMarker) {
      audio.forget();
    }
    dummies.endLine();
    if (part == Part.PACKET) {
      endPacket(false);
    }
    if (part == Part.FILL) {
      reporter.report(DpRule.FS_WITHOUT_FE, fillTime, 0);
    }
    afterErrorRateLine = zeroLine && (afterErrorRateLine || lastsAnErrorRatePeriod(time));
    if (part == Part.FILL || part == Part.PIXELS) {
      endPictureLine(time);
    } else if (afterErrorRateLine) {
      facts.saw(TrainingPattern.ERROR_RATE);
      markers.skipPeriod();
      frames.breakOff(true);
      forgetMode();
    } else if (headSeen) {
      frames.onBlankLine();
    }
    part = Part.UNKNOWN;
  }

  private void endPictureLine(long time) {
    facts.pixelSymbolsPerLine = line.symbols();
    units.endLine(time);
    boolean rightLength = line.width() == 0 || line.checkLength(time);
    // Damage can cost a fill or a marker, and then says nothing of the source's pace.
    if (reporter.errors() == errorsAtMarker) {
      units.checkStuffing();
    }
    if (rightLength) {
      markers.onPictureLine();
    }
    frames.onPictureLine(line, rightLength);
  }

  /** In a mode whose own lines are that long, it is rather a blank line that lacks its flag. */
  private boolean lastsAnErrorRatePeriod(long endTime) {
    int period = TrainingPattern.ERROR_RATE.periodClocks();
    return endTime - markerTime == period && Math.abs(attributes.lineSymbols() - period) >= 1;
  }

  /** Ends the stream. A line with all its pixels counts, though no marker follows it. */
  void finish() {
    block.reportHeldFlags();
    dummies.endLine();
    if ((part == Part.PIXELS || part == Part.FILL) && line.complete()) {
      frames.onPictureLine(line, true);
    }
    breakOff();
  }

  /** Ends the line and the frame because training has been seen at a time. */
  void retrain(long time) {
    if (frames.inFrame()) {
      reporter.report(DpRule.VIDEO_INTERRUPTED, time, 0);
    }
    breakOff();
    block.forget();
  }

  private void breakOff() {
    frames.breakOff(part == Part.BLANKING || part == Part.PACKET);
    markers.forget();
    forgetMode();
    part = Part.UNKNOWN;
    headSeen = false;
    zeroLine = false;
    afterErrorRateLine = false;
    dummies.forget();
  }

  private void forgetMode() {
    attributes.forget();
    units.forget();
    packetCheck.forget();
    audio.forget();
  }

  private void endPacket(boolean terminated) {
    packets.end(terminated);
    part = headSeen ? Part.BLANKING : Part.UNKNOWN;
  }
}
