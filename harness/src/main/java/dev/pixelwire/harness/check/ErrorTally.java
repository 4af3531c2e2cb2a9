package dev.pixelwire.harness.check;

import dev.pixelwire.core.VideoLine;
import dev.pixelwire.harness.format.image.PixelRow;
import dev.pixelwire.harness.io.Json;
import dev.pixelwire.harness.io.Names;
import dev.pixelwire.harness.report.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares lines, and counts their wrong bits by lane, by colour bit and by place. */
final class ErrorTally {
  private static final int MAX_LANES = 32;

  private final long[] byLane = new long[MAX_LANES];

  /** By pixel bit: first for even columns, then for odd ones, whose chroma differs in 4:2:2. */
  private final long[] byBit = new long[2 * Long.SIZE];

  private final List<Columns> kinds = new ArrayList<>();

  /** By column, once it has had a wrong pixel. */
  private @Nullable Columns[] byColumn = new Columns[0];

  private long wrongPixels;
  final ErrorPlaces places = new ErrorPlaces();
  long bitsCompared;
  long wrongFrames;

  /** The first wrong bit in reading order, or null if all were right. */
  @Nullable Difference first;

  /** Compares a line with the row that it should equal, whose unused bits are zero. */
  void compare(VideoLine line, PixelRow expected) {
    int width = line.width();
    bitsCompared += (long) line.format().bitsPerPixel() * width;
    int mismatch = expected.mismatch(line);
    for (int x = mismatch < 0 ? width : mismatch; x < width; x++) {
      if (PixelRow.pixelOf(line, x) != expected.pixel(x)) {
        countPixel(line, x, expected.pixel(x));
      }
    }
    for (int i = 0; mismatch >= 0 && i < kinds.size(); i++) {
      kinds.get(i).flush();
    }
  }

  private void countPixel(VideoLine line, int x, long expected) {
    long actual = PixelRow.pixelOf(line, x);
    if (first == null) {
      int bit = 63 - Long.numberOfLeadingZeros(actual ^ expected);
      first =
          new Difference(
              line.frame(),
              x,
              line.y(),
              bit,
              line.laneOf(x, bit),
              line.clockOf(x, bit),
              expected,
              actual,
              line.format());
    }
    wrongPixels++;
    places.add(line, x, actual ^ expected);
    columnsOf(line, x).count(actual ^ expected);
  }

  /** All lines that are compared have one shape, and so the same lanes. */
  private Columns columnsOf(VideoLine line, int x) {
    if (byColumn.length != line.width()) {
      byColumn = new Columns[line.width()];
    }
    Columns known = byColumn[x];
    return known != null ? known : findColumns(line, x);
  }

  private Columns findColumns(VideoLine line, int x) {
    int[] lanes = new int[line.format().bitsPerPixel()];
    Arrays.setAll(lanes, bit -> line.laneOf(x, bit));
    Columns found =
        kinds.stream()
            .filter(kind -> kind.parity == x % 2 && Arrays.equals(kind.lanes, lanes))
            .findFirst()
            .orElse(null);
    if (found == null) {
      found = new Columns(x % 2, lanes);
      kinds.add(found);
    }
    byColumn[x] = found;
    return found;
  }

  /** Adds the tally of a later frame, or of several, to this one. */
  void add(ErrorTally later) {
    for (int i = 0; i < MAX_LANES; i++) {
      byLane[i] += later.byLane[i];
    }
    for (int i = 0; i < byBit.length; i++) {
      byBit[i] += later.byBit[i];
    }
    places.add(later.places);
    bitsCompared += later.bitsCompared;
    wrongPixels += later.wrongPixels;
    wrongFrames += later.first == null ? 0 : Math.max(1, later.wrongFrames);
    first = first == null ? later.first : first;
  }

  void clear() {
    Arrays.fill(byLane, 0);
    Arrays.fill(byBit, 0);
    places.clear();
    bitsCompared = 0;
    wrongPixels = 0;
    first = null;
  }

