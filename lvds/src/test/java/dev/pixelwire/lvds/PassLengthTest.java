package dev.pixelwire.lvds;

import dev.pixelwire.testing.Bytecode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** See {@link dev.pixelwire.core.spi.VectorSupport}. */
class PassLengthTest {
  @ParameterizedTest
  @CsvSource({
    "VectorPacker, split",
    "VectorPacker, squeeze",
    "VectorUnpacker, spread",
    "VectorUnpacker, join"
  })
  void aPassIsTooLongToBeInlined(String kernel, String pass) {
    Bytecode.assertTooLongToBeInlined(LvdsKernels.class, kernel, pass);
  }
}
