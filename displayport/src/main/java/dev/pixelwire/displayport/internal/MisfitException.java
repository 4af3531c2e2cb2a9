package dev.pixelwire.displayport.internal;

/** A link cannot carry a timing. The message gives the figures, and then a link that can. */
public final class MisfitException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String figures;

  /** Makes one from the two parts of its message. */
  public MisfitException(String figures, String remedy) {
    super(figures + "; " + remedy);
    this.figures = figures;
  }

  /** Returns why the timing does not fit, with no advice on another link. */
  public String figures() {
    return figures;
  }
}
