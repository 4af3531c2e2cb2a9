package dev.pixelwire.harness.panel.spec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pixelwire.harness.io.BadInputException;
import dev.pixelwire.harness.io.Input;
import dev.pixelwire.harness.io.Io;
import dev.pixelwire.harness.io.Names;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Finds panels: the built-in ones by name, and a user's own by file. */
public final class PanelFiles {
  /** The built-in panels. Each is a resource NAME.toml. */
  public static final List<String> NAMES =
      List.of("lm240wu2", "m240j2-l01", "lm240wu8", "lm270wq1", "lm215wf3");

  /** Room for the largest EDID. */
  private static final int MAX_BYTES = 1 << 17;

  /** As in SLA1 or L01. */
  private static final String MAKERS_SUFFIX = "([a-z]{1,3}\\d{1,2})?";

  /** The text of a panel file, and its name in messages. */
  public record Source(String file, String text) {
    /** Returns the panel that the text describes. */
    public PanelSpec parse() {
      return PanelParser.parse(file, text);
    }
  }

  private PanelFiles() {}

  /**
   * Parses a built-in panel's TOML on another thread: the one of this name, or else any. A JVM's
   * first parse is by far its slowest, and can so overlap other work.
   */
  public static void warmUp(String name) {
    String known = NAMES.contains(name) ? name : NAMES.get(0);
    Thread thread = new Thread(() -> TomlText.parseAhead(known, builtIn(known).text()));
    thread.setDaemon(true);
    thread.start();
  }

  /** Returns the panel that {@code --panel NAME|FILE} means. */
  public static PanelSpec load(Io io, String nameOrFile) {
    return find(io, nameOrFile).parse();
  }

  /** Returns the file of that name if there is one, else the built-in panel. */
  public static Source find(Io io, String nameOrFile) {
    File file = new File(nameOrFile);
    boolean path =
        nameOrFile.matches("(?is).*[/\\\\].*|.*\\.toml|-")
            || (file.exists() && !file.isDirectory());
    Source source = path ? read(io.input(nameOrFile)) : builtIn(nameOrFile);
    if (source.text().lines().anyMatch(line -> line.matches("[^#\ufffd]*+\ufffd.*"))) {
      io.warn(source.file() + " is not UTF-8, so some of its letters are lost");
    }
    return source;
  }

  /** Returns a user's file. */
  public static Source read(Input input) {
    // Figures are copied from datasheets, with their no-break spaces and minus signs.
    String text =
        input.readText("a panel file", MAX_BYTES).replaceAll("\\p{Zs}", " ").replace('−', '-');
    return new Source(input.name(), text);
  }

  /** Returns a built-in panel's file. Case, punctuation and the maker's suffix do not matter. */
  public static Source builtIn(String typed) {
    String plain = typed.toLowerCase(Locale.ROOT).replaceAll("[-_ ()]", "");
    String name =
        NAMES.stream()
            .filter(each -> plain.matches(each.replaceFirst("-.*", "") + MAKERS_SUFFIX))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        Names.unknown("panel", typed, NAMES) + ", or a panel file"));
    try (InputStream in =
        Objects.requireNonNull(PanelFiles.class.getResourceAsStream(name + ".toml"))) {
      return new Source(name + ".toml", new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
