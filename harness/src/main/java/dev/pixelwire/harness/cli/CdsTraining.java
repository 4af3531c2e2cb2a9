package dev.pixelwire.harness.cli;

import dev.pixelwire.harness.panel.spec.PanelFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the common commands on a tiny mode, so that the JVM loads their classes. The launcher has it
 * write them to a class-data archive, from which later runs start.
 */
public final class CdsTraining {
  private static final String TINY = "25 64 70 78 88 24 26 29 33";

  private CdsTraining() {}

  /** Takes no arguments, and leaves no file. */
  public static void main(String[] arguments) {
    try {
      Utf8Restart.run(arguments);
      PanelFiles.warmUp("");
      Path folder = Files.createTempDirectory("pixelwire");
      for (String panel : List.of("lm240wu8", "lm215wf3")) {
        String picture = folder.resolve("a.png").toString();
        run("verify", "--panel", panel, "--timing", TINY, "--json");
        for (String name : List.of("a.hex", "a.vcd")) {
          String stream = folder.resolve(name).toString();
          run("encode", "--panel", panel, "--timing", TINY, "-o", stream);
          run("decode", stream, "-o", picture);
          run("check", "--panel", panel, "--timing", TINY, stream, "--expect", picture);
          run("inspect", stream);
          Files.delete(Path.of(stream + ".json")); // A simulator's dump has no manifest.
          run("check", stream, "--link", panel.equals("lm240wu8") ? "lvds" : "dp");
        }
        // A failing check, with its diagnosis and its report.
        String faulty = folder.resolve("b.vcd").toString();
        String page = folder.resolve("b.html").toString();
        run("encode", "--panel", panel, "--timing", TINY, "--fault", "invert:lane=1", "-o", faulty);
        run("check", faulty, "--report", page);
      }
      run("check", "--help");
      run("panels");
      run("timing", "1080p60");
      try (Stream<Path> files = Files.list(folder)) {
        files.forEach(file -> file.toFile().delete());
      }
      Files.delete(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void run(String... arguments) {
    Main.run(
        arguments,
        InputStream.nullInputStream(),
        OutputStream.nullOutputStream(),
        OutputStream.nullOutputStream());
  }
}
