package dev.pixelwire.harness.job;

import dev.pixelwire.core.Level;
import dev.pixelwire.core.Link;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.harness.format.FormatSniffer;
import dev.pixelwire.harness.format.rows.Columns;
import dev.pixelwire.harness.format.rows.Manifest;
import dev.pixelwire.harness.format.rows.PixelVectors;
import dev.pixelwire.harness.format.rows.StreamFiles;
import dev.pixelwire.harness.format.rows.StreamFormat;
import dev.pixelwire.harness.format.rows.StreamLayout;
import dev.pixelwire.harness.format.waveform.pick.SignalChoice;
import dev.pixelwire.harness.inspect.Identifier;
import dev.pixelwire.harness.inspect.PartialLink;
import dev.pixelwire.harness.io.BadInputException;
import dev.pixelwire.harness.io.Input;
import dev.pixelwire.harness.io.Io;
import dev.pixelwire.harness.link.LinkKind;
import dev.pixelwire.harness.panel.spec.PanelSpec;
import dev.pixelwire.harness.run.Capture;
import dev.pixelwire.harness.run.LaneCount;
import dev.pixelwire.harness.run.LinkRequest;
import dev.pixelwire.harness.run.Reading;
import dev.pixelwire.harness.run.pipeline.Workload;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A stream that is to be read, and what the user says of it. A stated setting overrides the panel,
 * and that the manifest. If none of them tells the link, it is found from the content.
 *
 * @param width stands in for that of an MSA
 */
public record StreamInput(
    String name,
    LinkRequest request,
    LayoutRequest layout,
    SignalChoice signals,
    @Nullable Integer width) {

  /**
   * An open stream, and whether its link had to be found.
   *
   * @param part its signals, if they may be a few of a wider link's, as an oscilloscope's are
   */
  record Opened(Reading reading, boolean isFound, @Nullable PartialLink part) {}

  /** Opens the stream and looks at its start. A note says what was taken for an unstated link. */
  public Reading open(Io io) {
    return open(io, Workload.plain());
  }

  /** The same, for a stream that is to be read with this workload. */
  public Reading open(Io io, Workload workload) {
    Opened opened = openQuietly(io, workload);
    if (opened.isFound()) {
      io.note("the link is " + FoundLink.guessed(opened.reading().capture()));
    }
    return opened.reading();
  }

  Opened openQuietly(Io io, Workload workload) {
    Manifest manifest = Manifest.beside(io, name);
    StreamFormat format = format(io, name, layout, manifest, signals);
    PartialLink part =
        !format.holdsRows() && manifest == null && layout.level() == null
            ? InspectJob.partial(io.input(name), signals, false)
            : null;
    if (part != null && part.isCertain()) {
      throw onlyPart(part);
    }
    Link link = request.link(manifest == null ? null : manifest.link());
    try {
      Capture capture = link == null ? find(io, format) : stated(io, link, format, manifest);
      return new Opened(reading(capture, workload), link == null, part);
    } catch (BadInputException e) {
      if (part == null) {
        throw e;
      }
      throw new BadInputException(
          e.getMessage() + "\n  if it holds only part of a link, inspect measures it");
    }
  }

  /** Looks at the start of a capture of this stream. */
  Reading reading(Capture capture, Workload workload) {
    VideoTiming hint = request.timing();
    PanelSpec panel = request.panel();
    Manifest manifest = capture.manifest();
    if (hint == null) {
      hint = manifest != null ? manifest.timing() : panel != null ? panel.timing() : null;
    }
    return Reading.of(capture.recorded(workload.threads()), hint, width);
  }

  /** What a capture lacks would otherwise pass for a fault of the link. */
  BadInputException onlyPart(PartialLink part) {
    return new BadInputException(
        "%s holds only part of a link (%s), with no picture to read or judge; inspect measures it"
            .formatted(name, part));
  }

  private Capture find(Io io, StreamFormat format) {
    if (layout.laneFiles() || layout.pixelVectors()) {
      throw new BadInputException(
          "no manifest beside %s says what it is: give --panel or --link".formatted(name));
    }
    refuseWhatDoesNotApply(format);
    Capture found = Identifier.identify(io.input(name), format, layout.statedLevel(null), signals);
    if (found == null) {
      throw new BadInputException(
          "%s shows no link in any way that it can be read, and no manifest says what it is: give --panel or --link"
              .formatted(io.input(name).name()));
    }
    Link link =
        Objects.requireNonNull(
            request.link(LinkKind.of(found.link()).inspector().likeliest(found)));
    return new Capture(
        found.inputs(),
        link,
        layout.over(found.layout(), link),
        found.statedLevel(),
        signals,
        null);
  }

  private Capture stated(Io io, Link given, StreamFormat format, @Nullable Manifest manifest) {
    boolean listsPixels = manifest != null && manifest.layout().columns() == Columns.PIXELS;
    if (manifest != null && !listsPixels && !manifest.link().id().equals(given.id())) {
      throw new BadInputException(
          "%s says that the link is %s, not %s"
              .formatted(Manifest.nameFor(name), manifest.link().id(), given.id()));
    }
    Level level = layout.statedLevel(manifest);
    Link link =
        manifest == null && fileTellsCount(format)
            ? LaneCount.fitted(given, io.input(name), format, level, signals)
            : given;
    link = listsPixels || layout.pixelVectors() ? PixelVectors.carrier(link) : link;
    refuseWhatDoesNotApply(format);
    StreamLayout files =
        format.holdsRows()
            ? layout.layout(name, link, manifest).withFormat(format)
            : StreamLayout.of(format, level == null ? Level.BITS : level);
    List<Input> inputs =
        format.holdsRows() ? StreamFiles.inputs(io, name, link, files) : List.of(io.input(name));
    return new Capture(inputs, link, files, level, signals, manifest);
  }

  /** Returns whether the number of lanes or ports is unstated, and could be plain from the file. */
  private boolean fileTellsCount(StreamFormat format) {
    return request.panel() == null
        && !request.statesCount()
        && format != StreamFormat.BIN
        && !layout.laneFiles()
        && !layout.chipOrder()
        && !layout.pixelVectors()
        && layout.symbolsPerWord() == null;
  }

  private void refuseWhatDoesNotApply(StreamFormat format) {
    refuseSignals(name, format, signals);
    if (!format.holdsRows() && layout.variesRows()) {
      throw new BadInputException(
          "--lane-files, --symbols-per-word, --bit-order, --bit-slip, --chip-order and --pixel-vectors are for hex, mem and bin; in a "
              + format.id()
              + " file, --data names the bits and their order");
    }
  }

  static void refuseSignals(String name, StreamFormat format, SignalChoice signals) {
    if (format.holdsRows() && !signals.isEmpty()) {
      throw new BadInputException(
          "--clock, --data and --valid are for VCD and CSV files, and " + name + " is neither");
    }
  }

  /** Returns the container that the user, the manifest, the extension or the content tells. */
  static StreamFormat format(
      Io io, String name, LayoutRequest layout, @Nullable Manifest manifest, SignalChoice signals) {
    return FormatSniffer.of(io, name, layout.statedFormat(manifest), !signals.isEmpty());
  }
}
