package dev.pixelwire.lvds.skew;

/**
 * Spread-spectrum clocking: the bit rate runs from its highest to its lowest and back along a
 * triangle, over and over. Rates are in bits a femtosecond.
 */
record Spread(double lowestRate, double highestRate, double cycleFemtos) {
  /** Returns when a bit starts: where the integral of the rate reaches its number. */
  long startFemtos(long bit) {
    double cycleBits = (lowestRate + highestRate) / 2 * cycleFemtos;
    // A cycle is symmetric about the moment of the highest rate, so measure from the nearest one.
    double cycles = Math.rint(bit / cycleBits);
    double bits = bit - cycles * cycleBits;
    double rate = Math.sqrt(highestRate * highestRate - 2 * slope() * Math.abs(bits));
    return Math.round(cycles * cycleFemtos) + Math.round(2 * bits / (highestRate + rate));
  }

  /** Returns the most by which the lengths of two neighbouring bits differ. */
  double bitToBitFemtos() {
    return slope() / (lowestRate * lowestRate * lowestRate);
  }

  private double slope() {
    return (highestRate - lowestRate) / (cycleFemtos / 2);
  }
}
