package dev.pixelwire.harness.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One command's standard streams and files. All files are opened through it, so that {@code -}
 * works everywhere and no output replaces an input.
 */
public final class Io implements AutoCloseable {
  /** The name that stands for standard input or output. */
  public static final String STANDARD = "-";

  private final InputStream stdin;
  private final OutputStream stdout;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Progress progress;
  private final Map<String, Input> inputs = new HashMap<>();
  private final Set<String> outputs = new HashSet<>();
  private final Set<Path> outputFiles = new HashSet<>();
  private @Nullable Output standard;

  /** Takes the three standard streams. They are never closed. */
  public Io(InputStream stdin, OutputStream stdout, OutputStream stderr) {
    this.stdin = stdin;
    this.stdout = stdout;
    this.out = new PrintWriter(stdout, true, UTF_8);
    this.err = new PrintWriter(stderr, true, UTF_8);
    this.progress =
        new Progress(System.err.equals(stderr) && standardErrorIsTerminal() ? err : null);
  }

  /** Returns where results go: standard output, or standard error once a file has taken that. */
  public PrintWriter out() {
    progress.close();
    return outputs.contains(STANDARD) ? err : out;
  }

  /** Returns standard error. */
  public PrintWriter err() {
    return err;
  }

  /** Returns the progress line, which shows only if standard error is a terminal. */
  public Progress progress() {
    return progress;
  }

  private static boolean standardErrorIsTerminal() {
    try {
      // Java asks only about input and output together; Linux names the device of each stream.
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return Boolean.getBoolean("pixelwire.terminal"); // Set by the launcher.
    }
  }

  /** Prints a warning on standard error. */
  public void warn(String message) {
    progress.close();
    err.println("warning: " + message);
  }

  /** Prints a remark on standard error. */
  public void note(String message) {
    progress.close();
    err.println("note: " + message);
  }

  /** Returns the input of that name; asking twice gives the same one. */
  public synchronized Input input(String name) {
    outputs.forEach(output -> refuseOverwrite(name, output));
    return inputs.computeIfAbsent(
        name, key -> key.equals(STANDARD) ? Input.ofPipe("standard input", stdin) : Input.of(key));
  }

  /** Starts an output. Nothing has its name until {@link Output#commit()}. */
  public synchronized Output output(String name) {
    inputs.keySet().forEach(input -> refuseOverwrite(input, name));
    if (name.equals(STANDARD)) {
      // Outputs may follow one another, as a pipe's pictures do, but two at once would be mixed.
      if (standard != null && !standard.isClosed()) {
        throw new BadInputException(
            "only one output can go to standard output; give the other a file");
      }
      outputs.add(name);
      standard = Output.toStandard(stdout);
      return standard;
    }
    Output output = Output.toFile(name);
    if (output.isFile() && !outputFiles.add(Path.of(name).toAbsolutePath().normalize())) {
      output.close();
      throw new BadInputException(
          name + " would be written twice; give each output a name of its own");
    }
    outputs.add(name);
    return output;
  }

  /** Writes a whole text file. */
  public void writeText(String name, String text) {
    try (Output output = output(name)) {
      byte[] bytes = text.getBytes(UTF_8);
      output.write(bytes, 0, bytes.length);
      output.commit();
    }
  }

  private static void refuseOverwrite(String input, String output) {
    if (input.equals(STANDARD) || output.equals(STANDARD)) {
      return;
    }
    Path from = Path.of(input);
    Path to = Path.of(output);
    try {
      if (Files.isRegularFile(from) && Files.exists(to) && Files.isSameFile(from, to)) {
        throw new BadInputException(output + " is also an input; give the output another name");
      }
    } catch (IOException e) {
      throw BadInputException.cannot("write", output, e);
    }
  }

  @Override
  public synchronized void close() {
    inputs.values().forEach(Input::release);
    progress.close();
    out.flush();
    err.flush();
  }
}
