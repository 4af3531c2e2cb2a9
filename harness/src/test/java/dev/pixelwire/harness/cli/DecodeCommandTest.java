package dev.pixelwire.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.Patterns;
import dev.pixelwire.harness.Cli;
import dev.pixelwire.testing.Fixtures;
import dev.pixelwire.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodeCommandTest {
  @TempDir Path folder;

  private Path encode(String name, Object... options) {
    Path file = folder.resolve(name);
    Run run = Cli.run("encode", "--timing", Cli.TINY, List.of(options), "-o", file);
    assertThat(run.status()).as(run.err()).isZero();
    return file;
  }

  private static byte[] noise(int number, int bpc) {
    return Fixtures.ppm(Patterns.noise(1).frame(number, 64, 24, bpc));
  }

  @ParameterizedTest
  @CsvSource({
    "a.hex.gz, --link=lvds --mapping=jeida-18 --ports=2, 6",
    "a.mem, --link=lvds --mapping=vesa-30 --level=bits, 10",
    "a.bin, --link=dp --lanes=2 --bpc=10 --level=sym9, 10",
    "a.vcd, --link=dp --lanes=1 --bpc=6 --framing=enhanced, 6",
    "a.hex, --link=dp --level=plain --scrambler=edp, 8"
  })
  void aManifestIsAllThatReadingNeeds(String name, String options, int bpc) {
    Path stream = encode(name, (Object[]) (options + " --frames=3").split(" "));
    assertThat(Cli.run("decode", stream, "-o", folder.resolve("f%02d.ppm")).status()).isZero();
    assertThat(folder.resolve("f02.ppm")).hasBinaryContent(noise(2, bpc));
    assertThat(Cli.run("decode", stream, "--frame=1", "-o", folder.resolve("one.ppm")).status())
        .isZero();
    assertThat(folder.resolve("one.ppm")).hasBinaryContent(noise(1, bpc));
  }

  @Test
  void aFrameThatIsNotThereIsAFailureAndLeavesNoFile() {
    Run run =
        Cli.run(
            "decode", encode("a.hex", "--link=lvds"), "--frame=1", "-o", folder.resolve("a.ppm"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("no frame 1: it holds 1 whole frame");
    assertThat(folder.resolve("a.ppm")).doesNotExist();
  }

  @Test
  void findingsAreWarningsWhenTheFrameIsThere() {
    Path stream = encode("a.hex", "--link=dp", "--fault=disparity:frame=0,line=3,x=8");
    Run run = Cli.run("decode", stream, "-o", folder.resolve("a.ppm"));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains("warning: 8b10b-disparity");
  }

  @ParameterizedTest
  @CsvSource({"--link=lvds, 88, ''", "--link=dp, 570.24, --width=64"})
  void aWindowOfThreeLinesGivesItsWholeLines(String link, double lineClocks, String standIn)
      throws IOException {
    List<String> rows = Files.readAllLines(encode("a.hex", link));
    Frame sent = Patterns.noise(1).frame(0, 64, 24, 8);
    // From half way through the pixels of picture line 5, so that lines 6 and 7 are whole.
    int from = (int) ((9 + 5.6) * lineClocks);
    Path window =
        Files.write(
            folder.resolve("window.hex"), rows.subList(from, from + (int) (3 * lineClocks)));
    Path picture = folder.resolve("part.ppm");
    List<String> options = standIn.isEmpty() ? List.of(link) : List.of(link, standIn, "--bpc=8");
    Run run = Cli.run("decode", options, window, "--partial", "-o", picture);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(picture)
        .hasBinaryContent(
            Fixtures.ppm(Frame.wrap(Arrays.copyOfRange(sent.array(), 6 * 64, 8 * 64), 64, 2, 8)));
    assertThat(Cli.run("decode", options, window, "-o", picture).err())
        .contains("no whole frame", "--partial");
  }

  @Test
  void theStreamIsNeverOverwritten() throws IOException {
    Path stream = encode("a.ppm", "--link=lvds", "--format=hex");
    byte[] before = Files.readAllBytes(stream);
    assertThat(Cli.run("decode", stream, "-o", stream).err()).contains("is also an input");
    assertThat(stream).hasBinaryContent(before);
  }
}
