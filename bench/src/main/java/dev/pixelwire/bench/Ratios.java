package dev.pixelwire.bench;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** A table of two sides' best times, by job and JDK, with the second side's gain over the first. */
final class Ratios {
  private final Map<String, Map<String, double[]>> times = new LinkedHashMap<>();
  private final String sides;

  Ratios(String first, String second) {
    this.sides = first + " | " + second;
  }

  /** Notes a time of side 0 or 1. */
  void add(String job, String jdk, int side, double time) {
    double[] best =
        times
            .computeIfAbsent(job, key -> new LinkedHashMap<>())
            .computeIfAbsent(jdk, key -> new double[] {Double.MAX_VALUE, Double.MAX_VALUE});
    best[side] = Math.min(best[side], time);
  }

  String markdown() {
    StringBuilder table = new StringBuilder("| Job |");
    Map<String, double[]> jdks = times.values().iterator().next();
    jdks.keySet().forEach(jdk -> table.append(" " + jdk + ": " + sides + " | gain |"));
    table.append("\n|---|").append("--:|".repeat(3 * jdks.size())).append('\n');
    times.forEach(
        (job, byJdk) -> {
          table.append("| " + job + " |");
          for (double[] best : byJdk.values()) {
            table.append(
                String.format(
                    Locale.ROOT, " %.2f | %.2f | %.2fx |", best[0], best[1], best[0] / best[1]));
          }
          table.append('\n');
        });
    return table.toString();
  }
}
