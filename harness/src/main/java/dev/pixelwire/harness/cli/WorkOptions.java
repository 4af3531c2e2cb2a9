package dev.pixelwire.harness.cli;

import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.spi.VectorSupport;
import dev.pixelwire.harness.format.image.Pictures;
import dev.pixelwire.harness.io.BadInputException;
import dev.pixelwire.harness.io.Names;
import dev.pixelwire.harness.run.pipeline.Workload;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command uses the machine. None of it changes a stream or a verdict. */
final class WorkOptions {
  /**
   * Below this many pixels the portable kernels are done before the JIT compiler has made the
   * vector ones fast. On JDK 25 the launcher has those compiled much earlier.
   */
  private static final long VECTOR_FROM_PIXELS =
      Runtime.version().feature() >= 25 ? 300_000_000L : 600_000_000L;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many work at once (default: one for each core).",
      order = 800)
  @Nullable Integer threads;

  @Option(
      names = "--kernels",
      paramLabel = "SET",
      description = "auto (default), portable or vector.",
      order = 801)
  String kernels = "auto";

  /** Returns the workload for a run of about so many pixels; 0 if that is not known. */
  Workload workload(Terminal io, long pixels) {
    if (threads != null && threads < 1) {
      throw new BadInputException("--threads must be 1 or more, not " + threads);
    }
    KernelSet set =
        Names.choose(
            "kernel set",
            kernels,
            List.of(KernelSet.values()),
            each -> each.name().toLowerCase(Locale.ROOT));
    if (set == KernelSet.AUTO && pixels < VECTOR_FROM_PIXELS) {
      set = KernelSet.PORTABLE;
    }
    if (set != KernelSet.PORTABLE) {
      VectorModule.load();
    }
    // The length of the run is known here, so the library need not find it out.
    if (set == KernelSet.AUTO && VectorSupport.mayUse(set)) {
      set = KernelSet.VECTOR;
    }
    int count = threads != null ? threads : Runtime.getRuntime().availableProcessors();
    return new Workload(set, count, io.progress());
  }

  /** Returns the workload for sending some pictures. */
  Workload workload(Terminal io, VideoTiming timing, Pictures pictures) {
    long frames = Math.min(pictures.count().orElse(0), Integer.MAX_VALUE);
    return workload(io, frames * timing.width() * timing.height());
  }
}
