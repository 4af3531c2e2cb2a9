package dev.pixelwire.harness.panel;

import dev.pixelwire.harness.io.Input;
import dev.pixelwire.harness.panel.spec.PanelFiles;
import java.nio.file.Path;
import java.util.List;

/**
 * The built-in panels, and panel files of your own. Thread-safe. Each call parses a file and
 * allocates, so keep the {@link Panel} that it returns.
 */
public final class Panels {
  private Panels() {}

  /** Returns the names of the built-in panels. The list cannot be changed. */
  public static List<String> names() {
    return PanelFiles.NAMES;
  }

  /**
   * Returns a built-in panel. Case and the maker's suffix do not matter: {@code LM240WU8-SLA1} is
   * {@code lm240wu8}.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public static Panel named(String name) {
    return new Panel(PanelFiles.builtIn(name).parse());
  }

  /**
   * Reads a panel file from the default file system. {@code pixelwire panels NAME --toml} prints
   * one to start from.
   *
   * @throws IllegalArgumentException if the file cannot be read or is wrong; the message has the
   *     line and the cause
   */
  public static Panel load(Path file) {
    return new Panel(PanelFiles.read(Input.of(file.toFile().getPath())).parse());
  }
}
