package dev.pixelwire.harness.conformance;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.Polarity;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.harness.panel.spec.Limit;
import dev.pixelwire.harness.panel.spec.PanelSpec;
import dev.pixelwire.harness.panel.spec.Quantity;
import dev.pixelwire.harness.panel.spec.Quantity.Axis;
import dev.pixelwire.harness.panel.spec.TimingLimits.PolarityRule;
import dev.pixelwire.harness.panel.spec.Unit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows for a timing's figures and for what HS and VS do. */
final class TimingRows {
  static final String MULTIPLE = "-multiple";
  static final String POLARITY = "-polarity";
  static final String SIGNAL = "sync-signal";

  private final PanelSpec panel;
  private final Measured measured;

  TimingRows(PanelSpec panel, Measured measured) {
    this.panel = panel;
    this.measured = measured;
  }

  /** Returns a row for each figure that the panel's file mentions, and the polarities. */
  List<Row> figures() {
    List<Row> rows = new ArrayList<>();
    for (Quantity quantity : Quantity.values()) {
      Limit limit = panel.limits().of(quantity);
      Double value = valueOf(quantity);
      if (!limit.equals(Limit.none(quantity.unit()))) {
        rows.add(Row.of(quantity.id(), value, limit));
      }
      if (limit.multiple() > 1) {
        rows.add(
            Row.of(
                quantity.id() + MULTIPLE,
                value == null ? null : Unit.COUNT.format(value),
                "a multiple of " + limit.multiple(),
                value != null && value % limit.multiple() == 0));
      }
    }
    if (panel.limits().polarity() != PolarityRule.NOT_STATED) {
      Axis.BOTH.forEach(axis -> rows.add(polarity(axis)));
    }
    return rows;
  }

  /** Returns the rows for HS and VS. They belong to the link, so they hold for any timing. */
  List<Row> signals() {
    return List.of(
        signal(Axis.HORIZONTAL, measured.hsyncHigh), signal(Axis.VERTICAL, measured.vsyncHigh));
  }

  private @Nullable Double valueOf(Quantity quantity) {
    VideoTiming timing = measured.timing;
    if (timing == null) {
      return null;
    }
    boolean vertical =
        quantity == Quantity.REFRESH
            || (Axis.VERTICAL.all().contains(quantity) && quantity != Quantity.V_ACTIVE);
    // With no pulse there is nothing to part the front porch from the back.
    boolean unparted =
        Axis.BOTH.stream()
            .anyMatch(axis -> axis.parts().contains(quantity) && axis.of(timing).sync() == 0);
    boolean unclocked =
        quantity.unit() != Unit.COUNT && timing.pixelClockHz() == VideoTiming.UNKNOWN_CLOCK;
    return unparted || unclocked || (vertical && !measured.verticalBlankingKnown)
        ? null
        : quantity.of(timing);
  }

  private Row polarity(Axis axis) {
    AxisTiming seen = measured.timing == null ? null : axis.of(measured.timing);
    String sign = seen == null || seen.sync() == 0 ? null : sign(seen.polarity());
    boolean any = panel.limits().polarity() == PolarityRule.ANY;
    String wanted = sign(axis.of(panel.timing()).polarity());
    return Row.of(
        axis.letter() + POLARITY, sign, any ? "either" : wanted, any || wanted.equals(sign));
  }

  private static String sign(Polarity polarity) {
    return polarity == Polarity.POSITIVE ? "positive" : "negative";
  }

  private Row signal(Axis axis, boolean everHigh) {
    AxisTiming seen = measured.timing == null ? null : axis.of(measured.timing);
    boolean pulses = seen != null && seen.sync() > 0;
    String state = pulses ? "pulsing" : everHigh ? "high" : seen == null ? null : "low";
    // VS may well pulse in the part of the blanking that was not captured.
    boolean missed = !pulses && axis.equals(Axis.VERTICAL) && !measured.verticalBlankingKnown;
    String name = axis.letter() + SIGNAL;
    return switch (panel.limits().sync()) {
      case NEEDED -> Row.of(name, missed || seen == null ? null : state, "pulsing", pulses);
      case DE_ONLY -> Row.of(name, state, "low (DE only)", !pulses && !everHigh);
      case IGNORED -> Row.of(name, state, "anything", true);
    };
  }
}
