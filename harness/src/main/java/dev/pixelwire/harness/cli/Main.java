package dev.pixelwire.harness.cli;

import dev.pixelwire.harness.io.ClosedPipeException;
import dev.pixelwire.harness.io.Io;
import dev.pixelwire.harness.io.Names;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The command line. */
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "panels",
          "verify",
          "encode",
          "decode",
          "check",
          "inspect",
          "margin",
          "testbench",
          "timing",
          "aux",
          "power");

  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    System.exit(
        run(
            arguments,
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            System.err));
  }

  /** Runs one command on the given standard streams and returns its exit status. */
  public static int run(String[] arguments, InputStream in, OutputStream out, OutputStream err) {
    Io io = new Io(in, out, err);
    try (io) {
      String name = Names.choose("command", arguments[0], COMMANDS, command -> command);
      String type = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "Command";
      Subcommand command =
          Class.forName(Main.class.getPackageName() + "." + type)
              .asSubclass(Subcommand.class)
              .getDeclaredConstructor()
              .newInstance();
      CommandLine line = new CommandLine(command).setCaseInsensitiveEnumValuesAllowed(true);
      line.parseArgs(Arrays.copyOfRange(arguments, 1, arguments.length));
      if (command.help) {
        line.usage(io.out());
        return Subcommand.GOOD;
      }
      return command.run(io);
    } catch (ClosedPipeException e) {
      return Subcommand.GOOD;
    } catch (ParameterException | IllegalArgumentException | ReflectiveOperationException e) {
      io.err().println("error: " + e.getMessage());
      return Subcommand.WRONG_CALL;
    }
  }
}
