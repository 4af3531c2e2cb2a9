package dev.pixelwire.harness.report;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.harness.io.Table;
import java.util.Locale;

/** A timing as a table. */
public final class TimingTable {
  private TimingTable() {}

  /** Returns a row of headings, and a row for each direction. */
  public static Table of(VideoTiming timing) {
    Table table =
        new Table().row("", "active", "front porch", "sync", "back porch", "total", "polarity");
    add(table, "horizontal", timing.horizontal());
    add(table, "vertical", timing.vertical());
    return table;
  }

  private static void add(Table table, String name, AxisTiming axis) {
    if (axis.sync() == 0) {
      table.row(name, axis.active(), "-", "none", "-", axis.total(), "-");
    } else {
      String polarity = axis.polarity().name().toLowerCase(Locale.ROOT);
      table.row(
          name,
          axis.active(),
          axis.frontPorch(),
          axis.sync(),
          axis.backPorch(),
          axis.total(),
          polarity);
    }
  }
}
