package dev.pixelwire.harness.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A well-known way to rearrange the bits of every pixel.
 *
 * @param sources for each received bit, the expected bit that it holds
 */
record Shuffle(List<Cause> causes, IntUnaryOperator sources) {
  private static final List<String> COLOURS = List.of("blue", "green", "red");

  /** Returns the shuffles of a depth, starting with the one that moves nothing. */
  static List<Shuffle> known(int bpc) {
    List<Shuffle> shuffles = new ArrayList<>();
    shuffles.add(new Shuffle(List.of(), bit -> bit));
    for (int kept : new int[] {1, 0, 2}) {
      int high = kept == 2 ? 1 : 2;
      int low = 3 - kept - high;
      String problem = COLOURS.get(high) + " and " + COLOURS.get(low) + " are swapped";
      shuffles.add(
          ofColours(
              bpc,
              new Cause("swapped-colours", problem, "exchange the two colours"),
              colour -> colour == kept ? kept : high + low - colour));
    }
    for (int turn = 1; turn <= 2; turn++) {
      int step = turn;
      String problem = "the colours come in the order " + (turn == 1 ? "BRG" : "GBR");
      shuffles.add(
          ofColours(
              bpc,
              new Cause("swapped-colours", problem, "send them as RGB"),
              colour -> (colour + step) % 3));
    }
    Cause reversed =
        new Cause(
            "reversed-colour-bits",
            "the bits of each colour are in reverse order",
            "make bit 0 the least significant");
    shuffles.add(new Shuffle(List.of(reversed), bit -> bit / bpc * bpc + bpc - 1 - bit % bpc));
    return shuffles;
  }

  private static Shuffle ofColours(int bpc, Cause cause, IntUnaryOperator colourSources) {
    return new Shuffle(
        List.of(cause), bit -> colourSources.applyAsInt(bit / bpc) * bpc + bit % bpc);
  }
}
