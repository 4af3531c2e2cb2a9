package dev.pixelwire.harness.panel;

import dev.pixelwire.core.Link;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.harness.panel.spec.PanelSpec;

/**
 * A display panel: its link and its typical timing. {@link Panels} makes one. Immutable and
 * thread-safe; only {@link #toString()} allocates.
 */
public final class Panel {
  private final PanelSpec spec;

  Panel(PanelSpec spec) {
    this.spec = spec;
  }

  /** Returns the name, such as {@code lm240wu8}. */
  public String name() {
    return spec.name();
  }

  /**
   * Returns the link, which carries {@link #timing()}. A DisplayPort link has the rate that the
   * panel's file states, or else the lowest that does.
   */
  public Link link() {
    return spec.link();
  }

  /** Returns the typical timing. Pixels and pixel clock count the whole picture, never one port. */
  public VideoTiming timing() {
    return spec.timing();
  }

  /** Returns name, size and link, for people to read. */
  @Override
  public String toString() {
    return name() + ": " + timing().width() + "x" + timing().height() + " on " + link();
  }
}
