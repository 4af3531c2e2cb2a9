package dev.pixelwire.harness.cli;

import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.harness.diagnosis.OneFrame;
import dev.pixelwire.harness.format.image.Fit;
import dev.pixelwire.harness.format.image.PictureSet;
import dev.pixelwire.harness.format.image.PictureShape;
import dev.pixelwire.harness.io.BadInputException;
import dev.pixelwire.harness.io.Output;
import dev.pixelwire.harness.job.SymptomsJob;
import dev.pixelwire.harness.pattern.Telltale;
import dev.pixelwire.harness.report.Report;
import dev.pixelwire.harness.run.LinkChoice;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "symptoms",
    description =
        "Show a picture as an LVDS panel would under each common mistake. LINK is what the panel wants.",
    footer = {
      "",
      "Example:",
      "  pixelwire symptoms --mapping jeida-24 --ports 2 --image splash.png -o symptoms.html"
    })
final class SymptomsCommand extends Subcommand {
  @Mixin LinkOptions linkOptions = new LinkOptions();
  @Mixin DrawOptions draw = new DrawOptions();

  @Parameters(
      arity = "0..1",
      paramLabel = "PICTURE",
      description =
          "A picture file or pattern:NAME. Default: pattern:telltale. With no timing, the video has its size.")
  @Nullable String picture;

  @Option(names = "--image", paramLabel = "FILE", description = "The same as PICTURE.", order = 200)
  @Nullable String image;

  @Option(
      names = "--pattern",
      paramLabel = "NAME",
      description = "The same as pattern:NAME.",
      order = 201)
  @Nullable String pattern;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE.html",
      description = "The page, or - for standard output.",
      order = 1)
  String output = "";

  @Override
  int run(Terminal io) {
    List<String> names =
        Stream.of(picture, image, pattern == null ? null : PictureSet.PATTERN_PREFIX + pattern)
            .filter(Objects::nonNull)
            .toList();
    if (names.size() > 1) {
      throw new BadInputException("give one of PICTURE, --image and --pattern");
    }
    String name = names.isEmpty() ? PictureSet.PATTERN_PREFIX + "telltale" : names.get(0);
    PictureSet pictures = PictureSet.of(io, List.of(name), draw.seed, Fit.named(draw.fit));
    PictureShape own = pictures.shape(0);
    VideoTiming plain =
        own == null
            ? OneFrame.timing(Telltale.MIN_WIDTH, Telltale.MIN_HEIGHT)
            : OneFrame.timing(own.width(), own.height());
    LinkChoice choice = linkOptions.resolve(io, panel -> panel == null ? plain : panel);
    int width = choice.timing().width();
    int height = choice.timing().height();
    try (Output page = io.output(output)) {
      Report report = SymptomsJob.run(name, choice, bpc -> pictures.frame(0, width, height, bpc));
      page.write(report.html().getBytes(StandardCharsets.UTF_8));
      page.commit();
      return print(io, report);
    }
  }
}
