package dev.pixelwire.bench;

import dev.pixelwire.core.KernelSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Measures two threads against one, and AUTO against the better kernel set, as Markdown. */
final class Scaling {
  /** Long enough for the start and the JIT compiler, which no thread shortens, to matter little. */
  private static final int VERIFIED_FRAMES = 3000;

  private Scaling() {}

  /** Returns the exit status. */
  static int run(List<String> arguments) throws IOException, InterruptedException {
    List<Path> jdks = Checkout.jdks(arguments);
    if (jdks.isEmpty() || !Checkout.isBuilt(Checkout.THIS)) {
      System.err.println("usage: java -jar benchmarks.jar scaling [JDK...]");
      System.err.println("  Run it at the top of a checkout that has been built.");
      System.err.println("  JDK  a JDK's home folder; by default that of this one");
      return 2;
    }
    Ratios threads = new Ratios("one thread", "two");
    Ratios auto = new Ratios("better set", "AUTO");
    for (Path home : jdks) {
      Checkout checkout = new Checkout(Checkout.THIS, home);
      String jdk = checkout.jdkName();
      System.err.println("measuring on " + jdk);
      checkout.pixelwire(0, "--version"); // The first start makes the launcher's class archive.
      for (String panel : List.of(Comparison.DP, Comparison.LVDS)) {
        String verify = "verify --panel " + panel + " --frames " + VERIFIED_FRAMES;
        for (int count = 1; count <= 2; count++) {
          double seconds = checkout.pixelwire(0, verify + " --threads " + count).seconds();
          threads.add("`" + verify + "`, s", jdk, count - 1, seconds);
        }
        for (KernelSet set : KernelSet.values()) {
          double[] seconds;
          try (Checkout.Program timer = checkout.start(ColdTimer.class, panel, set.name())) {
            seconds = timer.figures();
          }
          for (int i = 0; i < seconds.length; i++) {
            String job = panel + ", up to frame " + ColdTimer.FRAMES.get(i) + ", s";
            auto.add(job, jdk, set == KernelSet.AUTO ? 1 : 0, seconds[i]);
          }
        }
      }
    }
    System.out.printf("%s%n%s", threads.markdown(), auto.markdown());
    return 0;
  }
}
