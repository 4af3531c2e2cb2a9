package dev.pixelwire.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A built checkout on one JDK. Each job on it is a process of its own. */
record Checkout(Path top, Path jdk) {
  static final Path THIS = Path.of("");

  private static final String JAR = "harness/target/pixelwire.jar";
  private static final String LAUNCHER = "harness/src/dist/bin/pixelwire";

  /** What a command printed, and how long its whole process took. */
  record Result(String output, double seconds) {}

  /** A class of the benchmark that is running. It ends when its standard input does. */
  record Program(Process process, BufferedReader output) implements Closeable {
    /** Gives it a byte to read. */
    void prompt() throws IOException {
      process.getOutputStream().write(0);
      process.getOutputStream().flush();
    }

    /** Waits for its next line of figures. */
    double[] figures() throws IOException {
      StringBuilder other = new StringBuilder();
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.matches("[0-9][0-9.E -]*")) {
          return Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
        }
        other.append(line).append('\n');
      }
      throw new IOException("a benchmark ended unexpectedly:\n" + other);
    }

    @Override
    public void close() throws IOException {
      process.getOutputStream().close();
    }
  }

  static boolean isBuilt(Path top) {
    return Files.exists(top.resolve(JAR));
  }

  /** Returns the JDKs with these homes, this one if there are none, or none if one is no JDK. */
  static List<Path> jdks(List<String> homes) {
    List<Path> jdks =
        (homes.isEmpty() ? List.of(System.getProperty("java.home")) : homes)
            .stream().map(Path::of).toList();
    return jdks.stream().allMatch(jdk -> Files.exists(jdk.resolve("bin/java"))) ? jdks : List.of();
  }

  String jdkName() throws IOException, InterruptedException {
    return "JDK "
        + execute(0, List.of(jdk + "/bin/java", "--version")).output().split("\\s+", -1)[1];
  }

  /** Runs a command through the checkout's own launcher, whose JVM options count too. */
  Result pixelwire(int status, String words, String... files)
      throws IOException, InterruptedException {
    Path absolute = top.toAbsolutePath();
    List<String> command = new ArrayList<>();
    command.addAll(List.of("env", "PIXELWIRE_JAR=" + absolute.resolve(JAR)));
    command.addAll(List.of("sh", absolute.resolve(LAUNCHER).toString()));
    command.addAll(List.of(words.split(" ")));
    command.addAll(List.of(files));
    return execute(status, command);
  }

  /** Starts a class of the benchmark on the checkout's library. */
  Program start(Class<?> main, String... arguments) throws IOException {
    // The checkout's jar comes first, so its classes hide those in the benchmark's own.
    String classes = top.resolve(JAR) + File.pathSeparator + System.getProperty("java.class.path");
    List<String> command = new ArrayList<>();
    command.addAll(List.of(jdk + "/bin/java", "--add-modules=jdk.incubator.vector"));
    command.addAll(List.of("-XX:+UseSerialGC", "-cp", classes, main.getName()));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new Program(process, process.inputReader(UTF_8));
  }

  private Result execute(int status, List<String> command)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", jdk.toString());
    long start = System.nanoTime();
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != status) {
      throw new IOException(String.join(" ", command) + " ended unexpectedly:\n" + output);
    }
    return new Result(output, (double) (System.nanoTime() - start) / 1e9);
  }
}
