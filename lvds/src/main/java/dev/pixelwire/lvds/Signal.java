package dev.pixelwire.lvds;

/** What one slot of a lane's word carries. Bit 0 of a colour is its least significant. */
public enum Signal {
  R0,
  R1,
  R2,
  R3,
  R4,
  R5,
  R6,
  R7,
  R8,
  R9,
  G0,
  G1,
  G2,
  G3,
  G4,
  G5,
  G6,
  G7,
  G8,
  G9,
  B0,
  B1,
  B2,
  B3,
  B4,
  B5,
  B6,
  B7,
  B8,
  B9,
  /** Data enable: high for the pixels of the picture. */
  DE,
  /** Horizontal sync. */
  HS,
  /** Vertical sync. */
  VS,
  /** Sent as 0 and ignored when received. */
  RESERVED;

  private static final int BITS_PER_COLOUR = 10;

  /** Returns whether this is a bit of red, green or blue. */
  public boolean isColour() {
    return compareTo(DE) < 0;
  }

  /**
   * Returns this bit's place in a pixel that is packed as in {@link dev.pixelwire.core.Frame}, or
   * -1 if a pixel of that depth has no such bit.
   */
  @SuppressWarnings("EnumOrdinal") // The constants are declared in order for this.
  public int pixelBit(int bpc) {
    int colour = ordinal() / BITS_PER_COLOUR;
    int bit = ordinal() % BITS_PER_COLOUR;
    return isColour() && bit < bpc ? (2 - colour) * bpc + bit : -1;
  }
}
