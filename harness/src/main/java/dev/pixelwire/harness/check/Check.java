package dev.pixelwire.harness.check;

import dev.pixelwire.core.VideoListener;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.harness.check.limits.Conformance;
import dev.pixelwire.harness.check.limits.Figure;
import dev.pixelwire.harness.check.limits.Measured;
import dev.pixelwire.harness.check.limits.Row;
import dev.pixelwire.harness.diagnosis.Diagnoser;
import dev.pixelwire.harness.diagnosis.Diagnosis;
import dev.pixelwire.harness.diagnosis.Symptoms;
import dev.pixelwire.harness.format.image.PictureShape;
import dev.pixelwire.harness.format.rows.Manifest;
import dev.pixelwire.harness.io.Io;
import dev.pixelwire.harness.link.LinkKind;
import dev.pixelwire.harness.panel.spec.PanelSpec;
import dev.pixelwire.harness.panel.spec.Quantity;
import dev.pixelwire.harness.report.FindingLog;
import dev.pixelwire.harness.report.Report;
import dev.pixelwire.harness.report.Verdict;
import dev.pixelwire.harness.report.Verdicts;
import dev.pixelwire.harness.run.BothListeners;
import dev.pixelwire.harness.run.Capture;
import dev.pixelwire.harness.run.LineMeter;
import dev.pixelwire.harness.run.Pass;
import dev.pixelwire.harness.run.Reading;
import dev.pixelwire.harness.run.pipeline.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a capture that checks its protocol, frames, pixels and timing, and then looks for
 * the cause of what is wrong.
 */
public final class Check {
  final Capture capture;
  final CheckRequest request;

  /** The shape that frames are held against, or null if nothing told it. */
  final @Nullable PictureShape shape;

  final LinkCheck link;
  final Pass pass;
  final Measured measured;
  final @Nullable Conformance conformance;
  private final FindingLog findings;
  private final PictureCheck frames;
  private final @Nullable CrcCheck crcs;
  private final Supplier<List<Verdict>> audio;
  private final LineMeter lines = new LineMeter();
  private final @Nullable Diagnosis diagnosis;
  private final Verdicts verdicts;

  private Check(Io io, Reading reading, CheckRequest request, Workload workload) {
    this.capture = reading.capture();
    ExpectedPictures expected = request.expected();
    Manifest manifest = capture.manifest();

    this.request = request;
    this.findings = new FindingLog(request.allowed());
    this.shape =
        expected == null
            ? reading.shape()
            : expected.shapeOr(reading.shape(), capture.link().format());
    PictureSequence sequence =
        expected == null || shape == null ? null : new PictureSequence(expected, shape);
    this.frames = new PictureCheck(shape, sequence);
    this.crcs = expected == null && manifest != null ? new CrcCheck(manifest) : null;
    VideoListener video =
        new BothListeners(crcs == null ? frames : new BothListeners(crcs, frames), lines);
    this.link =
        LinkKind.of(capture.link())
            .check(new LinkCheck.Setup(capture, request, video, findings, workload.kernels()));
    this.audio = request.extras().compareAt(link.receiver());
    this.pass =
        Pass.run(
            io, capture, link.receiver(), findings, workload, frames::wholeFrames, () -> false);
    reading.requireModelled(link.receiver(), findings);
    this.measured = link.measure(pass);
    boolean framesFail = frames.framesVerdict(1, findings.waivesAnError()).fails();
    boolean bitsRight = !framesFail && frames.errors.first == null;
    PanelSpec panel = request.panel();
    this.conformance =
        panel == null
            ? null
            : new Conformance(
                panel,
                measured,
                link.limits(panel, pass, bitsRight),
                request.timing() == null,
                request.allowed());
    if (sequence != null && sequence.firstWhole > frames.cutFrames() + frames.damagedFrames()) {
      io.note(
          "the first whole frame is number " + sequence.firstWhole + " of the expected pattern");
    }
    boolean sizeGiven = expected != null && expected.shapeOr(null, capture.link().format()) != null;
    Symptoms symptoms = symptoms(sizeGiven, framesFail);
    // This comes before the verdicts, since it can add findings.
    Diagnoser.Result found = Diagnoser.run(symptoms, link.diagnosis(symptoms));
    this.diagnosis = found.diagnosis();
    this.verdicts = allVerdicts(sizeGiven || reading.isHeightSure(), found.remarks());
  }

