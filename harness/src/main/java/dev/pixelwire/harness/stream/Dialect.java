package dev.pixelwire.harness.stream;

import dev.pixelwire.core.Level;
import dev.pixelwire.harness.io.BadInputException;

/**
 * How a text dump spells the rows that a link needs. It is told from the content, since the name of
 * a simulator's dump says little.
 *
 * @param packed whether each word is a whole row, as in mem, and not one column
 * @param digitBits 4 for hex digits, 1 for binary ones
 */
record Dialect(boolean packed, int digitBits) {
  /** Four code groups. */
  private static final int WIDEST_COLUMN_BITS = 40;

  /** Returns the one way in which the dump holds such rows, or says what it holds instead. */
  static Dialect of(String file, DumpShape dump, RowShape row, StreamLayout layout) {
    // Several words on a line are lanes, unless something marks the file as a memory's.
    boolean memory =
        dump.isMemoryListing()
            || layout.format() == StreamFormat.MEM
            || dump.wordBits() > WIDEST_COLUMN_BITS;
    Dialect columns = new Dialect(false, digitBits(dump, row.widestBits()));
    if (dump.columns() == row.columns()
        && !(memory && row.columns() == 1)
        && columns.fits(dump, row.widestBits(), 1)) {
      return columns;
    }
    Dialect packed = new Dialect(true, digitBits(dump, row.totalBits()));
    if ((dump.columns() == 1 || memory)
        && packed.fits(dump, row.totalBits(), row.columns() == 1 ? 1 : row.widestBits())) {
      return packed;
    }
    String needed =
        row.columns() == 1
            ? "one " + row.totalBits() + "-bit word a line"
            : "%s columns of up to %s, or one %s-bit word a line"
                .formatted(row.columns(), Counts.of(row.widestBits(), "bit"), row.totalBits());
    throw new BadInputException(
        "%s has %s, but this link at level %s needs %s: %s"
            .formatted(file, dump, layout.level().id(), needed, advice(dump, row, layout)));
  }

  private static int digitBits(DumpShape dump, int bits) {
    boolean binary =
        dump.hasOnlyBinaryDigits()
            && dump.digits() > 1
            && (dump.digits() == bits
                || dump.wordBits(4) > bits
                || (dump.columns() == 1 && dump.radix() == 2));
    return binary ? 1 : 4;
  }

  /**
   * Returns whether the dump's words can be {@code bits} wide.
   *
   * @param tooFewBits a width that words without their leading zeros must still exceed
   */
  private boolean fits(DumpShape dump, int bits, int tooFewBits) {
    int seenBits = dump.wordBits(digitBits);
    if (seenBits > bits) {
      return false;
    }
    if (dump.digits() >= RowShape.digits(bits, digitBits)) {
      return true;
    }
    return !dump.showsWidth() && (seenBits > tooFewBits || !dump.isLively());
  }

  private static String advice(DumpShape dump, RowShape row, StreamLayout layout) {
    int bits = dump.wordBits();
    Level level = layout.level();
    if (bits <= 1 && level != Level.BITS) {
      return "add --level bits";
    }
    if (dump.hasOnlyDecimalDigits() && bits > row.widestBits() && dump.digits() <= 4) {
      return "the words look decimal; dump them with %h";
    }
    boolean sameColumns = dump.columns() == row.columns();
    int symbolBits = level.wordBits();
    if (level == Level.WORDS && bits > 21 && bits <= 28 && dump.columns() <= 4 && !sameColumns) {
      return "check --ports and --mapping, or add --chip-order if the words are a chip's D0..D27";
    }
    for (int symbols = 1; symbols <= 4 && sameColumns && level != Level.BITS; symbols *= 2) {
      boolean sameDigits = RowShape.digits(symbols * symbolBits, 4) == RowShape.digits(bits, 4);
      if (symbols != layout.symbolsPerWord() && sameDigits && bits <= symbols * symbolBits) {
        return "add --symbols-per-word "
            + symbols
            + (dump.columns() == 1 ? ", or check the number of lanes" : "");
      }
    }
    if (sameColumns && bits > row.widestBits()) {
      String other = bits == 10 ? "; DisplayPort's --level sym10 has such words" : "";
      return "the largest is " + dump.widestWord() + other;
    }
    if (row.columns() > 1 && dump.digits() == RowShape.digits(row.totalBits(), 4)) {
      return "add --format mem if each word holds all lanes";
    }
    if (level == Level.SYM10
        && dump.columns() == 1
        && bits > 10
        && RowShape.digits(bits, 4) == RowShape.digits(row.totalBits() * 9 / 10, 4)) {
      return "add --level sym9, or --level plain if the symbols are not scrambled";
    }
    if (level != Level.WORDS && bits > 1 && bits <= 7) {
      return "it looks like LVDS at --level words";
    }
    if (level == Level.WORDS && (bits == 9 || bits == 10)) {
      return "it looks like DisplayPort";
    }
    if (level == Level.BITS && bits > 1 && dump.columns() > 1) {
      return "leave out --level bits";
    }
    return level == Level.WORDS
        ? "check --ports and --mapping, and that there is no column for the clock or the time"
        : "check the number of lanes, and that there is no column for the time";
  }
}
