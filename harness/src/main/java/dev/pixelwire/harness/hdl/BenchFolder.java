package dev.pixelwire.harness.hdl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pixelwire.harness.io.BadInputException;
import dev.pixelwire.harness.io.Input;
import dev.pixelwire.harness.io.Io;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * A bench's folder, which may be written again without loss. A ledger holds the checksum of each
 * text file as it was written, which tells a user's edits from an earlier bench.
 *
 * <p>An edited file stays if nothing in it is to change. Otherwise a design stays and the new text
 * goes beside it, while the bench's own files, which must match the vectors, are moved aside.
 */
final class BenchFolder {
  static final String DESIGN = "dut/";
  static final String EXAMPLE = "example/";

  private static final String LEDGER = ".pixelwire-bench";
  private static final int MAX_LEDGER_BYTES = 1 << 24;

  /** Stands for a checksum where a file is data, which is replaced whatever it holds. */
  private static final String DATA = "data";

  /** A name cannot lead out of the folder. */
  private static final Pattern ENTRY = Pattern.compile("(\\w+) ((?:\\w+/)?\\w[\\w.]*)");

  private final Io io;
  private final Path root;
  private final Map<String, String> before = new TreeMap<>();
  private final Map<String, String> after = new TreeMap<>();

  /** Reads the ledger, and refuses a folder that is in use for something else. */
  BenchFolder(Io io, String name) {
    if (name.equals(Io.STANDARD) || name.isEmpty()) {
      throw new BadInputException("a bench is several files: -o needs the name of a folder");
    }
    this.io = io;
    this.root = Path.of(name);
    Path ledger = root.resolve(LEDGER);
    if (Files.exists(ledger)) {
      String text = Input.of(ledger.toString()).readText("a ledger", MAX_LEDGER_BYTES);
      text.lines()
          .map(ENTRY::matcher)
          .filter(Matcher::matches)
          .forEach(entry -> before.put(entry.group(2), entry.group(1)));
    } else if (Stream.of("GNUmakefile", "makefile", "Makefile").anyMatch(this::exists)) {
      throw new BadInputException(
          name + " has a Makefile that is not a bench's; give -o a folder of its own");
    }
  }

  /** Returns the path for a vector file or a picture. */
  String data(String name) {
    if (exists(name) && !before.containsKey(name)) {
      moveAside(name);
    }
    after.put(name, DATA);
    return prepared(name);
  }

  /** Writes the text files, removes what only the earlier bench needed, and writes the ledger. */
  void finish(Map<String, String> files, String wrapper) {
    List<String> others = designFiles().stream().filter(name -> !name.equals(wrapper)).toList();
    boolean deleted = before.containsKey(wrapper) && !exists(wrapper) && !others.isEmpty();
    files.forEach(
        (name, text) -> {
          if (deleted && name.equals(wrapper)) {
            after.put(name, checksum(text));
          } else {
            write(name, text);
          }
        });
    before.forEach(this::removeIfUnused);
    List<String> own = others.stream().filter(this::exists).toList();
    if (!own.isEmpty() && checksumOf(wrapper).equals(checksum(files.getOrDefault(wrapper, "")))) {
      io.warn(
          root.resolve(wrapper) + " holds the example, so the bench does not test " + own.get(0));
    }
    StringBuilder ledger = new StringBuilder("# What pixelwire testbench wrote here.\n");
    after.forEach((name, sum) -> ledger.append(sum).append(' ').append(name).append('\n'));
    io.writeText(prepared(LEDGER), ledger.toString());
  }

  private void write(String name, String text) {
    String wanted = checksum(text);
    String found = checksumOf(name);
    String written = before.getOrDefault(name, "");
    Path path = root.resolve(name);
    after.put(name, wanted);
    if (exists(name) && !found.equals(wanted) && !found.equals(written)) {
      if (wanted.equals(written)) {
        io.note("kept your " + path);
        return;
      }
      if (name.startsWith(DESIGN) || name.startsWith(EXAMPLE)) {
        io.warn("kept your " + path + "; this bench's own version is " + path + ".new");
        io.writeText(path + ".new", text);
        return;
      }
      moveAside(name);
    }
    io.writeText(prepared(name), text);
  }

  private void moveAside(String name) {
    String aside = name + ".old";
    for (int number = 2; exists(aside); number++) {
      aside = name + ".old" + number;
    }
    try {
      Files.move(root.resolve(name), root.resolve(aside));
    } catch (IOException e) {
      throw BadInputException.cannot("write", root.resolve(aside).toString(), e);
    }
    io.warn("%s had to change; yours is now %s".formatted(root.resolve(name), root.resolve(aside)));
  }

  private void removeIfUnused(String name, String written) {
    if (after.containsKey(name) || !(written.equals(DATA) || written.equals(checksumOf(name)))) {
      return;
    }
    try {
      Files.deleteIfExists(root.resolve(name));
    } catch (IOException e) {
      throw BadInputException.cannot("write", root.resolve(name).toString(), e);
    }
  }

  private List<String> designFiles() {
    if (!Files.isDirectory(root.resolve(DESIGN))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(root.resolve(DESIGN))) {
      return files
          .map(file -> DESIGN + file.getFileName())
          .filter(name -> name.matches("(?s).*\\.(s?v|vhdl?)"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw BadInputException.cannot("read", root.resolve(DESIGN).toString(), e);
    }
  }

  /** Makes the folders that a file is to lie in, and returns its path. */
  private String prepared(String name) {
    Path path = root.resolve(name);
    try {
      Path folder = root.resolve(name.substring(0, name.indexOf('/') + 1));
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (FileAlreadyExistsException e) {
      throw new BadInputException("cannot write " + path + ": " + e.getFile() + " is not a folder");
    } catch (IOException e) {
      throw BadInputException.cannot("write", path.toString(), e);
    }
    return path.toString();
  }

  private boolean exists(String name) {
    return Files.exists(root.resolve(name));
  }

  private String checksumOf(String name) {
    try {
      return exists(name) ? checksum(Files.readAllBytes(root.resolve(name))) : "absent";
    } catch (IOException e) {
      throw BadInputException.cannot("read", root.resolve(name).toString(), e);
    }
  }

  private static String checksum(String text) {
    return checksum(text.getBytes(UTF_8));
  }

  private static String checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return Long.toHexString(crc.getValue());
  }
}
