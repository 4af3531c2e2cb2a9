package dev.pixelwire.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** What a program printed, and its exit status. */
public record Run(int status, String out, String err) {
  /** Runs a program to its end, with no standard input. Gives up after five minutes. */
  public static Run of(Object... command) {
    return of(new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList()));
  }

  /** Runs a prepared program to its end. */
  public static Run of(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile("run", ".out");
      Path err = Files.createTempFile("run", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        process.getOutputStream().close();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
          throw new AssertionError(builder.command() + " did not end");
        }
        return new Run(process.exitValue(), text(out), text(err));
      } finally {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
