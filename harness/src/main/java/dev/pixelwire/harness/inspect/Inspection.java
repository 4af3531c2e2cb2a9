package dev.pixelwire.harness.inspect;

import dev.pixelwire.core.Link;
import dev.pixelwire.core.Receiver;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.DpReceiver;
import dev.pixelwire.displayport.Msa;
import dev.pixelwire.harness.capture.BothListeners;
import dev.pixelwire.harness.capture.Capture;
import dev.pixelwire.harness.capture.LineMeter;
import dev.pixelwire.harness.capture.Pass;
import dev.pixelwire.harness.capture.Reading;
import dev.pixelwire.harness.check.Finding;
import dev.pixelwire.harness.check.FindingLog;
import dev.pixelwire.harness.check.FrameJudge;
import dev.pixelwire.harness.check.Verdict;
import dev.pixelwire.harness.check.Verdicts;
import dev.pixelwire.harness.flow.Workload;
import dev.pixelwire.harness.io.Io;
import dev.pixelwire.harness.io.Json;
import dev.pixelwire.harness.report.Page;
import dev.pixelwire.harness.report.TimingTable;
import dev.pixelwire.harness.report.WireDrawing;
import dev.pixelwire.harness.stream.LinkJson;
import dev.pixelwire.harness.stream.Manifest;
import dev.pixelwire.harness.timing.Timings;
import dev.pixelwire.harness.waveform.sample.Measurements;
import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.LvdsReceiver;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One pass over a stream that has been identified, and all that it has shown. */
public final class Inspection {
  private final Reading reading;
  private final Capture capture;
  private final FindingLog findings = new FindingLog();
  private final FrameJudge frames;
  private final LineMeter lines = new LineMeter();
  private final Facts facts = new Facts();
  private @Nullable Measurements measurements;
  private @Nullable TimingFacts timing;
  private boolean doubtful;

  private Inspection(Reading reading) {
    this.reading = reading;
    this.capture = reading.capture();
    this.frames = new FrameJudge(reading.shape(), null);
  }

  /** Reads the whole capture. What a manifest says is told beside what the stream shows. */
  public static Inspection run(
      Io io, Capture capture, @Nullable Manifest manifest, Workload workload) {
    Inspection inspection = new Inspection(Reading.of(capture, null, null));
    inspection.read(io, workload);
    inspection.addDoubt();
    if (manifest != null) {
      inspection.facts.say("manifest", "says " + manifest.link());
      inspection.facts.put("manifest", LinkJson.of(manifest.link()));
    }
    return inspection;
  }

  private void read(Io io, Workload workload) {
    Link link = capture.link();
    facts.put("stream", capture.name()).put("link", link.id());
    if (link instanceof LvdsLink lvds) {
      MappingGuess guess = new MappingGuess(lvds.mapping());
      LvdsReceiver receiver =
          lvds.receiver(
              new BothListeners(new BothListeners(frames, lines), guess),
              findings,
              workload.kernels());
      long clocks = drain(io, receiver, workload);
      LvdsFacts.add(facts, lvds, receiver, guess);
      LayoutFacts.add(facts, capture, clocks);
      addTiming(receiver, null, receiver.isTimingConfirmed());
    } else if (link instanceof DpLink dp) {
      PacketLog packets = new PacketLog();
      DpReceiver receiver = dp.receiver(frames, findings, workload.kernels());
      receiver.setPacketListener(packets);
      long clocks = drain(io, receiver, workload);
      DpLinkFacts.add(facts, dp, capture.layout().level(), receiver.facts());
      packets.addTo(facts);
      LayoutFacts.add(facts, capture, clocks);
      addTiming(receiver, receiver.msa().orElse(null), true);
    }
  }

  private long drain(Io io, Receiver receiver, Workload workload) {
    Pass pass =
        Pass.run(io, capture, receiver, findings, workload, frames::wholeFrames, () -> false);
    measurements = pass.measurements();
    return pass.clocks();
  }

