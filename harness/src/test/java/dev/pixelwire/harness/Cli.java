package dev.pixelwire.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pixelwire.harness.cli.Main;
import dev.pixelwire.testing.Run;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Stream;

/** Runs the command line inside the test's JVM. A collection stands for its elements. */
public final class Cli {
  /** The timing of {@code Fixtures.TINY}. */
  public static final String TINY = "25 64 70 78 88 24 26 29 33 +hsync -vsync";

  private Cli() {}

  /** Runs a command with empty standard input. */
  public static Run run(Object... arguments) {
    return pipe(new byte[0], arguments);
  }

  /** Runs a command with these bytes on standard input. */
  public static Run pipe(byte[] stdin, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words =
        Arrays.stream(arguments)
            .flatMap(each -> each instanceof Collection<?> many ? many.stream() : Stream.of(each))
            .map(Object::toString)
            .toArray(String[]::new);
    int status = Main.run(words, new ByteArrayInputStream(stdin), out, err);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
