package dev.pixelwire.harness.link.dp;

import dev.pixelwire.core.PixelFormat;
import dev.pixelwire.core.PixelFormat.Encoding;
import dev.pixelwire.core.Receiver;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.displayport.DpFacts;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.DpReceiver;
import dev.pixelwire.displayport.DpRule;
import dev.pixelwire.displayport.Framing;
import dev.pixelwire.displayport.LinkRate;
import dev.pixelwire.displayport.Msa;
import dev.pixelwire.displayport.TrainingPattern;
import dev.pixelwire.harness.check.CheckRequest;
import dev.pixelwire.harness.check.LinkCheck;
import dev.pixelwire.harness.check.limits.Measured;
import dev.pixelwire.harness.diagnosis.LinkDiagnosis;
import dev.pixelwire.harness.diagnosis.Symptoms;
import dev.pixelwire.harness.format.rows.Manifest;
import dev.pixelwire.harness.format.waveform.sample.Measurements;
import dev.pixelwire.harness.io.Names;
import dev.pixelwire.harness.link.StatedSettings;
import dev.pixelwire.harness.link.dp.diagnosis.DpDiagnosis;
import dev.pixelwire.harness.link.dp.sideband.MainLinkCheck;
import dev.pixelwire.harness.panel.spec.PanelSpec;
import dev.pixelwire.harness.report.Outcome;
import dev.pixelwire.harness.report.Verdict;
import dev.pixelwire.harness.run.Pass;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Checks a DisplayPort stream against the stated settings, and that it has an MSA. */
final class DpCheck implements LinkCheck {
  private final Setup setup;
  private final DpReceiver receiver;
  private final List<Verdict> verdicts = new ArrayList<>();

  DpCheck(Setup setup) {
    this.setup = setup;
    this.receiver =
        (DpReceiver)
            setup.capture().link().receiver(setup.video(), setup.findings(), setup.kernels());
  }

  @Override
  public Receiver receiver() {
    return receiver;
  }

  /** The stream, not the options, tells the other settings. */
  @Override
  public String describe() {
    return "DisplayPort, " + Names.count(((DpLink) setup.capture().link()).lanes(), "lane");
  }

  @Override
  public Optional<PixelFormat> format() {
    return receiver.facts().format();
  }

  @Override
  public String wordName() {
    return "symbol";
  }

  @Override
  public Measured measure(Pass pass) {
    DpSymbolClock clock =
        DpSymbolClock.find(setup.request(), setup.capture().manifest(), pass.measurements());
    return DpMeter.measure(receiver.facts(), setup.findings(), clock, mayVary());
  }

  @Override
  public Optional<String> insteadOfPixels() {
    List<String> names = receiver.facts().patterns().stream().map(TrainingPattern::id).toList();
    return Optional.of("patterns seen: " + String.join(", ", names))
        .filter(text -> signalsIdle() && receiver.facts().pixelSymbolsPerLine() == 0);
  }

  @Override
  public boolean signalsIdle() {
    return !receiver.facts().patterns().isEmpty();
  }

  @Override
  public LinkDiagnosis diagnosis(Symptoms symptoms) {
    return new DpDiagnosis(symptoms);
  }