  private void addTiming(Receiver receiver, @Nullable Msa msa, boolean confirmed) {
    facts.say("frames", frames.counts());
    facts
        .put("frames", frames.wholeFrames())
        .put("frames_cut", frames.cutFrames())
        .put("frames_damaged", frames.damagedFrames());
    VideoTiming raster = receiver.timing().orElse(null);
    boolean vertical = raster != null && reading.shape() != null;
    facts
        .put("width", raster == null ? null : raster.width())
        .put("height", raster == null || !vertical ? null : raster.height())
        .put("htotal", raster == null ? null : raster.horizontal().total())
        .put("vtotal", raster == null || !vertical ? null : raster.vertical().total());
    if (!vertical && lines.width() > 0 && capture.link() instanceof LvdsLink lvds) {
      long total = lines.periodClocks() * lvds.ports();
      facts.say(
          "lines",
          lines.width()
              + (total > 0 ? " of " + total : "")
              + " pixels; the stream does not show a frame's height");
      facts.put("width", lines.width()).put("htotal", total > 0 ? total : null);
    } else if (raster != null && vertical) {
      timing = TimingFacts.of(raster, capture.link(), msa, measurements);
      facts.say(
          "picture",
          raster.width()
              + "x"
              + raster.height()
              + (confirmed ? "" : "; the vertical figures take the stream to be one frame period"));
      facts.say("pixel clock", timing.pixelClock());
      facts
          .put("timing", Timings.toJson(timing.timing()))
          .put("timing_confirmed", confirmed)
          .put("modeline", timing.modeline());
    }
  }

  /** A wiring fault can make HS pass for DE, or scramble an MSA, and then no frame comes whole. */
  private void addDoubt() {
    doubtful =
        frames.wholeFrames() == 0
            && (findings.fails()
                || (capture.link() instanceof LvdsLink && !Candidates.isPlain(capture)));
    if (doubtful) {
      facts.say(
          "doubt",
          "read this way the stream has no whole frame, so all of the above is a guess; a wiring fault could mislead it, and check --expect looks for one");
    }
    facts.put("doubtful", doubtful);
  }

  /** Returns the findings. They do not fail an inspection, but they do fail a JUnit report. */
  public Verdicts verdicts() {
    List<Verdict> all =
        new ArrayList<>(List.of(Verdict.passed("identified", facts.table.rows().get(0).get(1))));
    all.addAll(findings.verdicts());
    return new Verdicts(all);
  }

  /** Returns the result for a terminal. */
  public String text() {
    List<Object> parts = new ArrayList<>(List.of(facts.table));
    if (timing != null) {
      parts.add(TimingTable.of(timing.timing()) + "\n" + timing.modeline());
    }
    if (measurements != null && measurements.linkClockHz().isPresent()) {
      parts.add(measurements.table());
    }
    parts.add(new Verdicts(findings.verdicts()).table());
    return parts.stream().map(Object::toString).collect(Collectors.joining("\n\n"));
  }

  /** Returns the result for scripts. */
  public Json json() {
    return new Json()
        .put("ok", true)
        .putAll(facts.json)
        .put("measurements", measurements == null ? null : measurements.json())
        .put("findings", findings.json());
  }

  /** Returns the result as a page. It reads the start of the capture again. */
  public Page page() {
    Verdicts verdicts = verdicts();
    String summary = verdicts.all().get(0).detail() + "; frames: " + frames.counts() + ".";
    Page page =
        new Page(
            capture.name(),
            doubtful ? "DOUBTFUL" : verdicts.passed() ? "NO ERRORS" : "ERRORS",
            verdicts.passed() && !doubtful,
            summary);
    page.heading("What it is").table(facts.table, false);
    InspectedPictures.addTo(page, capture, reading.shape());
    page.heading("Findings").table(new Verdicts(findings.verdicts()).table(), false);
    Finding first = findings.firstError();
    if (first != null) {
      WireDrawing.addTo(
          page, capture.link(), capture, first.clock(), first.lane(), first.toString());
    }
    if (timing != null) {
      page.heading("Timing")
          .table(TimingTable.of(timing.timing()), true)
          .paragraph(timing.modeline());
    }
    if (measurements != null) {
      page.heading("Measured on the wire").table(measurements.table(), false);
    }
    return page;
  }
}
