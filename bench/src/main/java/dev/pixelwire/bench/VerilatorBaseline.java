package dev.pixelwire.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.VideoTiming;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Times the HDL kit's example LVDS transmitter under Verilator. The design runs alone, from memory
 * to memory: the kit's testbench would add its text files and its PLL model to the figure.
 */
final class VerilatorBaseline {
  private static final String EXAMPLES = "/dev/pixelwire/harness/hdl/sv/example/";
  private static final List<String> SOURCES =
      List.of(
          EXAMPLES + "example_lvds_pkg.sv",
          EXAMPLES + "example_lvds_mapper.sv",
          EXAMPLES + "example_serializer.sv",
          EXAMPLES + "example_lvds_tx.sv",
          "lvds_tx_main.cpp");
  private static final String BUILD =
      "verilator --cc --exe --build -j 2 -O3 -MAKEFLAGS OPT_FAST=-O2"
          + " --top-module example_lvds_tx -GPORTS=2 -o sim";

  private VerilatorBaseline() {}

  /** Returns the best time for a frame, or nothing, with a note, if Verilator is not installed. */
  static OptionalDouble millisPerFrame(VideoTiming timing)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("pixelwire-bench");
    try {
      try {
        run(folder, List.of("verilator", "--version"));
      } catch (IOException absent) {
        System.err.println("note: Verilator does not run here, so its baseline is left out");
        return OptionalDouble.empty();
      }
      List<String> build = new ArrayList<>(List.of(BUILD.split(" ")));
      for (String source : SOURCES) {
        build.add(extract(source, folder));
      }
      run(folder, build);
      List<String> simulate = new ArrayList<>(List.of(folder.resolve("obj_dir/sim").toString()));
      for (AxisTiming axis : List.of(timing.horizontal(), timing.vertical())) {
        Stream.of(axis.active(), axis.frontPorch(), axis.sync(), axis.backPorch())
            .forEach(figure -> simulate.add(figure.toString()));
      }
      return OptionalDouble.of(Double.parseDouble(run(folder, simulate)));
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static String extract(String resource, Path folder) throws IOException {
    String name = resource.substring(resource.lastIndexOf('/') + 1);
    try (InputStream source = VerilatorBaseline.class.getResourceAsStream(resource)) {
      Files.copy(Objects.requireNonNull(source, resource), folder.resolve(name));
    }
    return name;
  }

  private static String run(Path folder, List<String> command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command.get(0) + " failed:\n" + output);
    }
    return output;
  }
}
