package dev.pixelwire.harness.cli;

import dev.pixelwire.harness.job.CheckJob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a picture is drawn, whichever way it is named. */
class DrawOptions {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of all that is random (default: " + CheckJob.DEFAULT_SEED + ").",
      order = 202)
  long seed = CheckJob.DEFAULT_SEED;

  @Option(
      names = "--fit",
      paramLabel = "HOW",
      description = "Take an image of another size: scale, crop or tile.",
      order = 204)
  @Nullable String fit;
}
