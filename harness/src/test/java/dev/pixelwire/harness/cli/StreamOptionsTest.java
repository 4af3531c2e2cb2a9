package dev.pixelwire.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.harness.Cli;
import dev.pixelwire.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The layout options, from encode to check. */
class StreamOptionsTest {
  private static final String LVDS = "--link lvds --mapping jeida-24 --ports 2";
  private static final String DP = "--link dp --lanes 2 --rate rbr";

  @TempDir Path folder;

  private static List<String> words(String options) {
    return List.of(options.split(" "));
  }

  private Path encode(String name, String options) {
    Path stream = folder.resolve(name);
    Run run = Cli.run("encode", words(options), "--timing", Cli.TINY, "-o", stream);
    assertThat(run.status()).as(run.err()).isZero();
    return stream;
  }

  private static void assertPasses(Object... arguments) {
    Run run = Cli.run("check", List.of(arguments), "--expect", "pattern:noise");
    assertThat(run.status()).as(run.out() + run.err()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "s.mem.gz," + LVDS + " --chip-order",
    "s.hex," + LVDS + " --symbols-per-word 4 --bit-order lsb-first --bit-slip 9",
    "s.bin," + LVDS + " --level bits --bit-slip 3 --lane-files",
    "s.dat," + DP + " --format bin --symbols-per-word 2 --bit-order msb-first --bit-slip 19",
    "s.hex," + DP + " --level plain --symbols-per-word 4 --lane-files",
    "s.mem," + DP + " --level bits",
  })
  void aLayoutReadsBackByItsManifestOrByTheSameOptions(String name, String options)
      throws IOException {
    Path stream = encode(name, options);
    assertPasses(stream);
    Files.delete(Path.of(stream + ".json"));
    Run run = Cli.run("check", words(options), stream, "--expect", "pattern:noise");
    assertThat(run.status()).as(run.out() + run.err()).isZero();
  }

  @Test
  void anOptionOverridesTheManifest() throws IOException {
    Path stream = encode("s.hex", DP + " --symbols-per-word 2");
    Files.write(stream, Files.readAllBytes(encode("other.hex", DP + " --level sym9")));
    assertThat(Cli.run("check", stream).status()).isEqualTo(2);
    assertPasses(stream, "--level", "sym9", "--symbols-per-word", 1);
  }

  @Test
  void pixelVectorsReadBack() throws IOException {
    Path pixels = folder.resolve("pixels.mem");
    assertThat(
            Cli.run(
                    "encode",
                    words(LVDS),
                    "--timing",
                    Cli.TINY,
                    "-o",
                    folder.resolve("s.hex"),
                    "--pixels",
                    pixels)
                .status())
        .isZero();
    assertPasses(pixels);
    assertPasses(
        Files.copy(pixels, folder.resolve("mine.txt")),
        "--link",
        "dp",
        "--bpc",
        8,
        "--pixel-vectors");
  }

  @Test
  void aWindowThatWouldBeIgnoredIsRefused() {
    Run run =
        Cli.run(
            "encode",
            words(DP),
            "--timing",
            Cli.TINY,
            "--lines",
            "1:2",
            "-o",
            folder.resolve("s.hex"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--lines is for a VCD or a listing");
    assertThat(folder).isEmptyDirectory();
  }
}
