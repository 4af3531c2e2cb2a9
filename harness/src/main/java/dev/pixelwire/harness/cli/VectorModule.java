package dev.pixelwire.harness.cli;

import dev.pixelwire.core.KernelSet;

/**
 * Loads the Vector API into a running JVM. Naming it on the command line instead would print a
 * warning on every run, slow the start, and not work with a bare {@code java -jar}.
 */
final class VectorModule {
  private VectorModule() {}

  /** Tries to load it, by the JDK's own method for agents, which the jar's manifest opens. */
  static void load() {
    if (KernelSet.VECTOR.isAvailable()) {
      return;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException notInThisJvm) {
      // AUTO then means the portable kernels, and a forced VECTOR says which JVM option it needs.
    }
  }
}