  @Override
  public List<Verdict> verdicts(Pass pass, long wholeFrames) {
    CheckRequest request = setup.request();
    StatedSettings stated = request.stated();
    Measurements wire = pass.measurements();
    DpFacts seen = receiver.facts();
    seen.msa().ifPresent(msa -> depth(stated.get(DpSettings.BPC), msa.bpc(), request.panel()));
    seen.format().ifPresent(sent -> labels(stated, sent));
    adaptiveSync(seen);
    seen.framing().ifPresent(used -> framing(stated.get(DpSettings.FRAMING), used));
    Integer statedUnit = stated.get(DpSettings.TU);
    if (statedUnit != null) {
      transferUnit(statedUnit, seen);
    }
    LinkRate statedRate = stated.get(DpSettings.RATE);
    if (statedRate != null) {
      Manifest manifest = setup.capture().manifest();
      VideoTiming sent =
          request.timing() == null && manifest != null ? manifest.timing() : request.timing();
      rate(statedRate, wire == null ? OptionalDouble.empty() : wire.linkClockHz(), sent);
    } else if (wire != null && (request.timing() != null || request.panel() != null)) {
      wire.linkClockHz().ifPresent(hz -> timedRate(hz, request.panel()));
    }
    OptionalDouble timedHz = wire == null ? OptionalDouble.empty() : wire.linkClockHz();
    boolean isLinkRate = DpSymbolClock.rateAt(timedHz.orElse(0)) != null;
    verdicts.addAll(MainLinkCheck.of(setup.capture(), seen, timedHz, isLinkRate));
    // The receiver misses an MSA only between two frames, so a lone frame would get by without.
    if (seen.msas() == 0 && wholeFrames > 0 && !setup.findings().has(DpRule.MSA_MISSING)) {
      verdicts.add(
          Verdict.failed(
              DpRule.MSA_MISSING.id(),
              "the stream has no MSA; its picture was decoded in the mode that the options give"));
    }
    return verdicts;
  }

  private void add(Outcome outcome, String detail) {
    verdicts.add(new Verdict(SETTINGS, outcome, detail));
  }

  private void depth(@Nullable Integer stated, int sent, @Nullable PanelSpec panel) {
    String depth = "the stream has " + sent + " bits per colour, ";
    if (sent > 0 && stated != null && sent != stated) {
      add(Outcome.FAILED, depth + "not " + stated);
    } else if (sent > 0 && stated == null && panel != null && sent != panel.link().bpc()) {
      add(Outcome.NOTED, depth + "and " + panel.name() + " has " + panel.link().bpc());
    }
  }

  private void labels(StatedSettings stated, PixelFormat sent) {
    Encoding encoding = stated.get(DpSettings.ENCODING);
    label("encoding", encoding, sent.encoding());
    label("range", stated.get(DpSettings.RANGE), sent.range());
    label("colorimetry", stated.get(DpSettings.COLORIMETRY), sent.colorimetry());
    PanelSpec panel = setup.request().panel();
    if (encoding == null && panel != null && panel.link().format().encoding() != sent.encoding()) {
      add(
          Outcome.NOTED,
          "the stream has the encoding %s, and %s has %s"
              .formatted(
                  sent.encoding().id(), panel.name(), panel.link().format().encoding().id()));
    }
    if (Boolean.TRUE.equals(stated.get(DpSettings.VSC))
        && receiver.facts().msa().filter(msa -> !msa.formatInVsc()).isPresent()) {
      add(Outcome.FAILED, "the stream states its format in MISC0, not in the VSC packet");
    }
  }

  private <T extends Enum<T>> void label(String name, @Nullable T stated, T sent) {
    if (stated != null && stated != sent) {
      add(
          Outcome.FAILED,
          "the stream has the %s %s, not %s".formatted(name, Names.id(sent), Names.id(stated)));
    }
  }

  private boolean mayVary() {
    return receiver.facts().adaptiveSync() || ((DpLink) setup.capture().link()).adaptiveSync();
  }

  private void adaptiveSync(DpFacts seen) {
    LongSummaryStatistics lines = seen.linesPerFrame();
    Boolean stated = setup.request().stated().get(DpSettings.ADAPTIVE_SYNC);
    PanelSpec panel = setup.request().panel();
    String signals = "the stream signals adaptive sync, ";
    if (seen.adaptiveSync() && Boolean.FALSE.equals(stated)) {
      add(Outcome.FAILED, signals + "against --no-adaptive-sync");
    } else if (seen.adaptiveSync()
        && stated == null
        && panel != null
        && panel.link() instanceof DpLink taken
        && !taken.adaptiveSync()) {
      add(Outcome.NOTED, signals + "and " + panel.name() + " is not known to take it");
    }
    if (mayVary() && lines.getCount() > 0) {
      verdicts.add(
          Verdict.passed(
              "adaptive-sync",
              "frames of %s to %s lines; the period may vary, as %s"
                  .formatted(
                      lines.getMin(),
                      lines.getMax(),
                      seen.adaptiveSync() ? "a packet signals" : "stated")));
    }
  }

