package dev.pixelwire.core;

import java.util.Locale;

/** The layer of a link at which a stream is taken. */
public enum Level {
  /** LVDS lane words: 7 bits, bit 6 first on the wire. Data lanes only. */
  WORDS(7),
  /** DisplayPort 8b/10b code groups: bit 0 ({@code a}) first on the wire. */
  SYM10(10),
  /** DisplayPort scrambled bytes: bit 8 marks a K symbol. */
  SYM9(9),
  /** As {@link #SYM9}, not scrambled. */
  PLAIN(9),
  /** The serial wire, held in {@link WireBits}. LVDS has each port's clock after its data lanes. */
  BITS(1);

  private final int wordBits;

  Level(int wordBits) {
    this.wordBits = wordBits;
  }

  /** Returns the width of one lane's word. */
  public int wordBits() {
    return wordBits;
  }

  /** Returns the name used on the command line and in manifests, such as {@code sym10}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
