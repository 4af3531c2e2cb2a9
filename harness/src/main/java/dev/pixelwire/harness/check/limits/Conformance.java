package dev.pixelwire.harness.check.limits;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.harness.io.Json;
import dev.pixelwire.harness.io.Table;
import dev.pixelwire.harness.link.LinkKind;
import dev.pixelwire.harness.panel.spec.Limit;
import dev.pixelwire.harness.panel.spec.PanelSpec;
import dev.pixelwire.harness.panel.spec.Quantity;
import dev.pixelwire.harness.panel.spec.Quantity.Axis;
import dev.pixelwire.harness.panel.spec.TimingLimits.PolarityRule;
import dev.pixelwire.harness.panel.spec.Unit;
import dev.pixelwire.harness.report.Outcome;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a capture showed, held against each limit of a panel. */
public final class Conformance {
  static final String POLARITY = "-polarity";
  private static final String MULTIPLE = "-multiple";
  private static final String SIGNAL = "sync-signal";

  private final PanelSpec panel;
  private final Measured measured;
  private final List<Row> rows = new ArrayList<>();

  /**
   * Checks a capture.
   *
   * @param linkRows the limits that are particular to the link
   * @param withTiming false for the link's needs and margins alone, as with {@code --timing}
   * @param allowed the names of the rows that are waived
   */
  public Conformance(
      PanelSpec panel,
      Measured measured,
      List<Row> linkRows,
      boolean withTiming,
      Collection<String> allowed) {
    this.panel = panel;
    this.measured = measured;
    if (withTiming) {
      addTiming();
    }
    // HS and VS belong to the link, so they hold for any timing.
    rows.add(signal(Axis.HORIZONTAL, measured.hsyncHigh));
    rows.add(signal(Axis.VERTICAL, measured.vsyncHigh));
    rows.addAll(linkRows);
    rows.replaceAll(row -> row.unless(allowed));
  }

  /** Returns every name that a row can have. */
  public static List<String> names() {
    List<String> names = new ArrayList<>();
    for (Quantity quantity : Quantity.values()) {
      names.add(quantity.id());
      if (quantity.unit() == Unit.COUNT && !quantity.id().endsWith("active")) {
        names.add(quantity.id() + MULTIPLE);
      }
    }
    for (Axis axis : Axis.BOTH) {
      names.add(axis.letter() + POLARITY);
      names.add(axis.letter() + SIGNAL);
    }
    LinkKind.all().forEach(kind -> names.addAll(kind.limitNames()));
    return names;
  }

  List<Row> rows() {
    return rows;
  }

  /** Returns the rows that fail the stream. */
  public List<Row> broken() {
    return rows.stream().filter(row -> row.outcome() == Outcome.FAILED).toList();
  }

  /** Returns how many rows stand how, as in "9 met, 6 claimed, 3 not measured". */
  public String counts() {
    Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
    rows.forEach(row -> counts.merge(row.outcome(), 1, Integer::sum));
    return counts.entrySet().stream()
        .map(count -> count.getValue() + " " + count.getKey().limitWord)
        .collect(Collectors.joining(", "));
  }

  /** Returns a row for each quantity under a row of headings, with sources if there are any. */
  public Table toTable() {
    boolean plain = rows.stream().allMatch(row -> row.source().isEmpty());
    Table table =
        plain
            ? new Table().row("quantity", "measured", "limit", "verdict")
            : new Table().row("quantity", "value", "limit", "verdict", "source");
    for (Row row : rows) {
      String value = row.measured() == null ? "-" : row.measured();
      if (plain) {
        table.row(row.quantity(), value, row.limit(), row.outcome().limitWord);
      } else {
        table.row(row.quantity(), value, row.limit(), row.outcome().limitWord, row.source());
      }
    }
    return table;
  }

  /** Returns the panel's name, whether no limit is broken, and the rows. */
  public Json toJson() {
    return new Json()
        .put("panel", panel.name())
        .put("pass", broken().isEmpty())
        .put("limits", rows.stream().map(Row::toJson).toList());
  }

  /** Adds a row for each figure that the panel's file mentions, and the polarities. */
  private void addTiming() {
    for (Quantity quantity : Quantity.values()) {
      Limit limit = panel.limits().of(quantity);
      if (limit.isStated()) {
        rows.add(range(quantity, limit));
      }
      if (limit.multiple() > 1) {
        rows.add(multiple(quantity, limit.multiple()));
      }
    }
    if (panel.limits().polarity() != PolarityRule.NOT_STATED) {
      Axis.BOTH.forEach(axis -> rows.add(polarity(axis)));
    }
  }

  private Row range(Quantity quantity, Limit limit) {
    Figure figure = measured.shown(quantity, each -> each.suits(limit));
    if (figure != null) {
      return Row.of(quantity.id(), figure, figure.worst(limit), limit);
    }
    List<Figure> possible = measured.possiblePixelClocks();
    Row unmeasured = Row.of(quantity.id(), null, limit);
    if (quantity != Quantity.PIXEL_CLOCK || possible.isEmpty() || !limit.hasRange()) {
      return unmeasured;
    }
    for (Figure each : possible) {
      if (each.suits(limit)) {
        return unmeasured.from("it would be " + each.format(limit.unit()) + " by " + each.source());
      }
    }
    Row first = Row.of(quantity.id(), possible.get(0), possible.get(0).worst(limit), limit);
    return first.from(first.source() + "; no other rate meets the limit either");
  }

  private Row multiple(Quantity quantity, int divisor) {
    Predicate<Figure> divides = each -> each.least() % divisor == 0 && each.most() % divisor == 0;
    Figure figure = measured.shown(quantity, divides);
    String name = quantity.id() + MULTIPLE;
    String wanted = "a multiple of " + divisor;
    // A count that is only known roughly cannot show what it divides by.
    return figure == null || figure.margin() >= 1
        ? Row.of(name, null, wanted, false)
        : Row.of(name, figure.format(Unit.COUNT), wanted, divides.test(figure))
            .on(figure.basis(), figure.source());
  }

  private Row polarity(Axis axis) {
    AxisTiming seen = measured.along(axis);
    String sign = seen == null || seen.sync() == 0 ? null : Measured.sign(seen);
    boolean any = panel.limits().polarity() == PolarityRule.ANY;
    String wanted = Measured.sign(axis.of(panel.timing()));
    return Row.of(
            axis.letter() + POLARITY, sign, any ? "either" : wanted, any || wanted.equals(sign))
        .on(measured.basis, measured.source);
  }

  private Row signal(Axis axis, boolean everHigh) {
    AxisTiming seen = measured.along(axis);
    boolean pulses = seen != null && seen.sync() > 0;
    String state = pulses ? "pulsing" : everHigh ? "high" : seen == null ? null : "low";
    // VS may well pulse in the part of the blanking that was not captured.
    boolean missed = !pulses && axis.isVertical() && !measured.verticalBlankingKnown;
    String name = axis.letter() + SIGNAL;
    Row row =
        switch (panel.limits().sync()) {
          case NEEDED -> Row.of(name, missed || seen == null ? null : state, "pulsing", pulses);
          case DE_ONLY -> Row.of(name, state, "low (DE only)", !pulses && !everHigh);
          case IGNORED -> Row.of(name, state, "anything", true);
        };
    return row.on(measured.basis, measured.source);
  }
}
