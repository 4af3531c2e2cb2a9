package dev.pixelwire.harness.check;

import dev.pixelwire.core.VideoLine;
import dev.pixelwire.harness.io.Json;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;

/** Where wrong bits lie: in which columns and lines, and whether only at an end of each line. */
final class ErrorPlaces {
  /** More runs than this are summed up in words. */
  private static final int MAX_RUNS = 6;

  /** With fewer wrong columns or lines, a common stride is chance. */
  private static final int MIN_FOR_STRIDE = 8;

  private final BitSet columns = new BitSet();
  private final BitSet lines = new BitSet();
  private boolean onlyFirstWord = true;
  private boolean onlyLastWord = true;

  /** Takes a pixel, and the bits of it that are wrong. */
  void add(VideoLine line, int x, long wrongBits) {
    if (!columns.get(x) || !lines.get(line.y())) {
      columns.set(x);
      lines.set(line.y());
    }
    for (long rest = wrongBits; rest != 0 && (onlyFirstWord || onlyLastWord); rest &= rest - 1) {
      int bit = Long.numberOfTrailingZeros(rest);
      long clock = line.clockOf(x, bit);
      // A pixel that takes several words starts with its top bit, and ends with bit 0.
      onlyFirstWord =
          onlyFirstWord
              && clock == line.clockOf(endOfLane(line, x, 0, 1), line.format().bitsPerPixel() - 1);
      onlyLastWord =
          onlyLastWord && clock == line.clockOf(endOfLane(line, x, line.width() - 1, -1), 0);
    }
  }

  /** Returns the column nearest to {@code end} that goes over the same lanes as {@code x}. */
  private static int endOfLane(VideoLine line, int x, int end, int step) {
    int column = end;
    while (line.laneOf(column, 0) != line.laneOf(x, 0)) {
      column += step;
    }
    return column;
  }

  void add(ErrorPlaces other) {
    columns.or(other.columns);
    lines.or(other.lines);
    onlyFirstWord &= other.onlyFirstWord;
    onlyLastWord &= other.onlyLastWord;
  }

  void clear() {
    columns.clear();
    lines.clear();
    onlyFirstWord = true;
    onlyLastWord = true;
  }

  /**
   * Says where the errors lie in pictures of that size. There must be some.
   *
   * @param word what the link calls that which a lane sends in one clock
   */
  String sentence(int width, int height, String word) {
    String where = describe(columns, width, "column") + ", on " + describe(lines, height, "line");
    if (onlyFirstWord == onlyLastWord) {
      return "The errors lie in " + where + ".";
    }
    return "The errors lie only in the %s %s of %s line: in %s."
        .formatted(
            onlyLastWord ? "last" : "first",
            word,
            lines.cardinality() == height ? "each" : "a",
            where);
  }

  private static String describe(BitSet wrong, int size, String unit) {
    int count = wrong.cardinality();
    if (count == size) {
      return "every " + unit;
    }
    int first = wrong.nextSetBit(0);
    int last = wrong.length() - 1;
    List<List<Integer>> runs = runs(wrong);
    if (runs.size() <= MAX_RUNS) {
      return unit
          + (count == 1 ? " " : "s ")
          + runs.stream()
              .map(run -> run.stream().distinct().map(String::valueOf).toList())
              .map(ends -> String.join(" to ", ends))
              .collect(Collectors.joining(", "))
          + (runs.size() == 1 && last == size - 1
              ? " (the last " + (count == 1 ? unit : count + " " + unit + "s") + ")"
              : "");
    }
    int stride = wrong.stream().map(at -> at - first).reduce(0, ErrorPlaces::commonDivisor);
    return "%s of the %s %ss (from %s to %s%s)"
        .formatted(
            count,
            size,
            unit,
            first,
            last,
            stride > 1 && count >= MIN_FOR_STRIDE ? ", in steps of " + stride : "");
  }

  private static int commonDivisor(int a, int b) {
    return b == 0 ? a : commonDivisor(b, a % b);
  }

  /** Returns the first and last member of each run. */
  private static List<List<Integer>> runs(BitSet set) {
    List<List<Integer>> runs = new ArrayList<>();
    for (int from = set.nextSetBit(0); from >= 0; from = set.nextSetBit(set.nextClearBit(from))) {
      runs.add(List.of(from, set.nextClearBit(from) - 1));
    }
    return runs;
  }

  /** Returns the runs of wrong columns and lines. */
  Json json() {
    return new Json().put("wrong_columns", runs(columns)).put("wrong_lines", runs(lines));
  }
}
