package dev.pixelwire.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Measures a release and this checkout in turn, on each JDK, and prints the ratios as Markdown. */
final class Comparison {
  static final String LVDS = "lm240wu8";
  static final String DP = "lm270wq1";

  private static final String QUICK = "--quick";
  private static final int TURNS = 20;

  private final Ratios table = new Ratios("release", "now");
  private final Path release;

  private Comparison(Path release) {
    this.release = release;
  }

  /** Returns the exit status. */
  static int run(List<String> arguments) throws IOException, InterruptedException {
    List<String> paths = arguments.stream().filter(one -> !one.equals(QUICK)).toList();
    List<Path> jdks = Checkout.jdks(paths.stream().skip(1).toList());
    if (paths.isEmpty()
        || jdks.isEmpty()
        || !Checkout.isBuilt(Checkout.THIS)
        || !Checkout.isBuilt(Path.of(paths.get(0)))) {
      System.err.println("usage: java -jar benchmarks.jar compare [--quick] RELEASE [JDK...]");
      System.err.println("  Run it at the top of a checkout that has been built.");
      System.err.println("  --quick  one round, not the best of three");
      System.err.println("  RELEASE  another built checkout, as .ci/baseline makes one");
      System.err.println("  JDK      a JDK's home folder; by default that of this one");
      return 2;
    }
    Comparison comparison = new Comparison(Path.of(paths.get(0)));
    comparison.measure(jdks, arguments.contains(QUICK) ? 1 : 3);
    System.out.printf(
        "%s, %s cores.%n%n%s",
        Suite.processor(), Runtime.getRuntime().availableProcessors(), comparison.table.markdown());
    return 0;
  }

  private void measure(List<Path> jdks, int rounds) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("pixelwire-bench");
    Path dump = folder.resolve("wrong-mapping.vcd");
    Path manifest = folder.resolve(dump.getFileName() + ".json");
    try {
      String encode = "encode --panel " + LVDS + " --mapping jeida-24 --frames 2 -o";
      new Checkout(release, jdks.get(0)).pixelwire(0, encode, dump.toString());
      Files.delete(manifest); // A simulator's dump has none.
      for (int round = 0; round < rounds; round++) {
        for (Path jdk : jdks) {
          measure(List.of(new Checkout(release, jdk), new Checkout(Checkout.THIS, jdk)), dump);
        }
      }
    } finally {
      for (Path file : List.of(dump, manifest, folder)) {
        Files.deleteIfExists(file);
      }
    }
  }

  private void measure(List<Checkout> sides, Path dump) throws IOException, InterruptedException {
    String jdk = sides.get(0).jdkName();
    System.err.println("measuring on " + jdk);
    measureFrames(sides, jdk, "DisplayPort", DP);
    measureFrames(sides, jdk, "LVDS", LVDS);
    for (Checkout side : sides) {
      side.pixelwire(0, "--version"); // The first start makes the launcher's class archive.
    }
    for (String panel : List.of(DP, LVDS)) {
      String verify = "verify --panel " + panel + " --frames 600";
      for (int side = 0; side < 2; side++) {
        table.add("`" + verify + "`, s", jdk, side, sides.get(side).pixelwire(0, verify).seconds());
      }
    }
    for (int side = 0; side < 2; side++) {
      String check = "check --expect pattern:noise --panel " + LVDS;
      Checkout.Result result = sides.get(side).pixelwire(1, check, dump.toString());
      if (!result.output().contains("is jeida-24, not vesa-24")) {
        throw new IOException("the check did not name the wrong mapping");
      }
      table.add("failing `check` of a VCD of two WUXGA frames, s", jdk, side, result.seconds());
    }
  }

  /**
   * The sides take short turns, since the speed of a shared machine's memory changes by the second.
   */
  private void measureFrames(List<Checkout> sides, String jdk, String link, String panel)
      throws IOException {
    double[][] millis = new double[2][];
    try (Checkout.Program first = sides.get(0).start(FrameTimer.class, panel);
        Checkout.Program second = sides.get(1).start(FrameTimer.class, panel)) {
      for (int turn = 0; turn < 2 * TURNS; turn++) {
        Checkout.Program timer = turn % 2 == 0 ? first : second;
        timer.prompt();
        millis[turn % 2] = timer.figures();
      }
    }
    for (int side = 0; side < 2; side++) {
      table.add(link + " transmit, ms a frame", jdk, side, millis[side][0]);
      table.add(link + " receive, ms a frame", jdk, side, millis[side][1]);
    }
  }
}
