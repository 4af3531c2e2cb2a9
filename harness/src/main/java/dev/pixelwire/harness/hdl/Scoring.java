package dev.pixelwire.harness.hdl;

import dev.pixelwire.harness.io.Names;
import java.util.List;
import java.util.Locale;

/** What is checked of a receiver's outputs. */
public enum Scoring {
  /** Pixels, and with them DE, HS and VS in every clock (LVDS) or each lane's symbols. */
  ALL,
  /** The pixels under DE, whatever lies between them. */
  PIXELS,
  /** DisplayPort's decoded and descrambled symbols. */
  SYMBOLS;

  /** Returns the scoring with that {@link #id()}. */
  public static Scoring named(String id) {
    return Names.choose("thing to check", id, List.of(values()), Scoring::id);
  }

  /** Returns the name used on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
