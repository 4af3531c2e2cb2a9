package dev.pixelwire.harness.link.lvds;

import dev.pixelwire.harness.check.limits.Figure;
import dev.pixelwire.harness.check.limits.Row;
import dev.pixelwire.harness.format.waveform.sample.Measurements;
import dev.pixelwire.harness.panel.spec.Limit;
import dev.pixelwire.harness.panel.spec.PanelSpec;
import dev.pixelwire.harness.panel.spec.SkewLimits;
import dev.pixelwire.harness.panel.spec.Unit;
import dev.pixelwire.lvds.LvdsLink;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds the edges of an LVDS wire, which only a waveform shows, against a panel's limits. */
final class LvdsLimits {
  static final String PORT_CONTROLS = "port-controls";
  private static final String LANE_SKEW = "lane-skew";
  private static final String PORT_SKEW = "port-skew";
  private static final String CLOCK_HIGH = "clock-high";
  static final List<String> NAMES = List.of(PORT_CONTROLS, LANE_SKEW, PORT_SKEW, CLOCK_HIGH);

  private LvdsLimits() {}

  /**
   * Leaves out what is neither stated nor measured. Edges show skew only within one bit, so the
   * lanes' figures hold only if the bits came right.
   */
  static List<Row> ofEdges(PanelSpec panel, @Nullable Measurements wire, boolean bitsRight) {
    if (!(panel.link() instanceof LvdsLink link)) {
      return List.of();
    }
    List<Measurements.PortClock> ports = wire == null ? List.of() : wire.ports();
    Measurements.PortClock first =
        ports.stream().filter(port -> port.port() == 0).findFirst().orElse(null);
    double clockHz =
        first != null && first.hz() > 0
            ? first.hz()
            : (double) panel.timing().pixelClockHz() / link.ports();
    SkewLimits skew = panel.skew();
    Limit window = skew.window(clockHz);
    boolean otherClock =
        skew.nearestBand(clockHz).filter(band -> !band.contains(clockHz)).isPresent();
    List<Row> rows = new ArrayList<>();
    if (wire != null && bitsRight) {
      wire.lanes().stream()
          .filter(lane -> lane.edges() > 0)
          .forEach(lane -> rows.add(lane(lane, window, otherClock)));
    }
    addIfUnmeasured(rows, LANE_SKEW, window);
    double most = skew.portSkewPicos(clockHz).orElse(-1);
    Limit apart =
        most < 0 ? Limit.none(Unit.PICOSECONDS) : Limit.between(Unit.PICOSECONDS, -most, most);
    for (Measurements.PortClock port : ports) {
      port.skewPicos()
          .ifPresent(picos -> rows.add(Row.of(PORT_SKEW, picos, apart).at("port " + port.port())));
    }
    addIfUnmeasured(rows, PORT_SKEW, apart);
    if (first != null || skew.clockHigh().isStated()) {
      rows.add(Row.of(CLOCK_HIGH, first == null ? null : first.duty(), skew.clockHigh()));
    }
    return rows;
  }

  private static void addIfUnmeasured(List<Row> rows, String name, Limit limit) {
    if (limit.hasRange() && rows.stream().noneMatch(row -> row.name().equals(name))) {
      rows.add(Row.of(name, null, limit));
    }
  }

  /** Checks the edge that is nearest to the window's end, or furthest beyond it. */
  private static Row lane(Measurements.LaneSkew lane, Limit window, boolean otherClock) {
    double earliest = lane.earliestPicos();
    double latest = lane.latestPicos();
    double centre = window.hasRange() ? (window.low() + window.high()) / 2 : 0;
    Row worst = Row.of(LANE_SKEW, centre - earliest > latest - centre ? earliest : latest, window);
    String range = Figure.between(earliest, latest).format(Unit.PICOSECONDS);
    String limit = worst.limit() + (otherClock ? " (stated for another clock)" : "");
    return new Row(LANE_SKEW, LANE_SKEW, range, limit, worst.outcome(), "", worst.figures())
        .at("lane " + lane.lane());
  }
}
