package dev.pixelwire.harness.cli;

import dev.pixelwire.harness.io.ClosedPipeException;
import dev.pixelwire.harness.io.Json;
import dev.pixelwire.harness.io.Names;
import dev.pixelwire.harness.panel.spec.PanelFiles;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The command line: picks the command, and turns whatever goes wrong into a message and a status.
 */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT); // For picocli.
    System.setProperty("java.awt.headless", "true"); // Or ImageIO may look for a display.
    OptionalInt restarted = Utf8Restart.run(arguments);
    if (restarted.isPresent()) {
      System.exit(restarted.getAsInt());
    }
    int panelAt = List.of(arguments).indexOf("--panel") + 1;
    if (panelAt > 0 && panelAt < arguments.length) {
      PanelFiles.warmUp(arguments[panelAt]);
    }
    System.exit(
        run(
            Utf8Restart.arguments(arguments),
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            System.err));
  }

  /** Runs one command on the given standard streams and returns its exit status. */
  public static int run(String[] arguments, InputStream in, OutputStream out, OutputStream err) {
    Terminal io = new Terminal(in, out, err);
    String problem;
    try (io) {
      int status = dispatch(io, List.of(arguments));
      io.requireResultsWritten();
      return status;
    } catch (ClosedPipeException e) {
      return Subcommand.GOOD;
    } catch (ParameterException e) {
      problem = explain(e);
    } catch (InvalidPathException e) {
      problem =
          e.getMessage()
              + (Utf8Restart.isUtf8() ? "" : "; set a UTF-8 locale, as in LC_ALL=C.UTF-8");
    } catch (IllegalArgumentException e) {
      problem = e.getMessage();
    } catch (OutOfMemoryError e) {
      problem =
          "out of memory with a heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; JAVA_OPTS=-Xmx4g gives more";
    } catch (RuntimeException | StackOverflowError e) {
      StackTraceElement[] trace = e.getStackTrace();
      problem =
          "a fault in pixelwire, please report it: "
              + e
              + (trace.length == 0 ? "" : " in " + trace[0]);
    }
    io.err().println("error: " + problem);
    if (List.of(arguments).contains("--json")) {
      io.out().println(new Json().put("ok", false).put("error", problem));
    }
    return Subcommand.WRONG_CALL;
  }

  private static int dispatch(Terminal io, List<String> arguments) {
    if (arguments.isEmpty()) {
      io.err().print(Commands.overview());
      return Subcommand.WRONG_CALL;
    }
    String first = arguments.get(0);
    List<String> rest = arguments.subList(1, arguments.size());
    switch (first) {
      case "-h", "--help", "help" ->
          io.out()
              .print(
                  rest.isEmpty()
                      ? Commands.overview()
                      : Commands.named(rest.get(0)).getUsageMessage());
      case "-V", "--version" ->
          io.out()
              .println(
                  "pixelwire "
                      + Objects.requireNonNullElse(
                          Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
      case "completion" -> io.out().print(Commands.completion());
      default -> {
        CommandLine line = Commands.named(first);
        line.parseArgs(rest.toArray(String[]::new));
        if (!line.isUsageHelpRequested()) {
          return line.<Subcommand>getCommand().run(io);
        }
        io.out().println(line.getUsageMessage().stripTrailing());
      }
    }
    return Subcommand.GOOD;
  }

  private static String explain(ParameterException wrong) {
    CommandLine line = wrong.getCommandLine();
    String guess = "";
    if (wrong instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      String typed = unmatched.getUnmatched().get(0).split("=", 2)[0];
      guess =
          Names.nearest(typed, line.getCommandSpec().optionsMap().keySet())
              .map(name -> "; did you mean " + name + "?")
              .orElse("");
    }
    return wrong.getMessage()
        + guess
        + " (see: "
        + line.getCommandSpec().qualifiedName()
        + " --help)";
  }
}
