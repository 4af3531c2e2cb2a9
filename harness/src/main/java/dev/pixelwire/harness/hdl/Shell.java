package dev.pixelwire.harness.hdl;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Command lines for a POSIX shell. */
final class Shell {
  /** By name, as the command line stands above this package. */
  private static final String MAIN = "dev.pixelwire.harness.cli.Main";

  private Shell() {}

  /** Joins words so that a shell gives back the same words. */
  static String join(List<String> words) {
    return words.stream()
        .map(word -> word.matches("[\\w./:+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(joining(" "));
  }

  /** As {@link #join}, for the value of a Makefile's variable. */
  static String joinForMake(List<String> words) {
    return join(words).replace("$", "$$").replace("#", "\\#");
  }

  /** Returns the command that starts this same pixelwire again, from any folder. */
  static List<String> thisProgram() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> entries =
        Stream.of(System.getProperty("jdk.module.path"), System.getProperty("java.class.path"))
            .filter(Objects::nonNull)
            .flatMap(path -> Stream.of(path.split(File.pathSeparator)))
            .filter(entry -> !entry.isEmpty())
            .map(entry -> Path.of(entry).toAbsolutePath().normalize().toString())
            .toList();
    // Only -jar reads the options in the jar's manifest.
    return entries.size() == 1 && Files.isRegularFile(Path.of(entries.get(0)))
        ? List.of(java, "-jar", entries.get(0))
        : List.of(java, "-cp", String.join(File.pathSeparator, entries), MAIN);
  }
}
