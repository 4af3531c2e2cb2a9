package dev.pixelwire.displayport.sideband;

/** A link that did not come up. The message gives the reason, in lower case. */
public final class BringUpException extends Exception {
  private static final long serialVersionUID = 1L;

  BringUpException(String reason) {
    super(reason);
  }
}
