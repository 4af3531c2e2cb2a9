package dev.pixelwire.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.displayport.internal.Code8b10b;
import dev.pixelwire.displayport.internal.Symbols;
import dev.pixelwire.harness.Cli;
import dev.pixelwire.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fault is not taken for a habit of the file, nor for a feature of the link. */
class MisreadingTest {
  @TempDir Path folder;

  /** Returns a stream with no manifest beside it. */
  private Path encode(String name, String options) throws IOException {
    Object[] call = ("encode --timing tiny --frames 3 -o - " + options).split(" ", -1);
    return Files.writeString(folder.resolve(name), Cli.run(call).out());
  }

  private static Path changed(Path file, String format, IntUnaryOperator change)
      throws IOException {
    return Files.write(
        file,
        Files.readAllLines(file).stream()
            .filter(line -> !line.startsWith("/"))
            .map(
                line ->
                    Arrays.stream(line.split(" "))
                        .map(
                            word -> format.formatted(change.applyAsInt(Integer.parseInt(word, 16))))
                        .collect(Collectors.joining(" ")))
            .toList());
  }

  @Test
  void mirroredWordsOnTheWireFailUnlessStated() throws IOException {
    Path file = encode("mirror.vcd", "--data-mirror --format vcd");
    Run run = Cli.run("check", file, "--expect", "pattern:noise");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("or state --data-mirror");
    assertThat(Cli.run("check", file, "--data-mirror", "--expect", "pattern:noise").status())
        .isZero();
  }

  @Test
  void invertedLvdsLanesAreNoBitSlip() throws IOException {
    Path file = changed(encode("lvds.hex", "--link lvds"), "%02x", word -> word ^ 0x7f);
    assertThat(Cli.run("check", file, "--expect", "pattern:noise").out())
        .contains("P and N are swapped")
        .doesNotContain("--bit-slip");
  }

  /** Such a stream spells the flag by chance once it is long. Here its first frame does. */
  @Test
  void displayPortInReverseBitOrderIsNotInterlaced() throws IOException {
    List<String> link = List.of("--link=dp", "--lanes=1", "--scrambler=off");
    Run sent = Cli.run("encode", link, "--timing", Cli.TINY, "--level=sym9", "-o", "-");
    int[] symbols = sent.out().lines().mapToInt(row -> Integer.parseInt(row, 16)).toArray();
    StringBuilder flagged = new StringBuilder();
    StringBuilder reversed = new StringBuilder();
    int disparity = 0;
    for (int i = 0, marker = 0; i < symbols.length; i++) {
      marker = Symbols.isMarker(symbols[i]) ? i : marker;
      boolean isVbId = i - marker < 12 && (i - marker) % 3 == 1;
      int symbol = symbols[i] | (isVbId ? 4 : 0);
      int group = Code8b10b.encode(symbol, disparity);
      disparity ^= Code8b10b.flips(symbol);
      flagged.append("%03x\n".formatted(group));
      reversed.append("%03x\n".formatted(Integer.reverse(group) >>> 22));
    }
    Path file = Files.writeString(folder.resolve("a.hex"), flagged);
    assertThat(Cli.run("check", file, link).err()).contains("interlaced");
    Files.writeString(file, flagged + reversed.toString().repeat(4));
    assertThat(Cli.run("check", file, link).status()).isEqualTo(1);
  }

  @Test
  void anInvertedDisplayPortLaneIsNotInterlaced() throws IOException {
    Path file = changed(encode("dp.hex", "--lanes 4"), "%03x", word -> word ^ 0x3ff);
    assertThat(Cli.run("check", file, "--link", "dp").out())
        .contains("P and N are swapped")
        .doesNotContain("not-modelled");
  }

  @Test
  void anExpectedY4mDoesNotNameTheStreamsFormat() throws IOException {
    Path picture =
        Files.writeString(
            folder.resolve("grey.y4m"),
            "YUV4MPEG2 W64 H24 F60:1 C444\nFRAME\n" + "x".repeat(64 * 24 * 3));
    Path file = encode("lvds.hex", "--link lvds");
    assertThat(Cli.run("check", file, "--link", "lvds", "--expect", picture).out())
        .startsWith("FAIL")
        .contains("1 port; 64x24 at 8 bpc\n");
  }

  @Test
  void aLineWithNoAuxMessageKeepsNoRule() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("aux.vcd"),
            "$timescale 1ns $end $var wire 1 a aux $end $enddefinitions $end #0 0a #90 1a #99000 0a\n");
    assertThat(Cli.run("aux", file).out())
        .contains("there is no message to judge")
        .doesNotContain("no rule broken");
  }
}
