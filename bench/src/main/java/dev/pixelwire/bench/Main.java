package dev.pixelwire.bench;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Prints Markdown for {@code table}, {@code compare} and {@code scaling}; else it is JMH. */
public final class Main {
  private Main() {}

  /** Runs the benchmarks. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    List<String> rest = Stream.of(arguments).skip(1).toList();
    switch (arguments.length == 0 ? "" : arguments[0]) {
      case "table" -> System.exit(Suite.run(rest));
      case "compare" -> System.exit(Comparison.run(rest));
      case "scaling" -> System.exit(Scaling.run(rest));
      default -> org.openjdk.jmh.Main.main(arguments);
    }
  }
}
