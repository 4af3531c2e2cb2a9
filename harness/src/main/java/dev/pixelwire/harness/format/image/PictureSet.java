package dev.pixelwire.harness.format.image;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.Pattern;
import dev.pixelwire.harness.io.Input;
import dev.pixelwire.harness.io.Io;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Picture files and patterns in a cycle: frame n is entry n modulo their count. Files stay decoded
 * up to a budget, and beyond it one at a time, so memory is flat however many there are. Safe for
 * threads; drawing allocates only when a file is decoded or fitted.
 */
public final class PictureSet implements Pattern {
  /** What marks a name as a pattern's and not a file's. */
  public static final String PATTERN_PREFIX = "pattern:";

  /** 64 MB: seven WUXGA pictures. */
  private static final long KEPT_PIXELS = 1L << 24;

  private final List<Pattern> entries = new ArrayList<>();
  private final IdentityHashMap<Pattern, WidePatterns.Drawer> widePatterns =
      new IdentityHashMap<>();
  private final Fit fit;
  private final Set<ImageFile> kept = new HashSet<>();
  private long keptPixels;

  /** The one decoded file that is over the budget. */
  private @Nullable ImageFile passing;

  private PictureSet(Fit fit) {
    this.fit = fit;
  }

  /** Reads and checks every file among the names; the others are {@code pattern:NAME}. */
  public static PictureSet of(Io io, List<String> names, long seed, Fit fit) {
    PictureSet set = new PictureSet(fit);
    Map<String, List<Pattern>> known = new HashMap<>();
    for (String name : names) {
      set.entries.addAll(known.computeIfAbsent(name, key -> set.open(io, key, seed)));
    }
    // From here on a file counts at the size at which it is drawn.
    set.kept.clear();
    set.keptPixels = 0;
    return set;
  }

  private List<Pattern> open(Io io, String name, long seed) {
    if (name.startsWith(PATTERN_PREFIX)) {
      String patternName = name.substring(PATTERN_PREFIX.length());
      Pattern pattern = PatternNames.parse(patternName, seed);
      widePatterns.put(pattern, PatternNames.parseWide(patternName, seed));
      return List.of(pattern);
    }
    pass(null);
    Input input = io.input(name);
    List<Pattern> files = new ArrayList<>();
    PictureFiles.decodeEach(
        input,
        io::warn,
        picture -> {
          ImageFile file = new ImageFile(input, files.size(), picture, fit);
          hold(file, weight(file.shape()));
          files.add(file);
        });
    return files;
  }

  /** A wide pixel takes the memory of two. */
  private static long weight(PictureShape shape) {
    return shape.pixels() * (shape.format().isWide() ? 2 : 1);
  }

  /** Returns the number of entries in the cycle. */
  public int count() {
    return entries.size();
  }

  /** Returns the shape of a frame's file, or null if its entry can be drawn at any size. */
  public @Nullable PictureShape shape(long number) {
    return entry(number) instanceof ImageFile file && (fit == Fit.EXACT || file.shape().isYcbcr())
        ? file.shape()
        : null;
  }

  /** Returns whether different frames can be drawn at once without a file being decoded again. */
  public boolean staysDecoded(PictureShape video) {
    long files = entries.stream().filter(ImageFile.class::isInstance).distinct().count();
    return files <= 1 || files * weight(video) <= KEPT_PIXELS;
  }

  /** Refuses any file that cannot be drawn at this size. */
  public void requireFits(PictureShape video) {
    for (Pattern entry : entries) {
      if (entry instanceof ImageFile file) {
        file.requireFits(video);
      }
    }
  }

  /** {@inheritDoc} A file that does not fit is refused with both sizes. */
  @Override
  public void drawRow(long number, int y, int width, int height, int bpc, int[] row) {
    Pattern entry = entry(number);
    if (entry instanceof ImageFile file) {
      synchronized (this) {
        hold(file, (long) width * height);
        file.drawRow(number, y, width, height, bpc, row);
      }
    } else {
      entry.drawRow(number, y, width, height, bpc, row);
    }
  }

  /** Draws a row in any format. */
  public void drawRow(long number, int y, PixelRow row) {
    PictureShape shape = row.shape;
    long[] wide = row.wide;
    if (wide == null) {
      drawRow(number, y, shape.width(), shape.height(), shape.bpc(), row.narrow);
    } else if (entry(number) instanceof ImageFile file) {
      synchronized (this) {
        hold(file, weight(shape));
        file.drawWideRow(y, shape, wide);
      }
    } else {
      Objects.requireNonNull(widePatterns.get(entry(number)))
          .drawRow(number, y, shape, row.narrow, wide);
    }
  }

  /** Makes a frame in any format. */
  public Frame frame(long number, PictureShape shape) {
    Frame frame = shape.allocate();
    draw(number, new PixelRow(shape), frame);
    return frame;
  }

  /** Draws all of a frame, by way of a row of its shape. */
  public void draw(long number, PixelRow row, Frame frame) {
    for (int y = 0; y < frame.height(); y++) {
      drawRow(number, y, row);
      row.store(frame, y);
    }
  }

  private Pattern entry(long number) {
    return entries.get(Math.floorMod(number, entries.size()));
  }

  /** The first files stay for good: in a cycle, dropping the oldest would keep none in time. */
  private void hold(ImageFile file, long pixels) {
    if (file.equals(passing) || kept.contains(file)) {
      return;
    }
    if (keptPixels + pixels <= KEPT_PIXELS) {
      kept.add(file);
      keptPixels += pixels;
    } else {
      pass(file);
    }
  }

  private void pass(@Nullable ImageFile file) {
    if (passing != null) {
      passing.forget();
    }
    passing = file;
  }
}
