package dev.pixelwire.harness.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Text in aligned columns, for a terminal. */
public final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  /** Adds a row and returns this table. */
  public Table row(Object... cells) {
    rows.add(Arrays.stream(cells).map(String::valueOf).toList());
    return this;
  }

  /** Returns the rows so far. */
  public List<List<String>> rows() {
    return List.copyOf(rows);
  }

  /** Returns the rows, two spaces between columns, with no final newline. */
  @Override
  public String toString() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      // A row's last cell needs no padding, so a long one does not push other rows' columns out.
      for (int column = 0; column < row.size() - 1; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        line.append(cell).append(" ".repeat(Math.max(0, widths[column] - cell.length()) + 2));
      }
      lines.add(line.toString().stripTrailing());
    }
    return String.join("\n", lines);
  }
}
