package dev.pixelwire.harness.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.harness.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorTallyTest {
  /** Each kind of column has more wrong pixels in a line than a byte can count. */
  private static final String TIMING = "--timing=25 1200 1240 1280 1400 4 6 8 10";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"--link=lvds, --ports=2, 24", "--link=dp, --bpc=16, 48"})
  void everyBitOfALongLineIsCounted(String link, String setting, int bitsPerPixel) {
    Path dump = folder.resolve("a.bin");
    Cli.run("encode", link, setting, TIMING, "--pattern=solid:000000", "-o", dump);
    assertThat(Cli.run("check", dump, "--expect=pattern:solid:ffffff").out())
        .contains("%1$s of %1$s bits wrong in 4800 pixels".formatted(4800 * bitsPerPixel));
  }
}