  /** Returns the verdict on the pixels. */
  Verdict verdict() {
    if (first != null) {
      return Verdict.failed(
          "picture",
          "first difference at %s; %s of %s bits wrong in %s of %s"
              .formatted(
                  first,
                  wrongBits(),
                  bitsCompared,
                  Names.count(wrongPixels, "pixel"),
                  Names.count(wrongFrames, "frame")));
    }
    return bitsCompared == 0
        ? Verdict.skipped("picture", "nothing was compared")
        : Verdict.passed("picture", bitsCompared + " bits compared, all equal");
  }

  /** Says where the errors lie, after a sentence on their places. There must be some. */
  List<String> evidence(String sentence) {
    List<String> lines = new ArrayList<>(List.of(sentence));
    if (!byLane().isEmpty()) {
      lines.add("Wrong bits by lane: " + listed(" on lane ", byLane()));
    }
    lines.add("Wrong bits by colour bit: " + listed(" of ", byBit()));
    if (Math.abs(wrongShare() - 0.5) < 0.02) {
      lines.add(
          "Half of all bits differ, as between unrelated pictures: are --expect and --seed right?");
    }
    return lines;
  }

  private static String listed(String joint, Map<String, Long> counts) {
    return counts.entrySet().stream()
        .map(count -> count.getValue() + joint + count.getKey())
        .collect(Collectors.joining(", "));
  }

  Json json() {
    return new Json()
        .put("bits_compared", bitsCompared)
        .put("wrong_bits", wrongBits())
        .put("wrong_pixels", wrongPixels)
        .put("first_difference", first == null ? null : first.json())
        .put("errors_by_lane", byLane())
        .put("errors_by_bit", byBit());
  }

  double wrongShare() {
    return (double) wrongBits() / (double) bitsCompared;
  }

  private long wrongBits() {
    return Arrays.stream(byBit).sum();
  }

  /** Returns the wrong bits of each lane that has any. */
  private Map<String, Long> byLane() {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (int lane = 0; lane < MAX_LANES; lane++) {
      if (byLane[lane] > 0) {
        counts.put(Integer.toString(lane), byLane[lane]);
      }
    }
    return counts;
  }

  /** Returns how often each colour bit was wrong, if ever, in the order of the wire. */
  private Map<String, Long> byBit() {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (int bit = Long.SIZE - 1; bit >= 0 && first != null; bit--) {
      for (int x = 0; x < 2; x++) {
        if (byBit[x * Long.SIZE + bit] > 0) {
          counts.merge(
              Names.pixelBit(first.format(), x, bit), byBit[x * Long.SIZE + bit], Long::sum);
        }
      }
    }
    return counts;
  }

  /** The columns that are alike in parity and lanes. It counts eight pixel bits in one addition. */
  private final class Columns {
    /** The most that a count of one byte holds. */
    private static final int MAX_PIXELS = 255;

    final int parity;

    /** The lane of each pixel bit, or -1. */
    final int[] lanes;

    /** Byte {@code i} of entry {@code n} counts pixel bit {@code 8 * i + n}. */
    private final long[] counts = new long[Byte.SIZE];

    private int pixels;

    Columns(int parity, int[] lanes) {
      this.parity = parity;
      this.lanes = lanes;
    }

    void count(long wrongBits) {
      for (int n = 0; n < Byte.SIZE; n++) {
        counts[n] += (wrongBits >>> n) & 0x0101_0101_0101_0101L;
      }
      if (++pixels == MAX_PIXELS) {
        flush();
      }
    }

    void flush() {
      for (int bit = 0; bit < lanes.length; bit++) {
        long count = (counts[bit % Byte.SIZE] >>> (bit - bit % Byte.SIZE)) & 0xff;
        byBit[parity * Long.SIZE + bit] += count;
        if (lanes[bit] >= 0) {
          byLane[lanes[bit]] += count;
        }
      }
      Arrays.fill(counts, 0);
      pixels = 0;
    }
  }
}
