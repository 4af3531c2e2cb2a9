package dev.pixelwire.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What tests need from outside the project. Without it a test is skipped, or in CI fails. */
public final class Outside {
  private Outside() {}

  /** Returns a path in the folder of judges and captures that {@code pixelwire.shared} names. */
  public static Path shared(String relative) {
    String folder = System.getProperty("pixelwire.shared", "");
    need(!folder.isBlank(), "-Dpixelwire.shared=DIR is not set");
    Path path = Path.of(folder, relative);
    need(Files.exists(path), path + " is missing");
    return path;
  }

  /** Returns the path of a program on the PATH. */
  public static String program(String name) {
    String found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .map(Path::toString)
            .findFirst()
            .orElse("");
    need(!found.isEmpty(), name + " is not installed");
    return found;
  }

  /** Runs {@code tools/SCRIPT} of the shared folder. */
  public static Run judge(String script, Object... arguments) {
    Object[] command = new Object[arguments.length + 2];
    command[1] = shared("tools/" + script);
    command[0] = System.getProperty("pixelwire.python", "");
    if (command[0].toString().isBlank()) {
      command[0] = program("python3");
    }
    System.arraycopy(arguments, 0, command, 2, arguments.length);
    return Run.of(command);
  }

  /** Returns the project's top folder. */
  public static Path projectRoot() {
    return Path.of(System.getProperty("pixelwire.root", "..")).toAbsolutePath().normalize();
  }

  private static void need(boolean present, String otherwise) {
    if (!present && Boolean.getBoolean("pixelwire.noSkips")) {
      fail(otherwise);
    }
    assumeTrue(present, otherwise);
  }
}
