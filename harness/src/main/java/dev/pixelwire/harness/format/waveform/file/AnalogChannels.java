package dev.pixelwire.harness.format.waveform.file;

import dev.pixelwire.harness.format.waveform.volts.Signalling;
import dev.pixelwire.harness.format.waveform.volts.Threshold;
import dev.pixelwire.harness.format.waveform.volts.ThresholdChoice;
import dev.pixelwire.harness.format.waveform.volts.ThresholdFinder;
import dev.pixelwire.harness.io.BadInputException;
import dev.pixelwire.harness.io.Input;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The channels of a CSV file that are in volts, and that are to be read as bits. */
public final class AnalogChannels {
  /** Each has a histogram of a megabyte or two while its levels are found. */
  private static final int MAX_CHANNELS = 32;

  /** A file with fewer rows than this lists changes, however evenly they come. */
  private static final int MIN_SAMPLES = 16;

  /** A column, or one less another, and the bit that it is read as. */
  record Channel(Variable bit, List<Variable> legs) {
    /** Returns a sample, or NaN. The legs lie side by side from a word of the state. */
    double volts(Steps steps, int row, int word) {
      return leg(steps, row, word) - (legs.size() > 1 ? leg(steps, row, word + 1) : 0);
    }

    private static double leg(Steps steps, int row, int word) {
      double volts = Double.longBitsToDouble(steps.value(row, word));
      return steps.unknown(row, word) == 0 && Double.isFinite(volts) ? volts : Double.NaN;
    }
  }

  /** What a first pass finds. The sample period is 0 if the rows are not evenly spaced. */
  record Levels(List<Threshold> thresholds, long sampleFemtos) {}

  private final Input input;
  private final Function<Variable, @Nullable Signalling> signalling;
  private final List<Channel> channels = new ArrayList<>();
  private final List<Variable> signals = new ArrayList<>();
  private final Map<Integer, Double> setVolts;
  private final Map<Integer, Double> setHysteresis;
  private final ThresholdChoice choice;

  /**
   * Opens a waveform in which channels in volts are bits. A file that is digital in all that is
   * named, and a VCD, open as they are.
   *
   * @param names the signals that will be selected; {@code A-B} is the difference of two channels
   * @param signalling what a channel carries, or null for one that is to stay in volts
   */
  public static WaveformReader open(
      Input input,
      List<String> names,
      ThresholdChoice choice,
      Function<Variable, @Nullable Signalling> signalling,
      Consumer<String> notes) {
    // The reader's own opening uses a pipe up, and the levels are looked for after it.
    try (WaveformReader look = WaveformReader.open(input.lookAhead(), note -> {})) {
      if (look instanceof VcdReader || !isNeeded(look, names)) {
        if (!choice.isEmpty()) {
          notes.accept("--threshold and --hysteresis have no effect: no CSV channel is in volts");
        }
        return WaveformReader.open(input, notes);
      }
      AnalogChannels channels = new AnalogChannels(input, look, names, choice, signalling);
      input.keepHead();
      return new ThresholdReader(WaveformReader.open(input, notes), channels, notes);
    }
  }

  private static boolean isNeeded(WaveformReader reader, List<String> names) {
    List<Variable> all = reader.signals().all();
    return names.isEmpty()
        ? all.stream().anyMatch(each -> each.kind() == Variable.Kind.REAL)
            && all.stream().noneMatch(each -> each.kind() == Variable.Kind.BITS)
        : names.stream().anyMatch(name -> !legsOf(reader, name).isEmpty());
  }

  /** Returns the one or two real signals that a name stands for, or none. */
  private static List<Variable> legsOf(WaveformReader reader, String name) {
    Variable whole = real(reader, name);
    for (int dash = name.indexOf('-');
        whole == null && dash >= 0;
        dash = name.indexOf('-', dash + 1)) {
      Variable plus = real(reader, name.substring(0, dash));
      Variable minus = real(reader, name.substring(dash + 1));
      if (plus != null && minus != null) {
        return List.of(plus, minus);
      }
    }
    return whole == null ? List.of() : List.of(whole);
  }

  private static @Nullable Variable real(WaveformReader reader, String name) {
    try {
      Probe probe = reader.signals().selectOne(name);
      return probe.isReal() ? probe.signal() : null;
    } catch (BadInputException notOneSignal) {
      return null; // Whoever selects it says what is wrong.
    }
  }

