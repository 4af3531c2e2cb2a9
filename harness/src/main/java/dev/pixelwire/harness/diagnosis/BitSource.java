package dev.pixelwire.harness.diagnosis;

/**
 * Where one bit of a received pixel really comes from.
 *
 * @param bit the bit of the expected pixel, or {@link #NONE} for a constant 0
 * @param dx how many columns to the left that pixel lies
 * @param inverted whether the value is then inverted
 */
record BitSource(int bit, int dx, boolean inverted) {
  static final int NONE = -1;

  static BitSource stuck(boolean value) {
    return new BitSource(NONE, 0, value);
  }
}
