package dev.pixelwire.harness.panel.spec;

import dev.pixelwire.harness.io.BadInputException;
import java.util.HashMap;
import java.util.Map;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Parses TOML, and turns the parser's complaints into errors that name the line. */
final class TomlText {
  /** By text. A process parses one at most ahead of its use. */
  private static final Map<String, TomlParseResult> AHEAD = new HashMap<>();

  private TomlText() {}

  static synchronized void parseAhead(String file, String text) {
    AHEAD.put(text, parse(file, text));
  }

  /** One parse at a time: two threads could deadlock as they initialise the parser's classes. */
  static synchronized TomlParseResult parse(String file, String text) {
    TomlParseResult result;
    try {
      result = AHEAD.containsKey(text) ? AHEAD.get(text) : Toml.parse(text);
    } catch (StackOverflowError e) {
      throw new BadInputException(file + " has brackets that are nested far too deeply");
    } catch (RuntimeException | AssertionError e) {
      // After some syntax errors the parser trips over the tree that it has repaired.
      throw new BadInputException(file + " is not valid TOML");
    }
    if (result.hasErrors()) {
      TomlParseError error = result.errors().get(0);
      int line = error.position().line();
      String source = text.lines().skip(line - 1L).findFirst().orElse("");
      boolean bareUnit = source.matches(".*=\\s*+[-+]?[\\d./]++\\s*+[a-zA-Z].*+");
      throw BadInputException.at(
          file,
          line,
          "not valid TOML: "
              + printable(String.valueOf(error.getMessage()))
              + (bareUnit ? "; a figure and its unit go in quotes, as in \"154 MHz\"" : ""));
    }
    return result;
  }

  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
