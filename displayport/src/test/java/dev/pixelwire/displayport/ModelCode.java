package dev.pixelwire.displayport;

import java.util.List;

/** One lane's scrambler and 8b/10b, a bit at a time, sharing nothing with the product. */
final class ModelCode {
  /** Both columns of the 5b/6b table, negative disparity first, as abcdei. */
  private static final String[] SIX =
      """
      100111/011000 011101/100010 101101/010010 110001 110101/001010 101001 011001 111000/000111
      111001/000110 100101 010101 110100 001101 101100 011100 010111/101000
      011011/100100 100011 010011 110010 001011 101010 011010 111010/000101
      110011/001100 100110 010110 110110/001001 001110 101110/010001 011110/100001 101011/010100
      """
          .split("\\s+");

  private static final String[] FOUR_DATA =
      "1011/0100 1001 0101 1100/0011 1101/0010 1010 0110 1110/0001".split(" ");
  private static final String[] FOUR_K =
      "1011/0100 0110/1001 1010/0101 1100/0011 1101/0010 0101/1010 1001/0110 0111/1000".split(" ");

  /** By symbol and disparity, what has been spelt out before: 0, or the word and the disparity. */
  private static final int[][] KNOWN = new int[512][2];

  private final int seed;
  private int lfsr;
  boolean positive;

  /** A seed of 0 leaves the data as they are, and so does any seed until the first SR. */
  ModelCode(int seed) {
    this.seed = seed;
  }

  /** Returns the seed from which the scrambler reaches FFFF in so many symbols. */
  static int seedBefore(int symbols) {
    int state = 0xffff;
    for (int bit = 0; bit < 8 * symbols; bit++) {
      state = state % 2 == 0 ? state / 2 : (state ^ 0b111001) / 2 + 0x8000;
    }
    return state;
  }

  int scramble(int symbol) {
    int key = 0;
    for (int bit = 0; bit < 8; bit++) {
      boolean out = lfsr >= 0x8000;
      key |= (out ? 1 : 0) << bit;
      lfsr = ((lfsr * 2) % 0x10000) ^ (out ? 0b111001 : 0);
    }
    if (symbol == 0x11c) {
      lfsr = seed;
    }
    return symbol >= 0x100 ? symbol : symbol ^ key;
  }

  int encode(int symbol) {
    int before = positive ? 1 : 0;
    if (KNOWN[symbol][before] == 0) {
      KNOWN[symbol][before] = 2 * spell(symbol) + (positive ? 1 : 0);
    }
    positive = KNOWN[symbol][before] % 2 == 1;
    return KNOWN[symbol][before] / 2;
  }

  private int spell(int symbol) {
    int x = symbol % 32;
    int y = symbol / 32 % 8;
    boolean k = symbol >= 0x100;
    String six = pick(k && x == 28 ? "001111/110000" : SIX[x]);
    boolean alternate =
        y == 7 && (positive ? List.of(11, 13, 14) : List.of(17, 18, 20)).contains(x);
    String bits = six + pick(k || alternate ? FOUR_K[y] : FOUR_DATA[y]);
    int code = 0;
    for (int bit = 0; bit < 10; bit++) {
      code |= (bits.charAt(bit) - '0') << bit;
    }
    return code;
  }

  private String pick(String columns) {
    int slash = columns.indexOf('/');
    String block =
        positive || slash < 0 ? columns.substring(slash + 1) : columns.substring(0, slash);
    int ones = Integer.bitCount(Integer.parseInt(block, 2));
    if (2 * ones != block.length()) {
      positive = 2 * ones > block.length();
    }
    return block;
  }
}
