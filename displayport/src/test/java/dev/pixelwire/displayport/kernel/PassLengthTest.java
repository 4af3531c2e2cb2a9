package dev.pixelwire.displayport.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.spi.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A vector pass that is short enough to be inlined may allocate on JDK 17: see {@link Shapes}. */
class PassLengthTest {
  /** HotSpot's FreqInlineSize. */
  private static final int MAX_INLINED_BYTES = 325;

  @ParameterizedTest
  @CsvSource({
    "VectorEncoder, encode",
    "VectorEncoder, join",
    "VectorDecoder, part",
    "VectorDecoder, check",
    "VectorDecoder, decode",
    "VectorPixels, pack",
    "VectorPixels, unpack",
    "VectorRuns, listUnits",
    "VectorRuns, gatherPair"
  })
  void aPassIsTooLongToBeInlined(String kernel, String pass) {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing, true);
    String file = String.valueOf(DpKernels.class.getResource(kernel + ".class"));
    assertThat(ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-p", "-c", file))
        .isZero();

    int lastOffset =
        listing
            .toString()
            .lines()
            .dropWhile(line -> !line.contains(" " + pass + "("))
            .takeWhile(line -> !line.isBlank())
            .filter(line -> line.matches(" *\\d+: .*"))
            .mapToInt(line -> Integer.parseInt(line.substring(0, line.indexOf(':')).trim()))
            .max()
            .orElseThrow();
    assertThat(lastOffset).isGreaterThanOrEqualTo(MAX_INLINED_BYTES);
  }
}
