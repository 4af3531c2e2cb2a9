package dev.pixelwire.harness.cli;

import dev.pixelwire.core.PixelFormat;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.harness.format.image.Fit;
import dev.pixelwire.harness.format.image.PictureRequest;
import dev.pixelwire.harness.format.image.PictureSet;
import dev.pixelwire.harness.format.image.Pictures;
import dev.pixelwire.harness.format.image.RawFormat;
import dev.pixelwire.harness.io.BadInputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** PICTURE: the options that say what is sent. */
final class PictureOptions extends DrawOptions {
  @Option(
      names = "--image",
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "A PNG, PPM, PGM, BMP or JPEG picture, or a Y4M; several make a sequence."
              + " - is standard input, which may also hold raw RGB frames.",
      order = 200)
  List<String> images = new ArrayList<>();

  @Option(
      names = "--pattern",
      paramLabel = "NAME",
      description =
          "noise (default), bars, ramps, walking-ones, coordinates, solid:RRGGBB, mosaic,"
              + " stripes, grey-steps, macbeth or telltale.",
      order = 201)
  @Nullable String pattern;

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "How many frames (default: 1, or one for each image).",
      order = 203)
  @Nullable Long frames;

  @Option(
      names = "--raw",
      paramLabel = "LAYOUT",
      description = "Raw frames on standard input are rgb24 (default), rgb48le or rgb48be.",
      order = 205)
  @Nullable String raw;

  /** Reads and checks the pictures. Call it before any output is opened. */
  Pictures open(Terminal io, VideoTiming timing, PixelFormat format) {
    if (pattern != null && !images.isEmpty()) {
      throw new BadInputException("give --image or --pattern, not both");
    }
    List<String> names =
        images.isEmpty()
            ? List.of(PictureSet.PATTERN_PREFIX + (pattern == null ? "noise" : pattern))
            : images;
    PictureRequest request =
        new PictureRequest(
            names, seed, frames, Fit.named(fit), raw == null ? null : RawFormat.named(raw));
    return Pictures.open(io, request, timing.width(), timing.height(), format);
  }
}
