package dev.pixelwire.core.spi;

import dev.pixelwire.core.KernelSet;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Whether the links use their vector kernels, and at which width.
 *
 * <p>The compiler of JDK 17 inlines only some forty vector operations of a method at once. It puts
 * the rest off, and a lookup, a reinterpretation or a comparison that was put off may allocate for
 * good. So the kernels keep three rules, and tests guard the allocation and the length:
 *
 * <ul>
 *   <li>The work is cut into short passes, in which those operations come early. No method takes or
 *       returns a vector, although some lines are then written twice.
 *   <li>A pass with such operations must not be inlined into its caller. So it is longer than 325
 *       bytes, the most that the compiler inlines; assertions make up the length.
 *   <li>Both links use one width. A second one spoils the JDK's own type profiles for the first.
 * </ul>
 *
 * <p>On every JDK, a vector that is carried round a loop is only ever an argument. A call on it
 * needs a type profile, which the launcher's early compilation may not yet have.
 */
public final class VectorSupport {
  /** Lets tests run the kernels at a width that the processor lacks: the JDK then imitates it. */
  private static final int TEST_BITS = Integer.getInteger("pixelwire.test.vectorBits", 0);

  private VectorSupport() {}

  /** Returns whether vector kernels may be used, and throws if they are forced but absent. */
  public static boolean mayUse(KernelSet kernels) {
    boolean available = kernels != KernelSet.PORTABLE && KernelSet.VECTOR.isAvailable();
    if (kernels == KernelSet.VECTOR && !available) {
      throw new IllegalArgumentException(
          "vector kernels need the JVM option --add-modules jdk.incubator.vector");
    }
    // Without the optimising compiler, vector code stays hundreds of times slower for good.
    String mode = System.getProperty("java.vm.info", "");
    boolean optimising = !mode.contains("interpreted") && !mode.contains("emulated-client");
    return available && (optimising || kernels == KernelSet.VECTOR);
  }

  /** Returns the kernels' width, 256 or 512 bits, on a processor that prefers so many. */
  public static int bits(int preferredBits) {
    // Before JDK 21, shuffling 64 bytes is a slow library call on processors without AVX-512 VBMI.
    boolean wide = preferredBits >= 512 && (Runtime.version().feature() >= 21 || hasVbmi());
    return TEST_BITS != 0 ? TEST_BITS : wide ? 512 : 256;
  }

  /**
   * Returns false where vectors are too narrow for the tables, and the portable kernels stand in.
   */
  public static boolean areWideEnough(int preferredBits) {
    return TEST_BITS != 0 || preferredBits >= 256;
  }

  /** The JDK does not tell, but Linux does. Elsewhere the answer is no. */
  private static boolean hasVbmi() {
    try (BufferedReader info =
        Files.newBufferedReader(Path.of("/proc/cpuinfo"), StandardCharsets.ISO_8859_1)) {
      String line = info.readLine();
      while (line != null && !line.startsWith("flags")) {
        line = info.readLine();
      }
      return line != null && line.contains(" avx512vbmi");
    } catch (IOException | SecurityException unknown) {
      return false;
    }
  }
}
