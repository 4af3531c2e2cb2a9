package dev.pixelwire.harness.conformance;

import dev.pixelwire.harness.panel.spec.Limit;
import dev.pixelwire.harness.panel.spec.PanelSpec;
import dev.pixelwire.harness.panel.spec.SkewLimits;
import dev.pixelwire.harness.panel.spec.Unit;
import dev.pixelwire.lvds.LvdsLink;
import java.util.ArrayList;
import java.util.List;

/** The rows for the edges on an LVDS wire, which only a waveform shows. */
final class WireRows {
  static final String LANE_SKEW = "lane-skew";
  static final String PORT_SKEW = "port-skew";
  static final String CLOCK_HIGH = "clock-high";

  private WireRows() {}

  /** Leaves out what is neither stated nor measured. */
  static List<Row> of(PanelSpec panel, Measured measured) {
    List<Row> rows = new ArrayList<>();
    if (!(panel.link() instanceof LvdsLink link)) {
      return rows;
    }
    SkewLimits skew = panel.skew();
    double clockHz =
        measured.portClockHz > 0
            ? measured.portClockHz
            : (double) panel.timing().pixelClockHz() / link.ports();
    Limit window = skew.window(clockHz);
    String remark =
        skew.nearestBand(clockHz).filter(band -> !band.contains(clockHz)).isPresent()
            ? " (stated for another clock)"
            : "";
    measured.lanes.forEach(
        (lane, spread) -> rows.add(lane(spread, window, remark).at("lane " + lane)));
    if (measured.lanes.isEmpty() && window.hasRange()) {
      rows.add(Row.of(LANE_SKEW, null, window));
    }

    double most = skew.portSkewPicos(clockHz).orElse(-1);
    Limit ports =
        most < 0 ? Limit.none(Unit.PICOSECONDS) : Limit.between(Unit.PICOSECONDS, -most, most);
    measured.portSkewPicos.forEach(
        (port, picos) -> rows.add(Row.of(PORT_SKEW, picos, ports).at("port " + port)));
    if (measured.portSkewPicos.isEmpty() && ports.hasRange()) {
      rows.add(Row.of(PORT_SKEW, null, ports));
    }

    if (measured.clockHigh != null || !skew.clockHigh().equals(Limit.none(Unit.CLOCKS))) {
      rows.add(Row.of(CLOCK_HIGH, measured.clockHigh, skew.clockHigh()));
    }
    return rows;
  }

  /** Judges the edge that is nearest to the window's end, or furthest beyond it. */
  private static Row lane(Measured.Spread spread, Limit window, String remark) {
    double earliest = spread.earliestPicos();
    double latest = spread.latestPicos();
    double centre = window.hasRange() ? (window.low() + window.high()) / 2 : 0;
    Row worst = Row.of(LANE_SKEW, centre - earliest > latest - centre ? earliest : latest, window);
    String from = Unit.PICOSECONDS.number(earliest);
    String range =
        (from.equals(Unit.PICOSECONDS.number(latest)) ? "" : from + " to ")
            + Unit.PICOSECONDS.format(latest);
    return new Row(LANE_SKEW, "", range, worst.limit() + remark, worst.standing(), worst.figures());
  }
}
