package dev.pixelwire.harness.panel.spec;

import org.jspecify.annotations.Nullable;

/**
 * A row of a datasheet's table. A figure that the datasheet does not state is null.
 *
 * @param unit of the three figures
 * @param min the least that is allowed
 * @param typ the typical value, which is no limit
 * @param max the most that is allowed
 * @param multiple what a count must divide by; 1 if nothing is stated
 */
public record Limit(
    Unit unit, @Nullable Double min, @Nullable Double typ, @Nullable Double max, int multiple) {
  /** A frequency at the very edge of its range must not fail by the rounding of a measurement. */
  private static final double FREQUENCY_SLACK = 50e-6;

  /** No real clock is exact, so where min equals max, VESA's tolerance for pixel clocks applies. */
  private static final double FIXED_FREQUENCY_SLACK = 0.005;

  /** Edges in a waveform file lie on whole picoseconds. */
  private static final double SLACK_PICOS = 1;

  /** Returns the limit of a quantity about which nothing is stated. */
  public static Limit none(Unit unit) {
    return new Limit(unit, null, null, null, 1);
  }

  /** Returns a limit with both ends. */
  public static Limit between(Unit unit, double min, double max) {
    return new Limit(unit, min, null, max, 1);
  }

  /** Returns whether anything is stated. */
  public boolean isStated() {
    return hasRange() || typ != null || multiple != 1;
  }

  /** Returns whether an end of the range is stated. */
  public boolean hasRange() {
    return min != null || max != null;
  }

  /** Returns the least that is allowed, which may be infinite. */
  public double low() {
    return min == null ? Double.NEGATIVE_INFINITY : min;
  }

  /** Returns the most that is allowed, which may be infinite. */
  public double high() {
    return max == null ? Double.POSITIVE_INFINITY : max;
  }

  /** Returns whether a measured value is within the range. The multiple is a matter of its own. */
  public boolean contains(double value) {
    double slack =
        isFrequency()
            ? value * (low() == high() ? FIXED_FREQUENCY_SLACK : FREQUENCY_SLACK)
            : unit == Unit.PICOSECONDS ? SLACK_PICOS : 0;
    return value >= low() - slack && value <= high() + slack;
  }

  private boolean isFrequency() {
    return unit.spellings().contains("Hz");
  }

  /** Returns the range in words, as in "152 to 158 MHz" or "not stated (typically 60 Hz)". */
  public String range() {
    if (min != null && max != null) {
      return low() == high()
          ? unit.format(min) + (isFrequency() ? " within 0.5 %" : "")
          : unit.number(min) + " to " + unit.format(max);
    } else if (min != null) {
      return unit.format(min) + " or more";
    } else if (max != null) {
      return unit.format(max) + " or less";
    }
    return typ == null ? "not stated" : "not stated (typically " + unit.format(typ) + ")";
  }
}
