package dev.pixelwire.harness.link.lvds.diagnosis;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.Frame;
import dev.pixelwire.core.FrameExtent;
import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.VideoLine;
import dev.pixelwire.core.VideoListener;
import dev.pixelwire.harness.run.Capture;
import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.Mapping;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Ranks the mappings of one depth by how smooth a picture each gives. The wire cannot tell them
 * apart, but under the wrong one a gradient turns into steps or speckle.
 */
public final class MappingGuess implements VideoListener {
  /** About this many pixels are looked at. */
  private static final long MAX_PIXELS = 2_500_000;

  /** One mapping is likely if its picture is at most this rough, against the other's. */
  private static final double CLEAR_RATIO = 0.75;

  /** With fewer bends than this, a ratio is chance. */
  private static final int MIN_EDGES = 200;

  /** Added to each mean bend, in sample steps, so that rounding in a gradient counts for little. */
  private static final double BEND_FLOOR = 0.25;

  /** More than twice the largest sample. */
  private static final int BIAS = 1 << 12;

  /**
   * A mapping and its picture's roughness: the geometric mean, over the two directions, of the mean
   * second difference of the samples. A gradient of any slope has none.
   */
  public record Rank(Mapping mapping, double roughness) {}

  private final Mapping read;
  private final List<Mapping> mappings;
  private final long[] bendsAcross;
  private final long[] bendsDown;

  /** By mapping, the last three rows, each at its line number modulo 3, as {@link #spread}. */
  private final long[][][] rows;

  /**
   * By mapping, and by each byte of the pixel as it was read: its share of the samples under that
   * mapping. They lie 16 bits apart, so that one sum gives the bends of all three colours.
   */
  private final long[][][] spread;

  /** The mapping that was read, among them. */
  private final int asRead;

  private long pixels;
  private long edges;
  private boolean picturesDiffer;
  private int everSet;
  private int everClear;

  /** Takes lines that are decoded as {@code read}. */
  public MappingGuess(Mapping read) {
    this.read = read;
    this.mappings =
        Stream.of(Mapping.values()).filter(other -> other.lanes() == read.lanes()).toList();
    this.bendsAcross = new long[mappings.size()];
    this.bendsDown = new long[mappings.size()];
    this.rows = new long[mappings.size()][3][Frame.MAX_SIZE];
    this.spread = new long[mappings.size()][Integer.BYTES][256];
    this.asRead = mappings.indexOf(read);
    int bpc = read.bpc();
    for (int i = 0; i < read.lanes() * Mapping.SLOTS; i++) {
      int bit = read.signal(i / Mapping.SLOTS, i % Mapping.SLOTS).pixelBit(bpc);
      for (int m = 0; m < spread.length && bit >= 0; m++) {
        int place = mappings.get(m).signal(i / Mapping.SLOTS, i % Mapping.SLOTS).pixelBit(bpc);
        for (int value = 0; value < 256; value++) {
          spread[m][bit / 8][value] |=
              ((value >> bit % 8) & 1L) << (place / bpc * 16 + place % bpc);
        }
      }
    }
  }

  /** Reads the start of a capture of LVDS in a usual mapping. */
  public static MappingGuess of(Capture capture) {
    LvdsLink link = (LvdsLink) capture.link();
    MappingGuess guess = new MappingGuess(link.bitTable().mapping().orElseThrow());
    capture.play(
        link.receiver(guess, FindingListener.IGNORE, KernelSet.AUTO), guess::hasSeenEnough);
    return guess;
  }

  private boolean hasSeenEnough() {
    return pixels >= MAX_PIXELS || mappings.size() == 1;
  }

  @Override
  public void onLine(VideoLine line) {
    if (hasSeenEnough()) {
      return;
    }
    pixels += line.width();
    int y = line.y();
    int width = line.width();
    int[] received = line.pixels();
    noteLevels(received, width);
    for (int m = 0; m < rows.length; m++) {
      remap(received, width, spread[m], rows[m][y % 3]);
      addBends(m, y, width);
    }
    for (long[][] other : rows) {
      picturesDiffer =
          picturesDiffer || !Arrays.equals(other[y % 3], 0, width, rows[asRead][y % 3], 0, width);
    }
  }

  @Override
  public void onFrameEnd(int height, FrameExtent extent) {}

  private void noteLevels(int[] received, int width) {
    for (int x = 0; x < width; x++) {
      everSet |= received[x];
      everClear |= ~received[x];
    }
  }

