package dev.pixelwire.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.Polarity;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.harness.Cli;
import dev.pixelwire.harness.format.image.PictureShape;
import dev.pixelwire.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A short run is mostly the loading of classes, so some costly ones are kept out of it. */
class StartTest {
  @TempDir Path folder;

  /** ObjectMethods makes a record's own equals and hashCode, which no class archive can hold. */
  @ParameterizedTest
  @ValueSource(strings = {"lm240wu8", "lm215wf3"})
  void aPassingCheckLoadsNothingCostly(String panel) throws IOException {
    assumeTrue(Runtime.version().feature() == 17, "later JDKs use records themselves");
    Path dump = folder.resolve("a.vcd");
    Cli.run("encode", "--panel", panel, "--timing", Cli.TINY, "-o", dump);
    Files.delete(folder.resolve("a.vcd.json"));
    Run run =
        Run.of(
            new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "check",
                dump.toString(),
                "--panel=" + panel,
                "--timing=" + Cli.TINY,
                "--expect=pattern:noise"));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out().lines().toList())
        .anyMatch(line -> line.contains(".CheckJob "))
        .noneMatch(line -> line.contains(".ObjectMethods ") || line.contains(" java.sql."));
  }

  private static List<Object> oneApart() {
    AxisTiming axis = new AxisTiming(1, 1, 1, 1, Polarity.POSITIVE);
    AxisTiming other = new AxisTiming(2, 1, 1, 1, Polarity.POSITIVE);
    return List.of(
        axis,
        other,
        new AxisTiming(1, 2, 1, 1, Polarity.POSITIVE),
        new AxisTiming(1, 1, 2, 1, Polarity.POSITIVE),
        new AxisTiming(1, 1, 1, 2, Polarity.POSITIVE),
        new AxisTiming(1, 1, 1, 1, Polarity.NEGATIVE),
        new VideoTiming(1, axis, axis),
        new VideoTiming(2, axis, axis),
        new VideoTiming(1, other, axis),
        new VideoTiming(1, axis, other),
        new PictureShape(1, 1, 8),
        new PictureShape(2, 1, 8),
        new PictureShape(1, 2, 8),
        new PictureShape(1, 1, 6));
  }

  @Test
  void anEqualsThatIsWrittenOutComparesEveryComponent() {
    List<Object> values = oneApart();
    for (int i = 0; i < values.size(); i++) {
      Object copy = oneApart().get(i);
      assertThat(values.stream().filter(copy::equals)).singleElement().isSameAs(values.get(i));
      assertThat(copy).hasSameHashCodeAs(values.get(i));
    }
  }
}
