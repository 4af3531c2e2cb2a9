package dev.pixelwire.harness.diagnosis;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.internal.SplitMix;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The pixels at which guesses are first tried: some at random, some where the expected picture has
 * an edge, and each one at which an earlier guess turned out wrong.
 */
final class Probes {
  private static final int AT_RANDOM = 768;
  private static final int AT_EDGES = 256;

  private final IntArrayList xs = new IntArrayList();
  private final IntArrayList ys = new IntArrayList();

  Probes(Frame expected) {
    for (int i = 0; i < AT_RANDOM + AT_EDGES; i++) {
      long random = SplitMix.at(0, i);
      int x = Math.floorMod((int) random, expected.width());
      int y = Math.floorMod((int) (random >> 32), expected.height());
      if (i < AT_EDGES) {
        int start = expected.pixel(x, y);
        while (x + 1 < expected.width() && expected.pixel(x, y) == start) {
          x++;
        }
        x = Math.max(0, x - (i & 1));
      }
      xs.add(x);
      ys.add(y);
    }
  }

  /** Adds a pixel at the front, where it ends a wrong guess soonest. */
  void add(int x, int y) {
    xs.add(0, x);
    ys.add(0, y);
  }

  int size() {
    return xs.size();
  }

  int x(int probe) {
    return xs.getInt(probe);
  }

  int y(int probe) {
    return ys.getInt(probe);
  }

  /**
   * Returns whether no two colour bits are the same or opposite at every probe, and none steady.
   */
  boolean tellBitsApart(Frame expected) {
    for (int bit = 0; bit < 3 * expected.bpc(); bit++) {
      int same = -1;
      int opposite = -1;
      for (int probe = 0; probe < size(); probe++) {
        int pixel = expected.pixel(x(probe), y(probe));
        int agreeing = ((pixel >> bit) & 1) == 1 ? pixel : ~pixel;
        same &= agreeing;
        opposite &= ~agreeing;
      }
      // The unused bits above the pixel are steady, so they match a steady bit.
      if ((same | opposite) != 1 << bit) {
        return false;
      }
    }
    return true;
  }
}
