package dev.pixelwire.harness.fuzz;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pixelwire.harness.Cli;
import dev.pixelwire.testing.Run;
import java.util.List;
import java.util.stream.Stream;

/** Any dump through {@code inspect}, and through {@code check} with its diagnosis. */
public final class AnalyzerFuzz {
  private static final String SMALL = "25 24 26 28 32 4 5 6 7";

  private AnalyzerFuzz() {}

  /** Fails if a command ends in anything but a verdict or a refusal. */
  public static void fuzzerTestOneInput(byte[] dump) {
    String link = dump.length > 3 && dump[3] == '\n' ? "--link=dp" : "--link=lvds";
    for (Run run :
        List.of(
            Cli.pipe(dump, "inspect", "-"),
            Cli.pipe(dump, "check", link, "-", "--expect=pattern:noise"))) {
      if (run.err().contains("a fault in pixelwire") || run.err().contains("out of memory")) {
        throw new AssertionError(run.err());
      }
    }
  }

  /** Returns a small stream of each link. */
  public static List<byte[]> seeds() {
    return Stream.of("--ports=1", "--lanes=1")
        .map(
            link ->
                Cli.run("encode", link, "--timing", SMALL, "--frames=2", "-o", "-")
                    .out()
                    .getBytes(US_ASCII))
        .toList();
  }
}
