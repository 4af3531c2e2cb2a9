package dev.pixelwire.harness.format.waveform.volts;

import dev.pixelwire.harness.io.Amount;
import dev.pixelwire.harness.io.BadInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The thresholds and hystereses that a user set, by channel. The rest are found. */
public record ThresholdChoice(Map<String, Double> volts, Map<String, Double> hysteresisVolts) {
  /** Leaves everything to be found. */
  public static final ThresholdChoice NONE = new ThresholdChoice(Map.of(), Map.of());

  /** The key of a figure for every channel that has none of its own. */
  public static final String ALL = "";

  /** Checks the figures. */
  public ThresholdChoice {
    if (!volts.values().stream().allMatch(each -> Math.abs(each) <= LevelHistogram.MAX_VOLTS)) {
      throw new BadInputException("a threshold must lie within 10000 V of 0");
    }
    if (!hysteresisVolts.values().stream()
        .allMatch(each -> each >= 0 && each <= LevelHistogram.MAX_VOLTS)) {
      throw new BadInputException("a hysteresis must be from 0 to 10000 V");
    }
  }

  /** Reads the values of the two options, each as in {@code 1.65} or {@code CH1=50mV}. */
  public static ThresholdChoice parse(List<String> thresholds, List<String> hystereses) {
    return new ThresholdChoice(
        byChannel("--threshold", thresholds), byChannel("--hysteresis", hystereses));
  }

  /** Returns whether the user set nothing. */
  public boolean isEmpty() {
    return volts.isEmpty() && hysteresisVolts.isEmpty();
  }

  /** Returns this choice with both figures of one more channel. */
  public ThresholdChoice with(String channel, double threshold, double hysteresis) {
    Map<String, Double> thresholds = new LinkedHashMap<>(volts);
    Map<String, Double> hystereses = new LinkedHashMap<>(hysteresisVolts);
    thresholds.put(channel, threshold);
    hystereses.put(channel, hysteresis);
    return new ThresholdChoice(thresholds, hystereses);
  }

  private static Map<String, Double> byChannel(String option, List<String> values) {
    Map<String, Double> figures = new LinkedHashMap<>();
    for (String value : values) {
      int equals = value.lastIndexOf('=');
      Amount amount = Amount.parse(value.substring(equals + 1));
      double figure =
          amount == null ? Double.NaN : amount.unit().isEmpty() ? amount.number() : amount.in("V");
      if (Double.isNaN(figure)) {
        throw new BadInputException(
            "%s takes volts, as in 1.65 or CH1=50mV, not %s"
                .formatted(option, BadInputException.quote(value)));
      }
      // 1,65 would otherwise be read as 1 and then 65.
      if (figures.put(value.substring(0, Math.max(equals, 0)).strip(), figure) != null) {
        throw new BadInputException(
            option + " gives a channel two figures: write a decimal point, and CHANNEL=VOLTS");
      }
    }
    return figures;
  }
}
