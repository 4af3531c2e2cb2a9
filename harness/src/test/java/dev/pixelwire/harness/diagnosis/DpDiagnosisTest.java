package dev.pixelwire.harness.diagnosis;

import static dev.pixelwire.harness.diagnosis.Miswired.assertDiagnosis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Patterns;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.LinkRate;
import dev.pixelwire.harness.Cli;
import dev.pixelwire.testing.Fixtures;
import dev.pixelwire.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DpDiagnosisTest {
  private static final DpLink LINK = DpLink.of(4, LinkRate.RBR);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--fault=invert:lane=2; hex; lane 2 is inverted; inverted-lane",
        "--fault=invert:lane=0; vcd; lane 0 is inverted; inverted-lane",
        "--fault=swap-lanes:0,3; hex; lanes 0 and 3 are swapped; swapped-lanes",
        "--fault=swap-lanes:0,3 --fault=swap-lanes:1,2; hex; reverse order; swapped-lanes",
        "--fault=stuck:lane=1,value=0; hex; lane 1 is stuck at 0; stuck-lane",
        "--bit-order=msb-first; hex; reverse bit order; bit-order",
        "--scrambler=off; hex; scrambler is off; scrambler-off",
        "--scrambler=edp; hex; FFFE; scrambler-seed",
        "--scrambler=edp --fault=invert:lane=3; hex; lane 3; inverted-lane scrambler-seed",
        "--fault=swap-lanes:1,2 --fault=invert:lane=1; hex; lanes 1 and 2; inverted-lane swapped-lanes",
        "--fault=ber:1e-4; hex; no simple; ''"
      })
  void eachMistakeIsNamed(String options, String format, String words, String causes)
      throws IOException {
    Path file = folder.resolve("a." + format);
    Run encode =
        Cli.run(
            "encode",
            "--link=dp",
            "--timing",
            Cli.TINY,
            "--frames=2",
            List.of(options.split(" ")),
            "-o",
            file);
    assertThat(encode.status()).as(encode.err()).isZero();
    Files.delete(Path.of(file + ".json"));
    assertDiagnosis(
        Miswired.check("--link=dp", "--lanes=4", file, "--expect=pattern:noise"),
        words,
        causes.isEmpty() ? new String[0] : causes.split(" "));
  }

  @Test
  void aSerializerThatSendsTheHighBitFirstIsNamed() throws IOException {
    LaneWords clean = cleanWords();
    StringBuilder rows = new StringBuilder("0 0 0 0\n".repeat(3));
    for (int i = 0; i < clean.length() * 40; i++) {
      rows.append(clean.get(i % 4, i / 40) >> (9 - i / 4 % 10) & 1).append(i % 4 == 3 ? '\n' : ' ');
    }
    Path bits = Files.writeString(folder.resolve("bits.hex"), rows);
    assertDiagnosis(
        Miswired.check("--link=dp", "--level=bits", bits, "--expect=pattern:noise"),
        "bit order",
        "bit-order");
  }

  @Test
  void oneLaneInReverseBitOrderIsNamed() throws IOException {
    LaneWords clean = cleanWords();
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < clean.length() * 4; i++) {
      int word = clean.get(i % 4, i / 4);
      rows.append("%03x".formatted(i % 4 == 2 ? Integer.reverse(word) >>> 22 : word));
      rows.append(i % 4 == 3 ? '\n' : ' ');
    }
    Path file = Files.writeString(folder.resolve("reversed.hex"), rows);
    assertDiagnosis(
        Miswired.check("--link=dp", file, "--expect=pattern:noise"), "on lane 2", "bit-order");
  }

  @Test
  void faultsInThePictureAreNamedAsOnLvds() throws IOException {
    Path file =
        new Miswired(folder)
            .stream(
                LINK,
                Patterns.noise(1),
                (clean, x, y) -> Integer.reverseBytes(clean.applyAsInt(x, y - 2)) >>> 8,
                IntBinaryOperator::applyAsInt);
    assertDiagnosis(
        Miswired.check("--link=dp", file, "--expect=pattern:noise"),
        "2 lines down",
        "shifted",
        "swapped-colours");
  }

  private LaneWords cleanWords() throws IOException {
    Path words =
        new Miswired(folder)
            .stream(
                LINK,
                Patterns.noise(1),
                IntBinaryOperator::applyAsInt,
                IntBinaryOperator::applyAsInt);
    return Fixtures.readHex(words, Level.SYM10);
  }
}
