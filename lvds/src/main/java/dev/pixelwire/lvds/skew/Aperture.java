package dev.pixelwire.lvds.skew;

/**
 * How long a receiver needs the data stable around its strobe, which is at the centre of the bit.
 * One figure may be negative, for an aperture that lies wholly to one side of the centre.
 *
 * @param setupPicos before the strobe
 * @param holdPicos after the strobe
 */
public record Aperture(double setupPicos, double holdPicos) {
  /** The aperture of an ideal flip-flop, as in an RTL simulation. */
  public static final Aperture ZERO = new Aperture(0, 0);

  /** Checks that the width is not negative. */
  public Aperture {
    if (!(setupPicos + holdPicos >= 0) || Double.isInfinite(setupPicos + holdPicos)) {
      throw new IllegalArgumentException(
          "setup and hold must add up to 0 or more, not %s and %s ps"
              .formatted(setupPicos, holdPicos));
    }
  }

  /**
   * Returns the aperture of a receiver whose datasheet gives a window of clock-to-data skew.
   *
   * @param earliestPicos the least skew that passes, such as -350
   * @param latestPicos the greatest, such as +350
   * @throws IllegalArgumentException if the window is wider than a bit
   */
  public static Aperture ofWindow(double earliestPicos, double latestPicos, double bitPicos) {
    if (latestPicos - earliestPicos > bitPicos) {
      throw new IllegalArgumentException(
          "a skew window of %s to %s ps does not fit a bit of %s ps"
              .formatted(earliestPicos, latestPicos, Math.round(bitPicos)));
    }
    return new Aperture(bitPicos / 2 - latestPicos, bitPicos / 2 + earliestPicos);
  }

  /** Returns setup and hold together: the sampling window, SW, of a skew budget. */
  public double widthPicos() {
    return setupPicos + holdPicos;
  }
}
