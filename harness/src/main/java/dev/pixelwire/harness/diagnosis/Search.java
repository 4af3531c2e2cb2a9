package dev.pixelwire.harness.diagnosis;

import dev.pixelwire.core.Frame;
import dev.pixelwire.harness.diagnosis.Suspect.Decoded;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest suspect and change that explain one whole frame. Guesses are tried at a few
 * probes; the best is then held against every pixel, and a pixel that refutes it joins the probes.
 */
final class Search {
  private static final int MAX_ROUNDS = 24;

  /** After one mistake on the wire, one more cause may be left in the picture: up to 10 bits'. */
  private static final int MAX_SECOND_COST = 2 * Cause.NAMED;

  /** A lasting fault spoils more pixels than this; with fewer, a match could be chance. */
  private static final int MIN_WRONG_PIXELS = 8;

  /** A suspect, and the change that is left in the picture once its mistakes are undone. */
  record Explanation(Suspect suspect, Decoded decoded, PictureChange change) {
    List<Cause> causes() {
      return Stream.concat(suspect.causes().stream(), change.causes().stream()).toList();
    }

    int cost() {
      return Cause.cost(causes()) + decoded.penalty();
    }
  }

  private final Frame expected;
  private final Probes probes;
  private final PictureSolver solver;

  /** The frame as the stream stands, or null if it shows none. */
  private final @Nullable Decoded asItStands;

  /** Cheapest first. One that can no longer win is replaced by null. */
  private final @Nullable Suspect[] suspects;

  /** The first suspect is the one with no mistake. */
  Search(List<Suspect> suspects, Frame expected) {
    this.expected = expected;
    this.probes = new Probes(expected);
    this.solver = new PictureSolver(expected, probes);
    this.suspects =
        suspects.stream()
            .sorted(Comparator.comparingInt(suspect -> Cause.cost(suspect.causes())))
            .toArray(Suspect[]::new);
    this.asItStands = suspects.isEmpty() ? null : suspects.get(0).decode();
  }

  /** Returns the explanation, or null if there is none, or too little is wrong to tell. */
  @Nullable Explanation run() {
    if (asItStands != null && asItStands.penalty() == 0 && !isWrongInside(0, 0)) {
      return null;
    }
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Explanation best = cheapestAtProbes();
      if (best == null) {
        return null;
      }
      if (holdsEverywhere(best)) {
        // What only pushes the errors over the picture's edge explains nothing.
        Suspect suspect = best.suspect();
        int columns =
            best.change().lostColumns() + suspect.reachClocks() * suspect.carriers().stride();
        return suspect.isShownByProtocol() || isWrongInside(columns, best.change().lostLines())
            ? best
            : null;
      }
    }
    return null;
  }

  /** Returns the explanation with no causes, if the stream as it stands holds the picture. */
  @Nullable Explanation exactMatch() {
    Suspect none = suspects.length == 0 ? null : suspects[0];
    PictureChange change =
        none == null || asItStands == null ? null : solver.solve(none, asItStands, 0);
    return none == null || asItStands == null || change == null
        ? null
        : new Explanation(none, asItStands, change);
  }

  /** Returns whether enough is wrong with the stream as it stands, away from the edges. */
  private boolean isWrongInside(int columns, int lines) {
    if (asItStands == null) {
      return true;
    }
    // A move of up to half the picture is tried, and something must be left to look at.
    int left = Math.min(columns, expected.width() / 3);
    int top = Math.min(lines, expected.height() / 3);
    int needed = Math.max(MIN_WRONG_PIXELS, Math.min(expected.width(), expected.height()) / 4);
    for (int y = top;
        y < Math.min(asItStands.lines(), expected.height() - top) && needed > 0;
        y++) {
      for (int x = left; x < expected.width() - left; x++) {
        needed -= asItStands.pixelAt().applyAsInt(x, y) == expected.pixel(x, y) ? 0 : 1;
      }
    }
    return needed <= 0;
  }

  /** Returns whether the expected picture shows each colour bit on its own. */
  boolean tellsBitsApart() {
    return probes.tellBitsApart(expected);
  }

  private @Nullable Explanation cheapestAtProbes() {
    Explanation best = null;
    for (int i = 0; i < suspects.length; i++) {
      Suspect suspect = suspects[i];
      if (suspect == null) {
        continue;
      }
      int budget =
          (best == null ? Integer.MAX_VALUE : best.cost() - 1) - Cause.cost(suspect.causes());
      if (budget < 0) {
        break;
      }
      Decoded decoded = suspect.decode();
      // Two mistakes on the wire must explain everything: a third fault would be guesswork.
      int cap =
          suspect.causes().isEmpty()
              ? Integer.MAX_VALUE
              : suspect.causes().size() == 1 ? MAX_SECOND_COST : 0;
      int maxCost = decoded == null ? cap : Math.min(cap, budget - decoded.penalty());
      PictureChange change = decoded == null ? null : solver.solve(suspect, decoded, maxCost);
      if (decoded != null && change != null) {
        best = new Explanation(suspect, decoded, change);
      } else if (maxCost == cap || best == null) {
        suspects[i] = null; // No rival held it back, and probes are only ever added.
      }
    }
    return best;
  }

  private boolean holdsEverywhere(Explanation explanation) {
    int[] row = new int[expected.width()];
    Decoded decoded = explanation.decoded();
    for (int y = 0; y < decoded.lines(); y++) {
      int sourceY = explanation.change().sourceY(y, expected.height());
      if (sourceY >= 0 && sourceY < expected.height()) {
        int line = y;
        expected.getRow(sourceY, row, 0);
        int x =
            explanation
                .change()
                .mismatch(column -> decoded.pixelAt().applyAsInt(column, line), row, row.length);
        if (x >= 0) {
          probes.add(x, y);
          return false;
        }
      }
    }
    return true;
  }
}
