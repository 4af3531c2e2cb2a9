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

  /** Cheapest first. One that can no longer win is replaced by null. */
  private final @Nullable Suspect[] suspects;

  Search(List<Suspect> suspects, Frame expected) {
    this.expected = expected;
    this.probes = new Probes(expected);
    this.solver = new PictureSolver(expected, probes);
    this.suspects =
        suspects.stream()
            .sorted(Comparator.comparingInt(suspect -> Cause.cost(suspect.causes())))
            .toArray(Suspect[]::new);
  }

  /** Returns the explanation, or null if there is none. It has no causes if the frame is right. */
  @Nullable Explanation run() {
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Explanation best = cheapestAtProbes();
      if (best == null || holdsEverywhere(best)) {
        return best;
      }
    }
    return null;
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
      int maxCost =
          suspect.causes().size() > 1 ? 0 : budget - (decoded == null ? 0 : decoded.penalty());
      PictureChange change = decoded == null ? null : solver.solve(suspect, decoded, maxCost);
      if (decoded != null && change != null) {
        Explanation explanation = new Explanation(suspect, decoded, change);
        best = best == null || explanation.cost() < best.cost() ? explanation : best;
      } else if (decoded == null || best == null || suspect.causes().size() > 1) {
        suspects[i] = null; // It failed with no limit on its cost, and probes are only ever added.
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
