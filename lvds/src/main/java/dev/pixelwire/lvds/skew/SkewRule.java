package dev.pixelwire.lvds.skew;

import dev.pixelwire.core.Rule;
import dev.pixelwire.core.Severity;

/** What a {@link Sampler} reports, once for each bit. The value is the bit of the word, 6 to 0. */
public enum SkewRule implements Rule {
  /** A data lane changed inside the aperture of its strobe. */
  APERTURE("aperture", "the data changes inside the receiver's aperture"),
  /** A port's word changed while it was being taken over into the clock of port 0. */
  PORT_SKEW("port-skew", "the port is further from port 0 than the receiver absorbs");

  private final String id;
  private final String cause;

  SkewRule(String id, String cause) {
    this.id = id;
    this.cause = cause;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public Severity severity() {
    return Severity.ERROR;
  }

  @Override
  public String describe(long value) {
    return cause + ", so bit " + value + " of the word is unpredictable";
  }
}