  private void framing(@Nullable Framing stated, Framing used) {
    if (stated != null && used != stated) {
      add(Outcome.FAILED, "the stream has " + used.id() + " framing, not " + stated.id());
    }
  }

  /**
   * The size is not signalled, and the receiver tells the largest at which every fill ends a unit.
   * A smaller one may be true as well, if each fill fits into it and enough units have none.
   */
  private void transferUnit(int stated, DpFacts seen) {
    int largest = seen.transferUnit().orElse(0);
    if (largest == 0) {
      add(Outcome.SKIPPED, "--tu cannot be judged: no fill shows where a transfer unit ends");
    } else if (!seen.suitsTransferUnit(stated)) {
      add(
          Outcome.FAILED,
          largest == stated
              ? "only some frames have transfer units of %s symbols".formatted(stated)
              : "the stream has transfer units of %s symbols, not %s".formatted(largest, stated));
    } else if (largest != stated) {
      add(
          Outcome.NOTED,
          "the fills suit transfer units of %s symbols; with %s, some units would have none"
              .formatted(largest, stated));
    }
  }

  /** A simulation may run at any clock, so only another of the standard's rates is an error. */
  private void rate(LinkRate stated, OptionalDouble timedHz, @Nullable VideoTiming sent) {
    LinkRate timed = DpSymbolClock.rateAt(timedHz.orElse(0));
    Msa msa = receiver.facts().msa().orElse(null);
    if (timed != null) {
      // Where the times show a rate, an Mvid / Nvid that does not fit is the pixel clock's fault.
      if (timed != stated) {
        add(
            Outcome.FAILED,
            "the stream has the rate %s, not %s, by the file's times"
                .formatted(timed.id(), stated.id()));
      }
      return;
    }
    timedHz.ifPresent(hz -> symbolClock(stated, hz, "the file's times"));
    if (msa != null && msa.mvid() > 0 && msa.nvid() > 0 && sent != null) {
      // This may rest on a wrong timing, so it never fails the stream.
      double hz = (double) sent.pixelClockHz() * msa.nvid() / msa.mvid();
      symbolClock(stated, hz, "Mvid / Nvid and the timing's pixel clock");
    } else if (timedHz.isEmpty()) {
      add(
          Outcome.SKIPPED,
          "--rate cannot be judged: that takes a file with times, or an MSA and --timing");
    }
  }

  private void symbolClock(LinkRate stated, double hz, String source) {
    if (DpSymbolClock.rateAt(hz) != stated) {
      add(
          Outcome.NOTED,
          String.format(
              Locale.ROOT,
              "the symbol clock is %.2f MHz by %s, but %s has %d MHz",
              hz / 1e6,
              source,
              stated.id(),
              stated.symbolClockHz() / 1_000_000));
    }
  }

  /** A sink also trains at lower rates, so a panel's rate is no demand. */
  private void timedRate(double hz, @Nullable PanelSpec panel) {
    LinkRate rate = DpSymbolClock.rateAt(hz);
    if (rate == null) {
      add(
          Outcome.NOTED,
          String.format(
              Locale.ROOT,
              "the symbol clock is %.2f MHz, that of no link rate, so the file's times are set aside",
              hz / 1e6));
    } else if (panel != null
        && panel.statesRate()
        && panel.link() instanceof DpLink link
        && link.rate() != rate) {
      add(
          Outcome.NOTED,
          "the stream has the rate %s, and %s has %s"
              .formatted(rate.id(), panel.name(), link.rate().id()));
    }
  }
}