  private static void remap(int[] received, int width, long[][] byByte, long[] row) {
    for (int x = 0; x < width; x++) {
      int pixel = received[x];
      row[x] =
          byByte[0][pixel & 0xff]
              | byByte[1][(pixel >>> 8) & 0xff]
              | byByte[2][(pixel >>> 16) & 0xff]
              | byByte[3][pixel >>> 24];
    }
  }

  private void addBends(int m, int y, int width) {
    long[] row = rows[m][y % 3];
    // A row has no bend against itself.
    long[] twoUp = y < 2 ? row : rows[m][(y + 1) % 3];
    long[] oneUp = y < 2 ? row : rows[m][(y + 2) % 3];
    for (int x = 0; x < Math.min(2, width); x++) {
      int down = bend(twoUp[x], oneUp[x], row[x]);
      bendsDown[m] += down;
      edges += Integer.signum(down);
    }
    addInnerBends(m, twoUp, oneUp, row, width);
  }

  /** A loop with no branch, which the JIT compiler need compile only once. */
  private void addInnerBends(int m, long[] twoUp, long[] oneUp, long[] row, int width) {
    int allAcross = 0;
    int allDown = 0;
    int bent = 0;
    for (int x = 2; x < width; x++) {
      int across = bend(row[x - 2], row[x - 1], row[x]);
      int down = bend(twoUp[x], oneUp[x], row[x]);
      allAcross += across;
      allDown += down;
      bent += Integer.signum(across + down);
    }
    bendsAcross[m] += allAcross;
    bendsDown[m] += allDown;
    edges += bent;
  }

  /** Returns the size of the second difference, summed over the colours. */
  private static int bend(long before, long middle, long after) {
    // The bias keeps a colour from borrowing from the next.
    long biased = before + after + BIAS * 0x1_0001_0001L - 2 * middle;
    return Math.abs((char) biased - BIAS)
        + Math.abs((char) (biased >>> 16) - BIAS)
        + Math.abs((char) (biased >>> 32) - BIAS);
  }

  /** Returns the mappings, the smoothest first. */
  public List<Rank> ranking() {
    double samples = 3.0 * (double) Math.max(1, pixels);
    return IntStream.range(0, rows.length)
        .mapToObj(
            m ->
                new Rank(
                    mappings.get(m),
                    Math.sqrt(
                        ((double) bendsAcross[m] / samples + BEND_FLOOR)
                            * ((double) bendsDown[m] / samples + BEND_FLOOR))))
        .sorted(Comparator.comparingDouble(Rank::roughness))
        .toList();
  }

  /** Returns the mapping if there is only one with that many lanes, or else null. */
  public @Nullable Mapping certain() {
    return mappings.size() == 1 ? read : null;
  }

  /** Returns the mapping that is clearly the smoothest, or null if none is. */
  public @Nullable Mapping likely() {
    List<Rank> ranks = ranking();
    boolean clear =
        ranks.size() == 1
            || (usesExtraLanes()
                && edges >= MIN_EDGES
                && ranks.get(0).roughness < CLEAR_RATIO * ranks.get(1).roughness);
    return clear ? ranks.get(0).mapping : null;
  }

  /**
   * With three lanes alone, the readings differ only in brightness, and the darker looks smoother.
   */
  private boolean usesExtraLanes() {
    return IntStream.range(3 * Mapping.SLOTS, read.lanes() * Mapping.SLOTS)
        .map(i -> read.signal(i / Mapping.SLOTS, i % Mapping.SLOTS).pixelBit(read.bpc()))
        .anyMatch(bit -> bit >= 0 && (((everSet & everClear) >> bit) & 1) == 1);
  }

  /** Says what can be said. */
  public String verdict() {
    List<Rank> ranks = ranking();
    if (ranks.size() == 1) {
      return read.id() + ", the only one with " + read.lanes() + " lanes";
    }
    String first = ranks.get(0).mapping.id();
    String second = ranks.get(1).mapping.id();
    if (likely() != null) {
      return String.format(
          Locale.ROOT,
          "probably %s: a guess from the picture, which is %.1f times as rough read as %s",
          first,
          ranks.get(1).roughness / ranks.get(0).roughness,
          second);
    }
    String both = mappings.get(0).id() + " or " + mappings.get(1).id();
    return "cannot be told ("
        + both
        + "): "
        + (picturesDiffer
            ? "neither gives a clearly smoother picture"
            : "both give the same picture");
  }
}
