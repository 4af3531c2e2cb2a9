package dev.pixelwire.harness.link.lvds;

import dev.pixelwire.core.FrameExtent;
import dev.pixelwire.core.Receiver;
import dev.pixelwire.core.VideoLine;
import dev.pixelwire.core.VideoListener;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.harness.check.LinkCheck;
import dev.pixelwire.harness.check.limits.Figure;
import dev.pixelwire.harness.check.limits.Figure.Basis;
import dev.pixelwire.harness.check.limits.Measured;
import dev.pixelwire.harness.check.limits.Row;
import dev.pixelwire.harness.diagnosis.LinkDiagnosis;
import dev.pixelwire.harness.diagnosis.Symptoms;
import dev.pixelwire.harness.format.rows.Manifest;
import dev.pixelwire.harness.format.waveform.sample.Measurements;
import dev.pixelwire.harness.link.StatedSettings;
import dev.pixelwire.harness.link.lvds.diagnosis.LvdsDiagnosis;
import dev.pixelwire.harness.link.lvds.diagnosis.MappingGuess;
import dev.pixelwire.harness.panel.spec.PanelSpec;
import dev.pixelwire.harness.panel.spec.Quantity;
import dev.pixelwire.harness.panel.spec.Quantity.Axis;
import dev.pixelwire.harness.panel.spec.TimingLimits.Sync;
import dev.pixelwire.harness.panel.spec.Unit;
import dev.pixelwire.harness.report.Verdict;
import dev.pixelwire.harness.run.BothListeners;
import dev.pixelwire.harness.run.Pass;
import dev.pixelwire.lvds.ControlPorts;
import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.LvdsReceiver;
import dev.pixelwire.lvds.LvdsRule;
import dev.pixelwire.lvds.SyncMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Measures and checks an LVDS stream. A receiver tells only its latest timing, so that is read at
 * the start of each frame, and a figure has the range of all readings.
 */
final class LvdsCheck implements LinkCheck, VideoListener {
  /** The rules that are broken when a quantity moves between two readings. */
  private static final Map<LvdsRule, List<Quantity>> UNSTEADY =
      new EnumMap<>(
          Map.of(
              LvdsRule.HSYNC_UNSTABLE, Axis.HORIZONTAL.parts(),
              LvdsRule.VSYNC_UNSTABLE, Axis.VERTICAL.parts(),
              LvdsRule.LINE_WIDTH, List.of(Quantity.H_ACTIVE),
              LvdsRule.FRAME_HEIGHT, List.of(Quantity.V_ACTIVE),
              LvdsRule.LINE_PERIOD,
                  List.of(Quantity.H_TOTAL, Quantity.H_BLANKING, Quantity.LINE_RATE),
              LvdsRule.FRAME_PERIOD,
                  List.of(Quantity.V_TOTAL, Quantity.V_BLANKING, Quantity.REFRESH)));

  /** Rates are read at this pixel clock, and scaled once the real one is known. */
  private static final long UNIT_CLOCK_HZ = 1_000_000;

  private final Map<Quantity, DoubleSummaryStatistics> readings = new EnumMap<>(Quantity.class);
  private final Setup setup;
  private final LvdsLink link;
  private final LvdsReceiver receiver;

  /** Null where a picture or a checksum can bear the mapping out, or it is not a usual one. */
  private final @Nullable MappingGuess guess;

  private @Nullable VideoTiming last;
  private boolean heightSeen;

  LvdsCheck(Setup setup) {
    this.setup = setup;
    this.link = (LvdsLink) setup.capture().link();
    Manifest manifest = setup.capture().manifest();
    boolean blind =
        setup.request().expected() == null && (manifest == null || manifest.crc(0).isEmpty());
    this.guess = blind ? link.bitTable().mapping().map(MappingGuess::new).orElse(null) : null;
    this.receiver =
        link.receiver(new BothListeners(setup.video(), this), setup.findings(), setup.kernels());
  }

  @Override
  public Receiver receiver() {
    return receiver;
  }

  @Override
  public String describe() {
    return link.toString();
  }

  @Override
  public String wordName() {
    return "clock";
  }

  @Override
  public void onLine(VideoLine line) {
    if (guess != null) {
      guess.onLine(line);
    }
    if (line.y() == 0 && receiver.isTimingConfirmed()) {
      receiver.timing().ifPresent(this::read);
    }
  }

  @Override
  public void onFrameEnd(int height, FrameExtent extent) {
    heightSeen |= extent == FrameExtent.WHOLE;
  }

  private void read(VideoTiming timing) {
    if (timing.equals(last)) {
      return;
    }
    last = timing;
    VideoTiming clocked = timing.withPixelClockHz(UNIT_CLOCK_HZ);
    for (Quantity quantity : Quantity.values()) {
      if (quantity.isShownBy(clocked)) {
        readings
            .computeIfAbsent(quantity, key -> new DoubleSummaryStatistics())
            .accept(quantity.of(clocked));
      }
    }
  }

