package dev.pixelwire.harness.stream;

/** Numbers with their nouns, for messages. */
final class Counts {
  private Counts() {}

  /** Returns "1 row" or "2 rows". */
  static String of(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
