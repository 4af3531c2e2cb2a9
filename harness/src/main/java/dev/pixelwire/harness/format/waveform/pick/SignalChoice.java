package dev.pixelwire.harness.format.waveform.pick;

import dev.pixelwire.harness.format.waveform.file.AnalogChannels;
import dev.pixelwire.harness.format.waveform.file.Radix;
import dev.pixelwire.harness.format.waveform.file.WaveformReader;
import dev.pixelwire.harness.format.waveform.volts.Signalling;
import dev.pixelwire.harness.format.waveform.volts.ThresholdChoice;
import dev.pixelwire.harness.io.Input;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The signals that a user named. What is left empty is picked.
 *
 * @param clocks one for all ports, or one for each
 * @param data in the order of a hex file's columns
 * @param valid marks the samples of a parallel bus that count
 * @param radix of the buses for which a CSV file shows none
 */
public record SignalChoice(
    List<String> clocks,
    List<String> data,
    @Nullable String valid,
    ThresholdChoice thresholds,
    @Nullable Radix radix) {
  /** Leaves everything to be picked. */
  public static final SignalChoice NONE = new SignalChoice(List.of(), List.of(), null);

  /** Leaves the thresholds of channels in volts to be found. */
  public SignalChoice(List<String> clocks, List<String> data, @Nullable String valid) {
    this(clocks, data, valid, ThresholdChoice.NONE, null);
  }

  /** Returns whether the user named nothing. */
  public boolean isEmpty() {
    return clocks.isEmpty()
        && data.isEmpty()
        && valid == null
        && thresholds.isEmpty()
        && radix == null;
  }

  /** Opens a waveform, in which the channels in volts are read as a link's bits. */
  public WaveformReader open(Input input, Consumer<String> notes) {
    List<String> names =
        Stream.of(clocks.stream(), data.stream(), Stream.ofNullable(valid))
            .flatMap(each -> each)
            .toList();
    WaveformReader reader =
        AnalogChannels.open(input, names, thresholds, channel -> Signalling.LANE, notes);
    reader.assumeRadix(radix);
    return reader;
  }
}