  /** Reads the whole capture. */
  public static Check run(Io io, Reading reading, CheckRequest request, Workload workload) {
    return new Check(io, reading, request, workload);
  }

  /** Returns the result in all its forms. Its page reads the start of the capture again. */
  public Report report() {
    return new CheckReport(this).build();
  }

  /** Returns the last timing that the stream showed or, in its MSA, claimed; or null. */
  public @Nullable VideoTiming timing() {
    return link.receiver().timing().orElse(null);
  }

  /** Returns all the verdicts. */
  public Verdicts verdicts() {
    return verdicts;
  }

  /** Returns why the picture is wrong, or null if there was nothing to explain. */
  public @Nullable Diagnosis diagnosis() {
    return diagnosis;
  }

  /** Returns the check of frames and pixels. */
  public PictureCheck frames() {
    return frames;
  }

  /** Returns the protocol findings. */
  public FindingLog findings() {
    return findings;
  }

  private Symptoms symptoms(boolean sizeGiven, boolean framesFail) {
    ExpectedPictures expected = request.expected();
    return new Symptoms(
        capture,
        expected == null
            ? null
            : new Symptoms.Expected(expected.pictures(), expected.isNoise(), sizeGiven),
        shape,
        request.timing(),
        findings,
        new Symptoms.Frames(
            frames.wholeFrames(),
            frames.cutFrames(),
            frames.damagedFrames(),
            framesFail,
            frames.errors.bitsCompared > 0,
            frames.errors.first != null));
  }

  private Verdicts allVerdicts(boolean heightSure, List<Verdict> remarks) {
    List<Verdict> all = new ArrayList<>(request.assumptions());
    all.add(framesVerdict());
    if (request.expected() != null) {
      all.add(frames.errors.verdict());
    } else {
      all.add(crcs == null ? Verdict.skipped("picture", "no --expect") : crcs.verdict());
    }
    all.addAll(audio.get());
    if (!heightSure && shape != null && frames.wholeFrames() > 0) {
      String taken = "the stream does not show both ends of a frame, which is taken to have ";
      all.add(
          Verdict.noted(
              "height", taken + shape.height() + " lines; --timing would make that sure"));
    }
    all.addAll(findings.verdicts());
    all.addAll(link.verdicts(pass, frames.wholeFrames()));
    all.addAll(silenceVerdicts());
    if (request.timing() != null) {
      all.add(new TimingCheck(request.timing(), measured).verdict(request.allowed()));
    }
    all.addAll(panelVerdicts());
    all.replaceAll(verdict -> verdict.unless(request.allowed()));
    all.addAll(remarks);
    return new Verdicts(List.copyOf(all));
  }

  /** A stream of patterns alone is no broken video, so say what it is. */
  private Verdict framesVerdict() {
    Verdict verdict =
        frames.framesVerdict(
            Objects.requireNonNullElse(request.frames(), 1L), findings.waivesAnError());
    return link.insteadOfPixels()
        .filter(seen -> verdict.fails())
        .map(seen -> Verdict.failed(verdict.name(), verdict.detail() + "; " + seen))
        .orElse(verdict);
  }

  /** Returns a verdict for each broken limit, or one that says that none is. */
  private List<Verdict> panelVerdicts() {
    PanelSpec panel = request.panel();
    if (panel == null || conformance == null) {
      return List.of();
    }
    if (!conformance.broken().isEmpty()) {
      return conformance.broken().stream().map(Row::failure).toList();
    }
    String aside = request.timing() == null ? "" : "; --timing sets its timing limits aside";
    String met =
        "no limit of %s is found broken (%s)%s"
            .formatted(panel.name(), conformance.counts(), aside);
    return List.of(link.panelFailure(panel).orElse(Verdict.passed("panel", met)));
  }

  private List<Verdict> silenceVerdicts() {
    if (shape == null || link.signalsIdle()) {
      return List.of();
    }
    // A lone frame's measured blanking is all the rest of the stream, silence included.
    Figure total = measured.figure(Quantity.V_TOTAL);
    int frameLines =
        total != null && measured.isBlankingSure() ? (int) total.most() : shape.height();
    return SilenceCheck.of(lines, pass.clocks(), frameLines, request.frames() != null);
  }
}
