package dev.pixelwire.harness.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes a fuzz target's first inputs to a folder, for {@code .ci/fuzz}. */
public final class Seeds {
  private Seeds() {}

  /** Takes the target's simple name and the folder. */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    List<byte[]> seeds = of(target(arguments[0]));
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(Path.of(arguments[1], "seed-" + i), seeds.get(i));
    }
  }

  static Class<?> target(String name) throws ClassNotFoundException {
    return Class.forName(Seeds.class.getPackageName() + "." + name);
  }

  static List<byte[]> of(Class<?> target) throws ReflectiveOperationException {
    List<?> seeds = (List<?>) target.getMethod("seeds").invoke(null);
    return seeds.stream().map(byte[].class::cast).toList();
  }
}
