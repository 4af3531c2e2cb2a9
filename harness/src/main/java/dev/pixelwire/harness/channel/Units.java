package dev.pixelwire.harness.channel;

import dev.pixelwire.core.Link;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.harness.io.BadInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads figures with their units, such as {@code +350ps}, {@code -0.2ui} and {@code 1/7clk}. */
public record Units(Link link, VideoTiming timing) {
  private static final String DECIMAL = "(?:[0-9]{1,18}(?:\\.[0-9]{0,18})?|\\.[0-9]{1,18})";
  private static final Pattern FIGURE =
      Pattern.compile(
          "([+-]?" + DECIMAL + "(?:e[+-]?[0-9]{1,2})?)(?:/([1-9][0-9]{0,8}))? ?([a-z%]{0,8})");

  /** Returns the length of one bit. */
  public double bitPicos() {
    return link.bitRate(timing).unitIntervalPicos();
  }

  /** Reads a time. Only 0 needs no unit. */
  public double picos(String text) {
    return read(text, "a time, such as +350ps, 1.2ns, -0.2ui, 3bits or 2clk", this::picosIn);
  }

  /** Reads a time as the nearest whole number of bits. */
  long bits(String text) {
    String what = "a length, such as 20bits, 100clocks, 3lines, 1frame or 5us";
    return Math.round(read(text, what, this::picosIn) / bitPicos());
  }

  private double picosIn(String unit) {
    double linePicos = 1e12 * timing.horizontal().total() / timing.pixelClockHz();
    return switch (unit) {
      case "fs" -> 1e-3;
      case "ps" -> 1;
      case "ns" -> 1e3;
      case "us" -> 1e6;
      case "ms" -> 1e9;
      case "ui", "bit", "bits" -> bitPicos();
      case "clk", "clock", "clocks", "sym", "symbol", "symbols" ->
          bitPicos() * link.wireLevel().wordBits();
      case "line", "lines" -> linePicos;
      case "frame", "frames" -> linePicos * timing.vertical().total();
      default -> Double.NaN;
    };
  }

  static double hertz(String text) {
    return read(
        text,
        "a frequency, such as 100kHz or 2MHz",
        unit ->
            switch (unit) {
              case "hz" -> 1;
              case "khz" -> 1e3;
              case "mhz" -> 1e6;
              default -> Double.NaN;
            });
  }

  /** Reads a percentage as a fraction of 1. */
  static double percentage(String text) {
    return read(text, "a percentage, such as 2.5%", unit -> unit.equals("%") ? 0.01 : Double.NaN);
  }

  /** Reads a number that has no unit. */
  public static double number(String text) {
    return read(text, "a number, such as 1e-6", unit -> unit.isEmpty() ? 1 : Double.NaN);
  }

  /** Reads a whole number that lies in a range. */
  static long whole(String what, String text, long min, long max) {
    if (text.matches("[+-]?[0-9]{1,18}")) {
      long value = Long.parseLong(text);
      if (value >= min && value <= max) {
        return value;
      }
    }
    throw new BadInputException(
        "%s must be %s to %s, not %s".formatted(what, min, max, BadInputException.quote(text)));
  }

  private static double read(String text, String what, ToDoubleFunction<String> scaleOf) {
    // Figures pasted from a datasheet come with a true minus sign and a micro sign.
    String plain = text.strip().toLowerCase(Locale.ROOT).replace('−', '-').replace('µ', 'u');
    Matcher parts = FIGURE.matcher(plain);
    if (parts.matches()) {
      double divisor = parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2));
      double figure = Double.parseDouble(parts.group(1)) / divisor;
      String unit = parts.group(3);
      double value = figure == 0 && unit.isEmpty() ? 0 : figure * scaleOf.applyAsDouble(unit);
      if (!Double.isNaN(value)) {
        return value;
      }
    }
    throw new BadInputException(BadInputException.quote(text) + " is not " + what);
  }

  /** Does some parsing, and puts the option and its value in front of any complaint. */
  public static <T> T inOption(String option, String value, Supplier<T> parsing) {
    try {
      return parsing.get();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          option + " " + BadInputException.quote(value) + ": " + e.getMessage());
    }
  }

  /** Rounds a figure for people and for JSON, with no exponent and no trailing zeros. */
  public static BigDecimal rounded(double value, int decimals) {
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
    return new BigDecimal(rounded.stripTrailingZeros().toPlainString());
  }

  /** As {@link #rounded}, with a plus sign on a positive figure. */
  public static String signed(double value, int decimals) {
    BigDecimal rounded = rounded(value, decimals);
    return (rounded.signum() > 0 ? "+" : "") + rounded;
  }
}
