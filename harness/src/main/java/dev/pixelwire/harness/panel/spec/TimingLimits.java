package dev.pixelwire.harness.panel.spec;

import java.util.Map;

/**
 * What a panel asks of a timing.
 *
 * @param stated the rows that the datasheet has
 * @param sync what HS and VS must do
 * @param polarity whether the pulses must have the polarity of the typical timing
 */
public record TimingLimits(Map<Quantity, Limit> stated, Sync sync, PolarityRule polarity) {
  /** What a panel needs of HS and VS. */
  public enum Sync {
    /** Both must pulse. */
    NEEDED,
    /** Both must stay low. */
    DE_ONLY,
    /** The panel goes by DE, and takes anything on the other two. */
    IGNORED
  }

  /** What a panel needs of the level of the pulses. */
  public enum PolarityRule {
    NOT_STATED,
    ANY,
    FIXED
  }

  /** Copies the map. */
  public TimingLimits {
    stated = Map.copyOf(stated);
  }

  /** Returns the limit of a quantity, which may be empty. */
  public Limit of(Quantity quantity) {
    return stated.getOrDefault(quantity, Limit.none(quantity.unit()));
  }
}
