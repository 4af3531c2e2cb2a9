package dev.pixelwire.bench;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the suite and prints its table if the first argument is {@code table}; else it is JMH. */
public final class Main {
  private Main() {}

  /** Runs the benchmarks. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    if (arguments.length > 0 && arguments[0].equals("table")) {
      System.exit(Suite.run(List.of(arguments).subList(1, arguments.length)));
    }
    org.openjdk.jmh.Main.main(arguments);
  }
}
