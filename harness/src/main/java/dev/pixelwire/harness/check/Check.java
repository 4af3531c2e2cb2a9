package dev.pixelwire.harness.check;

import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.Link;
import dev.pixelwire.core.Receiver;
import dev.pixelwire.core.VideoListener;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.displayport.DpReceiver;
import dev.pixelwire.displayport.DpRule;
import dev.pixelwire.harness.capture.BothListeners;
import dev.pixelwire.harness.capture.Capture;
import dev.pixelwire.harness.capture.PictureShape;
import dev.pixelwire.harness.capture.Reading;
import dev.pixelwire.harness.conformance.Conformance;
import dev.pixelwire.harness.conformance.Measured;
import dev.pixelwire.harness.conformance.Row;
import dev.pixelwire.harness.flow.ClockCounter;
import dev.pixelwire.harness.flow.Pipeline;
import dev.pixelwire.harness.flow.StreamSource;
import dev.pixelwire.harness.flow.Workload;
import dev.pixelwire.harness.io.Io;
import dev.pixelwire.harness.io.Json;
import dev.pixelwire.harness.panel.spec.PanelSpec;
import dev.pixelwire.harness.stream.LinkJson;
import dev.pixelwire.harness.stream.Manifest;
import dev.pixelwire.harness.stream.StreamReader;
import dev.pixelwire.harness.timing.Timings;
import dev.pixelwire.harness.waveform.WaveformSource;
import dev.pixelwire.harness.waveform.sample.Measurements;
import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.LvdsReceiver;
import dev.pixelwire.lvds.LvdsRule;
import dev.pixelwire.lvds.SyncMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One pass over a capture that judges its protocol, frames, pixels and timing. */
public final class Check {
  private final Reading reading;
  private final CheckRequest request;
  private final FindingLog findings;
  private final @Nullable PictureShape shape;
  private final @Nullable PictureSequence sequence;
  private final FrameJudge judge;
  private final @Nullable CrcJudge crcs;
  private final SilenceJudge silence = new SilenceJudge();
  private final Receiver receiver;
  private @Nullable Measurements measurements;
  private long skippedRows;
  private long clocks;

  private Check(Reading reading, CheckRequest request, KernelSet kernels) {
    Link link = reading.capture().link();
    ExpectedPictures expected = request.expected();
    Manifest manifest = reading.capture().manifest();
    this.reading = reading;
    this.request = request;
    this.findings = new FindingLog(request.allowed());
    this.shape = expected == null ? reading.shape() : expected.shapeOr(reading.shape(), link.bpc());
    this.sequence = expected == null || shape == null ? null : expected.sequence(shape);
    this.judge = new FrameJudge(shape, sequence);
    this.crcs = expected == null && manifest != null ? new CrcJudge(manifest) : null;
    VideoListener judges = new BothListeners(judge, silence);
    this.receiver =
        link.receiver(crcs == null ? judges : new BothListeners(crcs, judges), findings, kernels);
  }

  /** Reads the whole capture. */
  public static Check run(Io io, Reading reading, CheckRequest request, Workload workload) {
    Check check = new Check(reading, request, workload.kernels());
    Capture capture = reading.capture();
    try (StreamSource source = capture.read(check.findings, io::note)) {
      LongConsumer progress =
          clocks -> workload.progress().update(check.judge.wholeFrames(), 0, "frames");
      ClockCounter counter = new ClockCounter(capture.link(), check.receiver, progress);
      Pipeline.run(source, counter, workload.threads());
      check.clocks = counter.clocks();
      if (source instanceof WaveformSource waveform) {
        check.measurements = waveform.measurements();
      } else if (source instanceof StreamReader rows) {
        check.skippedRows = rows.skippedRows();
      }
    }
    if (check.sequence != null
        && check.sequence.firstWhole() > check.judge.cutFrames() + check.judge.damagedFrames()) {
      io.note(
          "the first whole frame is number "
              + check.sequence.firstWhole()
              + " of the expected pattern");
    }
    return check;
  }

  /** Returns the capture that was judged. */
  public Capture capture() {
    return reading.capture();
  }

  /** Returns what it was held against. */
  public CheckRequest request() {
    return request;
  }

  /** Returns the shape that frames were held against, or null if nothing told it. */
  public @Nullable PictureShape shape() {
    return shape;
  }

  /** Returns the judge of frames and pixels. */
  public FrameJudge frames() {
    return judge;
  }

  /** Returns the protocol findings. */
  public FindingLog findings() {
    return findings;
  }

  /** Returns the timing that the stream showed, or null. */
  public @Nullable VideoTiming timing() {
    return receiver.timing().orElse(null);
  }

  /** Returns what the times of a waveform show, or null for a file with no times. */
  public @Nullable Measurements measurements() {
    return measurements;
  }

  /** Returns whether the frames or their pixels are not as expected. */
  public boolean pictureFails() {
    return judge.framesVerdict(1, findings.waivesAnError()).fails()
        || judge.errors().first() != null;
  }

  /** Returns the measurements beside the panel's limits, or null without a panel. */
  public @Nullable Conformance conformance() {
    PanelSpec panel = request.panel();
    if (panel == null) {
      return null;
    }
    Measured measured = new Measured(timing());
    if (receiver instanceof LvdsReceiver lvds) {
      measured = measured.everHigh(lvds.hsyncWasHigh(), lvds.vsyncWasHigh());
      measured =
          isOneFramePeriodOrMore() || isWholeLines(lvds)
              ? measured
              : measured.withoutVerticalBlanking();
    }
    if (measurements != null) {
      measured = withWire(measured, measurements);
    }
    return (request.timing() == null
            ? Conformance.of(panel, measured)
            : Conformance.ofLink(panel, measured))
        .allowing(request.allowed());
  }

