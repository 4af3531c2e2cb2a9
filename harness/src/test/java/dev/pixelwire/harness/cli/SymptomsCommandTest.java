package dev.pixelwire.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.Frame;
import dev.pixelwire.harness.Cli;
import dev.pixelwire.harness.Images;
import dev.pixelwire.testing.Run;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SymptomsCommandTest {
  @TempDir Path folder;

  private String page(Object... arguments) throws IOException {
    Path page = folder.resolve("page.html");
    Run run = Cli.run("symptoms", List.of(arguments), "-o", page);
    assertThat(run.status()).as(run.err()).isZero();
    return Files.readString(page);
  }

  private static Frame thumbnail(String page, String title) {
    int start = page.indexOf("base64,", page.indexOf("alt=\"" + title)) + "base64,".length();
    assertThat(page).contains("alt=\"" + title);
    byte[] png = Base64.getDecoder().decode(page.substring(start, page.indexOf('"', start)));
    return Images.read(new ByteArrayInputStream(png), 8);
  }

  @Test
  void theSeedAndTheFitAreTakenAsWhenSending() throws IOException {
    String link = "--link=lvds";
    String timing = "--timing=" + Cli.TINY;
    assertThat(page(link, timing, "pattern:noise", "--seed=2"))
        .isNotEqualTo(page(link, timing, "pattern:noise", "--seed=3"));
    assertThat(Cli.run("symptoms", link, "--fit=stretch", "-o", folder.resolve("a.html")).err())
        .contains("scale, crop, tile");
  }

  /** The colours are worked out from the mappings' tables. */
  @Test
  void showsWhatThePanelWouldWithTheCommonestFirst() throws IOException {
    String page =
        page(
            "--mapping",
            "jeida-24",
            "--ports",
            2,
            "--timing",
            Cli.TINY,
            "--pattern",
            "solid:40813c");
    assertThat(thumbnail(page, "The stream is vesa-24").pixel(8, 8)).isEqualTo(0x0106f0);
    assertThat(thumbnail(page, "Lane 0 of every port is inverted").pixel(8, 8)).isEqualTo(0xbc853c);
    assertThat(thumbnail(page, "Lane 3 of every port is stuck at 1").pixel(8, 8))
        .isEqualTo(0x43833f);
    assertThat(thumbnail(page, "The colours come in the order BRG").pixel(8, 8))
        .isEqualTo(0x3c4081);
    assertThat(thumbnail(page, "Every lane of port 1 is stuck at 0").pixel(9, 8)).isZero();
    assertThat(page)
        .containsSubsequence(
            "The stream is vesa-24",
            "data-mapping = &quot;jeida-24&quot;",
            "Red and blue are swapped",
            "<h2>The panel stays dark",
            "Lane 2 is inverted",
            "DE is inverted",
            "de-active = &lt;1&gt;",
            "<h2>No change",
            "The ports are swapped",
            "dual-lvds-odd-pixels")
        .doesNotContain("<script", "http");
  }

  @Test
  void aSixBitPanelTakesJeidaButNotVesa() throws IOException {
    String page = page("--mapping", "jeida-18", "--timing", Cli.TINY, "pattern:solid:40813c");
    assertThat(thumbnail(page, "The stream is vesa-24 without").pixel(8, 8)).isEqualTo(0x0004f3);
    assertThat(page).containsSubsequence("<h2>No change", "The stream is jeida-24");
  }

  /** Half of white's light is 186 of 255 at a gamma of 2.2. */
  @Test
  void thumbnailsAverageTheLightOfAUsersPicture() throws IOException {
    Path picture = folder.resolve("<b>.png");
    assertThat(Cli.run("pattern", "stripes", "--size", "1000x8", "-o", picture).status()).isZero();
    String page = page("--link", "lvds", picture);
    Frame small = thumbnail(page, "As it should be");
    assertThat(IntStream.range(0, small.width()).map(x -> small.pixel(x, 0)))
        .containsOnly(0xbababa);
    assertThat(thumbnail(page, "Its top left").pixel(1, 0)).isZero();
    assertThat(page).doesNotContain("<b>");
  }

  @Test
  void patternWritesWhatEncodeSends() {
    Path picture = folder.resolve("telltale.png");
    Path stream = folder.resolve("telltale.hex");
    assertThat(Cli.run("pattern", "telltale", "--size", "64x24", "--bpc", 10, "-o", picture).err())
        .contains("800x480");
    Cli.run(
        "encode",
        "--mapping",
        "vesa-30",
        "--timing",
        Cli.TINY,
        "--pattern",
        "telltale",
        "-o",
        stream);
    assertThat(Cli.run("check", stream, "--expect", picture).status()).isZero();
  }

  @Test
  void refusesWrongCallsAndWritesNothing() {
    Path file = folder.resolve("out.png");
    for (String size : List.of("800", "0x480", "800x480x3", "16384x16384", "99999999999x1")) {
      assertThat(Cli.run("pattern", "bars", "--size", size, "-o", file).err()).contains("--size");
    }
    assertThat(Cli.run("symptoms", "--link", "dp", "--timing", Cli.TINY, "-o", file).err())
        .contains("for LVDS");
    assertThat(folder).isEmptyDirectory();
  }
}
