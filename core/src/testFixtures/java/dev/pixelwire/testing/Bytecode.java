package dev.pixelwire.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.spi.ToolProvider;

/** A vector pass that is short enough to be inlined may allocate on JDK 17. */
public final class Bytecode {
  /** HotSpot's FreqInlineSize. */
  private static final int MAX_INLINED_BYTES = 325;

  private Bytecode() {}

  /** Checks a method of a class in the package of {@code neighbour}, without loading the class. */
  public static void assertTooLongToBeInlined(Class<?> neighbour, String kernel, String pass) {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing, true);
    String file = String.valueOf(neighbour.getResource(kernel + ".class"));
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
    assertThat(lastOffset).as(pass).isGreaterThanOrEqualTo(MAX_INLINED_BYTES);
  }
}
