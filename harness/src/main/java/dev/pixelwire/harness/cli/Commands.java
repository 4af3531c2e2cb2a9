package dev.pixelwire.harness.cli;

import dev.pixelwire.harness.io.Names;
import dev.pixelwire.harness.io.Table;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The list of commands. Only the one that is asked for is loaded, since each costs start-up time.
 */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "panels",
          "verify",
          "encode",
          "decode",
          "check",
          "inspect",
          "pattern",
          "symptoms",
          "margin",
          "testbench",
          "timing",
          "aux",
          "power");

  static {
    // No option has such a type, and loading them takes a twentieth of a short run.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time).*");
  }

  private Commands() {}

  /** Returns the parser of a new command. */
  static CommandLine named(String typed) {
    String name = Names.choose("command", typed, NAMES, each -> each);
    return parser(name).setCommandName("pixelwire " + name);
  }

  private static CommandLine parser(String name) {
    return new CommandLine(command(name))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setOverwrittenOptionsAllowed(true)
        .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF));
  }

  private static Subcommand command(String name) {
    return switch (name) {
      case "panels" -> new PanelsCommand();
      case "verify" -> new VerifyCommand();
      case "encode" -> new EncodeCommand();
      case "decode" -> new DecodeCommand();
      case "check" -> new CheckCommand();
      case "inspect" -> new InspectCommand();
      case "pattern" -> new PatternCommand();
      case "symptoms" -> new SymptomsCommand();
      case "margin" -> new MarginCommand();
      case "testbench" -> new TestbenchCommand();
      case "timing" -> new TimingCommand();
      case "aux" -> new AuxCommand();
      case "power" -> new PowerCommand();
      default -> throw new IllegalStateException("no class for the command " + name);
    };
  }

  /** Returns the help that lists the commands. */
  static String overview() {
    Table table = new Table();
    for (String name : NAMES) {
      String description = parser(name).getCommandSpec().usageMessage().description()[0];
      table.row("  " + name, description.split("(?<=\\.) ", 2)[0]);
    }
    table.row("  completion", "Print the script for bash and zsh completion.");
    return """
        Usage: pixelwire COMMAND [OPTIONS]
        A bit-level emulator of 7:1 LVDS and DisplayPort display links.

        %s

        pixelwire COMMAND --help lists a command's options, and --version tells the version.
        Exit status: 0 good; 1 the stream or the link failed; 2 wrong call or unreadable input.

        Example:
          pixelwire verify --panel lm240wu8
        """
        .formatted(table);
  }

  /** Returns the completion script. */
  static String completion() {
    CommandLine top = new CommandLine(CommandSpec.create().name("pixelwire"));
    NAMES.forEach(name -> top.addSubcommand(name, parser(name)));
    return AutoComplete.bash("pixelwire", top);
  }
}
