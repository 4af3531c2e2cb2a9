package dev.pixelwire.harness.panel.spec;

import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.harness.format.timing.TimingText;
import dev.pixelwire.harness.io.Json;
import dev.pixelwire.harness.io.Table;
import dev.pixelwire.harness.link.LinkKind;
import dev.pixelwire.harness.link.LinkSettings;
import dev.pixelwire.harness.panel.spec.SkewLimits.Band;
import dev.pixelwire.harness.panel.spec.SkewLimits.SetupHold;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A panel's figures, laid out for people and as JSON. */
public final class PanelSheet {
  /** A row of one of the sheet's tables. */
  private record Line(String name, Limit limit, String remark) {}

  private final PanelSpec panel;
  private final LinkSettings<?> settings;

  /** Takes the panel to describe. */
  public PanelSheet(PanelSpec panel) {
    this.panel = panel;
    this.settings = LinkKind.of(panel.link()).settings();
  }

  /** Returns one row for each of these panels, under a row of headings. */
  public static Table list(List<PanelSpec> panels) {
    Table table = new Table().row("name", "size", "pixel clock", "refresh", "link");
    for (PanelSpec panel : panels) {
      VideoTiming timing = panel.timing();
      table.row(
          panel.name(),
          timing.width() + "x" + timing.height(),
          Unit.MEGAHERTZ.format(Quantity.PIXEL_CLOCK.of(timing)),
          String.format(Locale.ROOT, "%.2f Hz", timing.refreshHz()),
          panel.link());
    }
    return table;
  }

  /** Returns the whole sheet, with no final newline. */
  @Override
  public String toString() {
    VideoTiming timing = panel.timing();
    Table head =
        new Table()
            .row(
                "panel",
                panel.name() + (panel.description().isEmpty() ? "" : ": " + panel.description()))
            .row("link", panel.link())
            .row(
                "picture",
                "%sx%s at %s"
                    .formatted(
                        timing.width(), timing.height(), Unit.HERTZ.format(timing.refreshHz())))
            .row("modeline", timing.modeline())
            .row("HS and VS", syncNeeds())
            .row("EDID", panel.edid().map(bytes -> bytes.length + " bytes").orElse("none"));
    if (panel.needsControlsOnAllPorts()) {
      head.row("controls", "needed on all ports");
    }
    Double volts = panel.power().supplyVolts();
    if (volts != null) {
      head.row("supply", Unit.VOLTS.format(volts));
    }
    List<String> parts = new ArrayList<>(List.of(head.toString(), table("timing", timingLines())));
    if (settings.clockedPorts(panel.link()) > 0) {
      parts.add(table("skew", skewLines()));
    }
    parts.add(table("power", powerLines()));
    parts.add("A dash means not stated. A typical value alone is no limit.");
    if (!powerLines().isEmpty() && PanelFiles.NAMES.contains(panel.name())) {
      parts.add(
          "The power intervals are the usual reading of the datasheet's table, not confirmed by its figure.");
    }
    return String.join("\n\n", parts);
  }

  /** Returns the same as one object. A figure that is not stated is null. */
  public Json toJson() {
    Json json =
        new Json()
            .put("name", panel.name())
            .put("description", panel.description())
            .putAll(settings.toBriefJson(panel.link()));
    if (settings.clockedPorts(panel.link()) > 0) {
      json.put("needs_controls_on_all_ports", panel.needsControlsOnAllPorts());
    }
    return json.put("settings", panel.link().toString())
        .putAll(TimingText.toJson(panel.timing()))
        .put("sync", syncNeeds())
        .put("limits", objects(timingLines()))
        .put("skew", objects(skewLines()))
        .put("supply_volts", panel.power().supplyVolts())
        .put("power", objects(powerLines()))
        .put("edid", panel.edidHex().isEmpty() ? null : panel.edidHex());
  }

  private String syncNeeds() {
    String polarity =
        switch (panel.limits().polarity()) {
          case ANY -> ", in either polarity";
          case FIXED -> ", in the modeline's polarity";
          case NOT_STATED -> "";
        };
    return switch (panel.limits().sync()) {
      case NEEDED -> "must pulse" + polarity;
      case DE_ONLY -> "must stay low (DE only)";
      case IGNORED -> "are ignored";
    };
  }

  private List<Line> timingLines() {
    List<Line> lines = new ArrayList<>();
    for (Quantity quantity : Quantity.values()) {
      Limit limit = panel.limits().of(quantity);
      String remark = limit.multiple() > 1 ? "a multiple of " + limit.multiple() : "";
      lines.add(new Line(quantity.id(), limit, remark));
    }
    return stated(lines);
  }

  private List<Line> skewLines() {
    SkewLimits skew = panel.skew();
    List<Line> lines = new ArrayList<>();
    for (Band band : skew.bands()) {
      String clocks =
          "port clock from "
              + Unit.MEGAHERTZ.format(band.fromHz() / 1e6)
              + (Double.isInfinite(band.belowHz())
                  ? ""
                  : ", below " + Unit.MEGAHERTZ.format(band.belowHz() / 1e6));
      Limit window = Limit.between(Unit.PICOSECONDS, band.minPicos(), band.maxPicos());
      lines.add(new Line("clock-to-data", window, clocks));
    }
    SetupHold aperture = skew.setupAndHold();
    if (aperture != null) {
      lines.add(
          new Line("setup", new Limit(Unit.PICOSECONDS, aperture.setupPicos(), null, null, 1), ""));
      lines.add(
          new Line("hold", new Limit(Unit.PICOSECONDS, aperture.holdPicos(), null, null, 1), ""));
    }
    lines.add(new Line("port-to-port", skew.portToPort(), ""));
    lines.add(new Line("clock-high", skew.clockHigh(), ""));
    return stated(lines);
  }

  private List<Line> powerLines() {
    return panel.power().steps().stream()
        .map(step -> new Line(step.interval().id(), step.limit(), step.symbol()))
        .toList();
  }

  private static List<Line> stated(List<Line> lines) {
    return lines.stream().filter(line -> line.limit.isStated()).toList();
  }

  private static String table(String title, List<Line> lines) {
    if (lines.isEmpty()) {
      return title + ": not stated";
    }
    Table table = new Table().row(title, "min", "typ", "max", "");
    for (Line line : lines) {
      Limit limit = line.limit;
      Unit unit = limit.unit();
      String notes =
          unit.symbol()
              + (unit.symbol().isEmpty() || line.remark.isEmpty() ? "" : ", ")
              + line.remark;
      table.row(
          "  " + line.name,
          cell(unit, limit.min()),
          cell(unit, limit.typ()),
          cell(unit, limit.max()),
          notes);
    }
    return table.toString();
  }

  private static String cell(Unit unit, @Nullable Double figure) {
    return figure == null ? "-" : unit.number(figure);
  }

  private static List<Json> objects(List<Line> lines) {
    return lines.stream()
        .map(
            line ->
                new Json()
                    .put("name", line.name)
                    .put("min", line.limit.min())
                    .put("typ", line.limit.typ())
                    .put("max", line.limit.max())
                    .put("unit", line.limit.unit().symbol())
                    .put("remark", line.remark))
        .toList();
  }
}