  /** A lone frame shows all its blanking only if the stream is known to be just that frame. */
  private boolean isOneFramePeriodOrMore() {
    return !(receiver instanceof LvdsReceiver lvds)
        || lvds.isTimingConfirmed()
        || capture().manifest() != null;
  }

  /** A capture that was cut at will is seldom whole lines; a frame that is meant to loop is. */
  private boolean isWholeLines(LvdsReceiver lvds) {
    int ports = ((LvdsLink) capture().link()).ports();
    return lvds.timing()
        .map(
            timing ->
                clocks * ports == (long) timing.horizontal().total() * timing.vertical().total())
        .orElse(false);
  }

  private Measured withWire(Measured timing, Measurements wire) {
    Measured measured = timing;
    for (Measurements.PortClock port : wire.ports()) {
      measured = port.port() == 0 ? measured.portClock(port.hz(), port.duty()) : measured;
      if (port.skewPicos().isPresent()) {
        measured = measured.portSkew(port.port(), port.skewPicos().getAsDouble());
      }
    }
    // Edges show skew only within one bit, so the figures hold only if the bits were read right.
    for (Measurements.LaneSkew lane :
        pictureFails() ? List.<Measurements.LaneSkew>of() : wire.lanes()) {
      if (lane.edges() > 0) {
        measured = measured.laneSkew(lane.lane(), lane.earliestPicos(), lane.latestPicos());
      }
    }
    return measured;
  }

  /** Returns all the verdicts. */
  public Verdicts verdicts() {
    List<Verdict> all = new ArrayList<>();
    all.add(
        judge.framesVerdict(
            Objects.requireNonNullElse(request.frames(), 1L), findings.waivesAnError()));
    if (crcs != null) {
      all.add(crcs.verdict());
    } else {
      all.add(
          request.expected() == null
              ? Verdict.skipped("picture", "no --expect")
              : judge.pictureVerdict());
    }
    if (!reading.isHeightSure()
        && shape != null
        && judge.wholeFrames() > 0
        && (request.expected() == null || request.expected().shapeOr(null, shape.bpc()) == null)) {
      all.add(
          new Verdict(
              "height",
              Verdict.Outcome.NOTED,
              "the stream does not show both ends of a frame, which is taken to have "
                  + shape.height()
                  + " lines; --timing would make that sure"));
    }
    all.addAll(findings.verdicts());
    VideoTiming measured = timing();
    if (receiver instanceof DpReceiver dp) {
      all.addAll(request.dpSettings().verdicts(dp.facts(), request.panel()));
      if (dp.facts().msas() == 0 && judge.wholeFrames() > 0 && !findings.has(DpRule.MSA_MISSING)) {
        all.add(
            Verdict.failed(
                    DpRule.MSA_MISSING.id(),
                    "the stream has no MSA; its picture was decoded in the mode that the options give")
                .unless(request.allowed()));
      }
    }
    // Training and the idle pattern are how DisplayPort says that it has no picture.
    if (shape != null && !(receiver instanceof DpReceiver dp && !dp.facts().patterns().isEmpty())) {
      // A lone frame's measured blanking is all the rest of the stream, silence included.
      int lines =
          measured != null && isOneFramePeriodOrMore()
              ? measured.vertical().total()
              : shape.height();
      silence
          .verdicts(clocks, lines, request.frames() != null)
          .forEach(verdict -> all.add(verdict.unless(request.allowed())));
    }
    if (request.timing() != null && measured != null) {
      all.add(
          TimingJudge.of(capture().link(), request.timing(), measured, isOneFramePeriodOrMore())
              .unless(request.allowed()));
    }
    Conformance conformance = conformance();
    if (conformance != null) {
      all.addAll(panelVerdicts(conformance));
    }
    return new Verdicts(all);
  }

  private List<Verdict> panelVerdicts(Conformance conformance) {
    List<Row> broken = conformance.broken();
    // The rows hold port 0's signals. If those are low and another port's differ, these are high.
    if (broken.isEmpty()
        && request.panel() != null
        && request.panel().link() instanceof LvdsLink link
        && link.syncMode() == SyncMode.DE_ONLY
        && findings.has(LvdsRule.PORT_SYNC)) {
      return List.of(
          Verdict.failed(
                  LvdsRule.PORT_SYNC.id(),
                  conformance.panel() + " needs HS and VS low on every port")
              .unless(request.allowed()));
    }
    if (broken.isEmpty()) {
      String aside = request.timing() == null ? "" : "; --timing sets its timing limits aside";
      return List.of(
          Verdict.passed(
              "panel",
              "no limit of " + conformance.panel() + " that could be measured is broken" + aside));
    }
    return broken.stream()
        .map(
            row ->
                Verdict.failed(
                    row.name(),
                    row.describe()
                        + (row.name().endsWith("-active")
                            ? " (--timing sets a panel's timing limits aside)"
                            : "")))
        .toList();
  }

  /** Returns all results but the verdicts. */
  public Json json() {
    VideoTiming measured = timing();
    Conformance conformance = conformance();
    return new Json()
        .put("stream", capture().name())
        .putAll(LinkJson.of(capture().link()))
        .put("bpc", shape == null ? null : shape.bpc())
        .put("width", measured == null ? null : measured.width())
        .put("height", measured == null ? null : measured.height())
        .put("timing", measured == null ? null : Timings.toJson(measured))
        .putAll(judge.json())
        .put("skipped_rows", skippedRows)
        .put("findings", findings.json())
        .put("measurements", measurements == null ? null : measurements.json())
        .put("conformance", conformance == null ? null : conformance.toJson());
  }
}
