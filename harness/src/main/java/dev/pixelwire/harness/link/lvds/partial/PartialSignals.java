package dev.pixelwire.harness.link.lvds.partial;

import dev.pixelwire.harness.format.waveform.SignalNames;
import dev.pixelwire.harness.format.waveform.file.Probe;
import dev.pixelwire.harness.format.waveform.file.Steps;
import dev.pixelwire.harness.format.waveform.file.Variable;
import dev.pixelwire.harness.format.waveform.file.WaveformReader;
import dev.pixelwire.harness.format.waveform.pick.SignalChoice;
import dev.pixelwire.harness.format.waveform.volts.Threshold;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The few signals of a capture, and whether they are serial lanes or parallel DE, HS and VS.
 *
 * @param clock null if control signals were captured without theirs
 * @param undriven signals that are never 0 or 1, and so not among the data
 * @param isCertain whether they can be no whole link of any kind
 */
record PartialSignals(
    @Nullable Wire clock,
    List<Probe> data,
    List<Probe> undriven,
    List<Threshold> thresholds,
    boolean areControls,
    boolean isCertain) {

  /** A clock and three more: an oscilloscope's four channels. */
  private static final int MAX_DATA = 3;

  private static final int SURVEYED_STEPS = 1_000_000;
  private static final int BUSY_EDGES = 4096;
  private static final Pattern CLOCK_NAME = Pattern.compile(".*(clk|clock).*|p?ck");
  private static final Pattern PIXEL_CLOCK_NAME =
      Pattern.compile(".*(p|d|pix|pixel|dot|lcd|vid|video)(clk|clock)|clk(pix|pixel)");

  /** Longer than the period of any pixel clock, and shorter than any line. */
  private static final long MAX_PERIOD_FEMTOS = 1_000_000_000L;

  /** A signal and its first edges. */
  record Wire(Probe probe, Edges edges) {
    /** Returns the period of one that runs as a clock does, or else 0. */
    long periodFemtos() {
      long[] periods = Edges.gaps(edges.to(true));
      long usual = Lengths.of(periods).median();
      long near =
          Arrays.stream(periods).filter(each -> Math.abs(each - usual) <= usual / 2).count();
      return periods.length >= 2 && near > periods.length * 0.9 ? usual : 0;
    }

    double duty() {
      // A pause of the clock is no pulse.
      long period = periodFemtos();
      double high =
          Arrays.stream(edges.pulses(true)).filter(each -> each < period).average().orElse(0);
      double low =
          Arrays.stream(edges.pulses(false)).filter(each -> each < period).average().orElse(0);
      return high / (high + low);
    }

    /** Returns whether the duty is that of the LVDS clock lane, either way up. */
    boolean isFourToThree() {
      return Math.abs(Math.abs(duty() - 0.5) - 0.5 / 7) < 0.04;
    }

    boolean isNamedClock() {
      return CLOCK_NAME.matcher(SignalNames.plain(probe.signal())).matches();
    }
  }

  /** Looks at the start of a file. Returns null if its signals are no part of an LVDS link. */
  static @Nullable PartialSignals find(
      WaveformReader reader, SignalChoice choice, boolean searches) {
    List<Probe> clocks = select(reader, choice.clocks());
    List<Probe> probes = new ArrayList<>(select(reader, choice.data()));
    boolean amongOthers = false;
    if (probes.isEmpty()) {
      List<Variable> all =
          reader.signals().all().stream()
              .filter(each -> each.kind() == Variable.Kind.BITS)
              .toList();
      amongOthers = all.stream().mapToLong(Variable::width).sum() > MAX_DATA + 1;
      if (amongOthers && !searches) {
        return null;
      }
      probes.addAll(
          amongOthers
              ? byName(reader)
              : all.stream().flatMap(each -> each.whole().bits().stream()).toList());
    }
    if (clocks.isEmpty() && (amongOthers || !choice.data().isEmpty()) && !probes.isEmpty()) {
      probes.addAll(otherClock(reader, probes));
    }
    if (amongOthers && probes.isEmpty()) {
      return null;
    }
    probes.removeIf(probe -> clocks.stream().anyMatch(probe::isSameNet));
    probes.addAll(0, clocks);
    if (choice.valid() != null
        || clocks.size() > 1
        || probes.isEmpty()
        || probes.size() > MAX_DATA + 1
        || probes.stream().anyMatch(Probe::isReal)) {
      return null;
    }
    List<Wire> wires = new ArrayList<>();
    probes.forEach(probe -> wires.add(new Wire(probe, new Edges())));
    boolean mayAllBeLanes =
        clocks.isEmpty()
            && probes.size() > MAX_DATA
            && probes.stream().allMatch(probe -> ControlRole.named(probe) == null);
    BooleanSupplier allLanes =
        () -> mayAllBeLanes && reader.thresholds().isEmpty() && areEquallyFast(wires);
    reader.watch(probes);
    survey(reader, wires, allLanes);
    if (allLanes.getAsBoolean()) {
      return null;
    }
    Wire clock = clocks.isEmpty() ? pickClock(wires, reader.hasTime()) : wires.get(0);
    wires.remove(clock);
    List<Probe> undriven =
        wires.stream().filter(wire -> !wire.edges.isKnown()).map(Wire::probe).toList();
    wires.removeIf(wire -> !wire.edges.isKnown());
    List<Probe> data = wires.stream().map(Wire::probe).toList();
    boolean analog = !reader.thresholds().isEmpty();
    if (data.size() <= MAX_DATA && areControls(clock, wires, analog)) {
      return new PartialSignals(clock, data, undriven, reader.thresholds(), true, !amongOthers);
    }
    if (clock == null || amongOthers || (clock.periodFemtos() == 0 && !analog)) {
      return null;
    }
    // A simulation's undriven lane is a fault of the link; a scope's may be a spare channel.
    boolean certain =
        data.size() + (analog ? 0 : undriven.size()) < MAX_DATA && clock.isFourToThree();
    return certain || analog
        ? new PartialSignals(clock, data, undriven, reader.thresholds(), false, certain)
        : null;
  }

  private static List<Probe> select(WaveformReader reader, List<String> names) {
    return names.stream()
        .flatMap(name -> reader.signals().select(name).stream())
        .flatMap(probe -> probe.isReal() ? Stream.of(probe) : probe.bits().stream())
        .toList();
  }

  /** Returns the outermost signal of each role's name. */
  private static List<Probe> byName(WaveformReader reader) {
    List<Probe> outermostFirst = outermostFirst(reader);
    List<Probe> found =
        Arrays.stream(ControlRole.values())
            .flatMap(
                role ->
                    outermostFirst.stream()
                        .filter(probe -> ControlRole.named(probe) == role)
                        .limit(1))
            .toList();
    return found.size() > 1 ? found : List.of();
  }

  /**
   * Returns the signal that may be the clock of those chosen: by its name, or as the only other.
   */
  private static List<Probe> otherClock(WaveformReader reader, List<Probe> chosen) {
    List<Probe> others =
        outermostFirst(reader).stream()
            .filter(probe -> chosen.stream().noneMatch(probe::isSameNet))
            .toList();
    for (Pattern name : List.of(PIXEL_CLOCK_NAME, CLOCK_NAME)) {
      List<Probe> named =
          others.stream()
              .filter(each -> name.matcher(SignalNames.plain(each.signal())).matches())
              .toList();
      if (named.stream().map(each -> each.signal().source()).distinct().count() == 1) {
        return named.subList(0, 1);
      }
    }
    return List.of();
  }

  private static List<Probe> outermostFirst(WaveformReader reader) {
    return SignalNames.scalars(reader).stream()
        .filter(signal -> signal.kind() == Variable.Kind.BITS)
        .sorted(Comparator.comparingInt(signal -> signal.scope().depth()))
        .map(Variable::whole)
        .toList();
  }

  private static void survey(WaveformReader reader, List<Wire> wires, BooleanSupplier enough) {
    long steps = 0;
    for (Steps batch = reader.read();
        batch.count() > 0 && steps < SURVEYED_STEPS && !enough.getAsBoolean();
        batch = reader.read()) {
      for (int step = 0; step < batch.count(); step++, steps++) {
        for (int i = 0; i < wires.size(); i++) {
          if ((batch.unknown(step, 0) >> i & 1) == 0) {
            wires.get(i).edges.level(batch.femtos(step), (batch.value(step, 0) >> i & 1) != 0);
          }
        }
      }
    }
  }

  /**
   * Returns whether all are busy and none can clock the rest, as with the lanes of DisplayPort. A
   * period is two pulses, and a control signal holds for three quarters of one.
   */
  private static boolean areEquallyFast(List<Wire> wires) {
    long least = Long.MAX_VALUE;
    long most = 0;
    for (Wire wire : wires) {
      if (wire.edges.count() < BUSY_EDGES) {
        return false;
      }
      least = Math.min(least, wire.edges.shortestPulse());
      most = Math.max(most, wire.edges.shortestPulse());
    }
    return most - least <= least / 2;
  }

  /** A lane that repeats a word runs as a clock too, so two that are alike leave it open. */
  private static @Nullable Wire pickClock(List<Wire> wires, boolean hasTime) {
    List<Wire> running = wires.stream().filter(wire -> wire.periodFemtos() > 0).toList();
    List<Wire> named = running.stream().filter(Wire::isNamedClock).toList();
    List<Wire> fast =
        running.stream()
            .filter(wire -> hasTime && wire.periodFemtos() < MAX_PERIOD_FEMTOS)
            .filter(wire -> Math.abs(wire.duty() - 0.5) < 0.2 && isEven(wire))
            .toList();
    List<Wire> lvds =
        fast.stream().filter(wire -> wire.isFourToThree() && wire.duty() > 0.5).toList();
    return Stream.of(named, lvds, fast)
        .filter(each -> each.size() == 1)
        .map(each -> each.get(0))
        .findFirst()
        .orElse(null);
  }

  /** Returns whether nearly all high pulses are alike, as those of a lane of pixels are not. */
  private static boolean isEven(Wire wire) {
    long[] pulses = wire.edges.pulses(true);
    long usual = Lengths.of(pulses).median();
    return Arrays.stream(pulses).filter(each -> Math.abs(each - usual) <= usual / 2 + 1).count()
        > pulses.length * 0.9;
  }

  private static boolean areControls(@Nullable Wire clock, List<Wire> wires, boolean analog) {
    long moving = wires.stream().filter(wire -> wire.edges.count() > 0).count();
    if (!wires.isEmpty()
        && wires.stream().map(Wire::probe).map(ControlRole::named).allMatch(Objects::nonNull)) {
      return true;
    }
    long shortest = wires.stream().mapToLong(wire -> wire.edges.shortestPulse()).min().orElse(0);
    if (clock == null) {
      // Only lines tell control signals from any other slow ones.
      return analog
          && shortest > MAX_PERIOD_FEMTOS / 10
          && wires.stream().anyMatch(wire -> wire.periodFemtos() > 0);
    }
    long period = clock.periodFemtos();
    return period > 0
        && moving > 0
        && shortest > period - period / 4
        && (!clock.isFourToThree() || (wires.size() == MAX_DATA && moving > 1));
  }
}