  private AnalogChannels(
      Input input,
      WaveformReader reader,
      List<String> names,
      ThresholdChoice choice,
      Function<Variable, @Nullable Signalling> signalling) {
    this.input = input;
    this.signalling = signalling;
    this.choice = choice;
    int sources = 0;
    for (Variable signal : reader.signals().all()) {
      if (signal.kind() == Variable.Kind.REAL && signalling.apply(signal) != null) {
        add(signal.leaf(), signal.source(), List.of(signal));
      } else {
        signals.add(signal);
      }
      sources = Math.max(sources, signal.source() + 1);
    }
    for (String name :
        names.stream().map(each -> each.strip().replaceFirst("^~", "")).distinct().toList()) {
      List<Variable> legs = legsOf(reader, name);
      if (legs.size() == 2) {
        add(name, sources++, legs);
      }
    }
    Signals asBits = new Signals(input.name(), signals);
    setVolts = bySource(asBits, choice.volts());
    setHysteresis = bySource(asBits, choice.hysteresisVolts());
  }

  private void add(String name, int source, List<Variable> legs) {
    Variable bit = new Variable(legs.get(0).scope(), name, Variable.Kind.BITS, 0, 0, source);
    signals.add(bit);
    channels.add(new Channel(bit, legs));
  }

  private Map<Integer, Double> bySource(Signals asBits, Map<String, Double> byName) {
    Map<Integer, Double> figures = new HashMap<>();
    byName.forEach(
        (name, figure) -> {
          if (!name.equals(ThresholdChoice.ALL)) {
            Variable signal = asBits.selectOne(name).signal();
            if (among(List.of(signal)).isEmpty()) {
              throw new BadInputException(
                  "%s: %s is not read through a threshold"
                      .formatted(input.name(), BadInputException.quote(name)));
            }
            figures.put(signal.source(), figure);
          }
        });
    return figures;
  }

  /** Returns the file's signals, with a bit in the place of each channel. */
  List<Variable> signals() {
    return signals;
  }

  List<Channel> among(List<Variable> watched) {
    return channels.stream().filter(channel -> watched.contains(channel.bit)).toList();
  }

  static List<Probe> legs(List<Channel> channels) {
    return channels.stream().flatMap(each -> each.legs.stream()).map(Variable::whole).toList();
  }

  /** Reads the file for the levels of some channels. */
  Levels levels(List<Channel> wanted) {
    if (wanted.size() > MAX_CHANNELS) {
      throw new BadInputException(
          "%s has more channels in volts than the limit of %s: name those that are wanted"
              .formatted(input.name(), MAX_CHANNELS));
    }
    List<ThresholdFinder> finders = new ArrayList<>();
    for (Channel channel : wanted) {
      finders.add(new ThresholdFinder(Signals.list(List.of(channel.bit)), signallingOf(channel)));
    }
    long sampleFemtos = survey(wanted, finders);
    List<Threshold> own = new ArrayList<>();
    for (int i = 0; i < wanted.size(); i++) {
      int source = wanted.get(i).bit.source();
      own.add(
          finders
              .get(i)
              .threshold(
                  setVolts.getOrDefault(source, choice.volts().get(ThresholdChoice.ALL)),
                  setHysteresis.getOrDefault(
                      source, choice.hysteresisVolts().get(ThresholdChoice.ALL))));
    }
    return new Levels(
        own.stream()
            .map(each -> each.isUndecided() ? ThresholdFinder.beside(each, own) : each)
            .toList(),
        sampleFemtos);
  }

  private Signalling signallingOf(Channel channel) {
    Signalling stated = signalling.apply(channel.bit);
    return stated == null ? Signalling.LOGIC : stated;
  }

  /** Gives each finder its samples, and returns the sample period, or 0. */
  private long survey(List<Channel> wanted, List<ThresholdFinder> finders) {
    long rows = 0;
    long first = 0;
    long last = 0;
    long shortest = Long.MAX_VALUE;
    long longest = 0;
    try (WaveformReader reader = WaveformReader.open(input.lookAhead(), note -> {})) {
      reader.watch(legs(wanted));
      for (Steps batch = reader.read(); batch.count() > 0; batch = reader.read()) {
        for (int row = 0; row < batch.count(); row++) {
          int word = 0;
          for (int i = 0; i < wanted.size(); i++) {
            double volts = wanted.get(i).volts(batch, row, word);
            word += wanted.get(i).legs.size();
            if (!Double.isNaN(volts)) {
              finders.get(i).add(volts);
            }
          }
          if (rows++ == 0) {
            first = batch.femtos(row);
          } else {
            shortest = Math.min(shortest, batch.femtos(row) - last);
            longest = Math.max(longest, batch.femtos(row) - last);
          }
          last = batch.femtos(row);
        }
      }
    }
    // Times that were printed with few digits are even only roughly.
    long mean = (last - first) / Math.max(rows - 1, 1);
    return rows >= MIN_SAMPLES && longest / 2 <= mean && shortest >= mean / 3 ? mean : 0;
  }
}