  @Override
  public Measured measure(Pass pass) {
    VideoTiming timing = receiver.timing().orElse(null);
    Measurements wire = pass.measurements();
    Measured measured =
        new Measured(timing).everHigh(receiver.hsyncWasHigh(), receiver.vsyncWasHigh());
    double pixelClockHz = wire == null ? 0 : wire.linkClockHz().orElse(0) * link.ports();
    if (pixelClockHz > 0) {
      measured.set(Quantity.PIXEL_CLOCK, Figure.of(pixelClockHz / 1e6));
    }
    // A lone frame shows all its blanking only if the stream is known to be just that frame.
    if (!receiver.isTimingConfirmed() && setup.capture().manifest() == null) {
      // A capture that was cut at will is seldom as long as one frame; one that is meant to loop
      // is.
      measured.withUnsureBlanking(
          timing != null
              && pass.clocks() * link.ports()
                  == (long) timing.horizontal().total() * timing.vertical().total());
    }
    if (timing != null) {
      read(timing);
      addTiming(measured, pixelClockHz);
    }
    return link.syncMode() == SyncMode.DE_ONLY ? measured.withoutSync() : measured;
  }

  private void addTiming(Measured measured, double clockHz) {
    readings.forEach(
        (quantity, seen) -> {
          double scale = quantity.unit() == Unit.COUNT ? 1 : clockHz / UNIT_CLOCK_HZ;
          Figure figure = Figure.between(seen.getMin() * scale, seen.getMax() * scale);
          if (quantity.needsVerticalBlanking() && !measured.isBlankingSure()) {
            figure = figure.on(Basis.ASSUMED, "if the stream is just one frame period");
          } else if (quantity == Quantity.V_ACTIVE && !heightSeen && !measured.isBlankingSure()) {
            figure = figure.on(Basis.ASSUMED, "if the ends of the stream cut no line off");
          }
          for (Map.Entry<LvdsRule, List<Quantity>> rule : UNSTEADY.entrySet()) {
            if (setup.findings().has(rule.getKey()) && rule.getValue().contains(quantity)) {
              figure = figure.on(Basis.UNSTEADY, "see " + rule.getKey().id());
            }
          }
          if (scale > 0) {
            measured.set(quantity, figure);
          }
        });
  }

  @Override
  public LinkDiagnosis diagnosis(Symptoms symptoms) {
    return new LvdsDiagnosis(symptoms, guess);
  }

  @Override
  public List<Verdict> verdicts(Pass pass, long wholeFrames) {
    StatedSettings stated = setup.request().stated();
    List<Verdict> verdicts = new ArrayList<>();
    // Only a panel can need them low: to any other receiver, pulses do no harm.
    if (Boolean.TRUE.equals(stated.get(LvdsSettings.DE_ONLY))
        && (receiver.hsyncWasHigh() || receiver.vsyncWasHigh())) {
      verdicts.add(
          Verdict.noted(SETTINGS, "HS or VS goes high, but --de-only says that they stay low"));
    }
    for (int port = 1; port < link.ports(); port++) {
      if (stated.get(LvdsSettings.CONTROLS) == ControlPorts.ALL && receiver.isPortWithoutDe(port)) {
        verdicts.add(
            Verdict.failed(
                SETTINGS, "port " + port + " carries no DE, but --controls says all-ports"));
      }
    }
    return verdicts;
  }

  @Override
  public List<Row> limits(PanelSpec panel, Pass pass, boolean bitsRight) {
    List<Row> rows = new ArrayList<>();
    if (panel.needsControlsOnAllPorts()
        && panel.link() instanceof LvdsLink its
        && its.ports() > 1) {
      rows.add(portControls(panel.limits().sync() == Sync.NEEDED));
    }
    rows.addAll(LvdsLimits.ofEdges(panel, pass.measurements(), bitsRight));
    return rows;
  }

  private Row portControls(boolean needsSync) {
    String wanted = (needsSync ? "DE, HS and VS" : "DE") + " on all ports";
    boolean seen = receiver.timing().isPresent() && link.ports() > 1;
    for (int port = 1; port < link.ports() && seen; port++) {
      if (receiver.isPortWithoutDe(port)) {
        return Row.of(LvdsLimits.PORT_CONTROLS, "missing on port " + port, wanted, false);
      }
    }
    return needsSync && setup.findings().has(LvdsRule.PORT_SYNC)
        ? Row.of(LvdsLimits.PORT_CONTROLS, "unequal in HS or VS", wanted, false)
        : Row.of(LvdsLimits.PORT_CONTROLS, seen ? "on all ports" : null, wanted, true);
  }

  /**
   * The limits hold port 0's signals. If those are low and another port's differ, these are high.
   */
  @Override
  public Optional<Verdict> panelFailure(PanelSpec panel) {
    boolean deOnly = panel.link() instanceof LvdsLink its && its.syncMode() == SyncMode.DE_ONLY;
    return deOnly && setup.findings().has(LvdsRule.PORT_SYNC)
        ? Optional.of(
            Verdict.failed(
                LvdsRule.PORT_SYNC.id(), panel.name() + " needs HS and VS low on every port"))
        : Optional.empty();
  }
}
