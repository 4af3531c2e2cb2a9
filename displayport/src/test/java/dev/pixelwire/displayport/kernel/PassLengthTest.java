package dev.pixelwire.displayport.kernel;

import dev.pixelwire.testing.Bytecode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** See {@link dev.pixelwire.core.spi.VectorSupport}. */
class PassLengthTest {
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
    Bytecode.assertTooLongToBeInlined(DpKernels.class, kernel, pass);
  }
}
