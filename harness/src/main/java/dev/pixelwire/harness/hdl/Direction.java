package dev.pixelwire.harness.hdl;

import dev.pixelwire.harness.io.Names;
import java.util.List;
import java.util.Locale;

/** Which end of the link the design under test is. */
public enum Direction {
  /** The bench plays the link and checks pixels. */
  RX,
  /** The bench plays pixels and records the link. */
  TX;

  /** Returns the direction with that {@link #id()}. */
  public static Direction named(String id) {
    return Names.choose("kind of design", id, List.of(values()), Direction::id);
  }

  /** Returns the name used on the command line and in the names of templates. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
