package dev.pixelwire.harness.cli;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Link;
import dev.pixelwire.core.Polarity;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.harness.channel.Channel;
import dev.pixelwire.harness.check.limits.Corner;
import dev.pixelwire.harness.format.image.Pictures;
import dev.pixelwire.harness.format.rows.ManifestWriter;
import dev.pixelwire.harness.format.rows.StreamLayout;
import dev.pixelwire.harness.format.rows.StreamWriter;
import dev.pixelwire.harness.io.BadInputException;
import dev.pixelwire.harness.io.Io;
import dev.pixelwire.harness.io.Json;
import dev.pixelwire.harness.job.EncodeJob;
import dev.pixelwire.harness.link.dp.DpTrainingSource;
import dev.pixelwire.harness.link.dp.sideband.BringUp;
import dev.pixelwire.harness.panel.spec.PanelSpec;
import dev.pixelwire.harness.run.Destination;
import dev.pixelwire.harness.run.Encoder;
import dev.pixelwire.harness.run.LinkChoice;
import dev.pixelwire.harness.run.pipeline.StreamSource;
import dev.pixelwire.harness.run.pipeline.Workload;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "encode",
    description = "Write a golden stream, and its manifest STREAM.json.",
    footer = {"", "Example:", "  pixelwire encode --panel lm270wq1 --pattern bars -o bars.hex.gz"})
final class EncodeCommand extends Subcommand {
  /** Training has no picture, but a VCD and a channel count time in lines of some timing. */
  private static final VideoTiming NOMINAL =
      new VideoTiming(
          25_000_000,
          new AxisTiming(640, 16, 96, 48, Polarity.NEGATIVE),
          new AxisTiming(480, 10, 2, 33, Polarity.NEGATIVE));

  @Mixin LinkOptions linkOptions = new LinkOptions();
  @Mixin PictureOptions pictureOptions = new PictureOptions();
  @Mixin ExtrasOptions extras = new ExtrasOptions();
  @Mixin StreamOptions streamOptions = new StreamOptions();
  @Mixin WindowOptions window = new WindowOptions();
  @Mixin VcdOptions vcd = new VcdOptions();
  @Mixin ChannelOptions channelOptions = new ChannelOptions();
  @Mixin BringUpOptions bringUp = new BringUpOptions();
  @Mixin WorkOptions work = new WorkOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "STREAM",
      required = true,
      description = "The file, or - for standard output. A name that ends in .gz is compressed.",
      order = 1)
  String output = "";

  @Option(
      names = "--pixels",
      paramLabel = "FILE",
      description = "Also write the pixel side: DE, HS, VS and RGB for each pixel clock.",
      order = 2)
  @Nullable String pixels;

  @Option(
      names = "--corner",
      paramLabel = "min|max",
      description = "Use the timing at that edge of what the panel allows.",
      order = 104)
  @Nullable String corner;

  @Option(
      names = "--training",
      paramLabel = "NAME[:CLOCKS]",
      split = ",",
      description =
          "DisplayPort: tps1 to tps4, d10.2, prbs7, idle or error-rate. Alone, or ahead of the"
              + " video if a picture or --frames is given.",
      order = 210)
  List<String> training = new ArrayList<>();

  @Override
  int run(Terminal io) {
    LinkChoice choice =
        linkOptions
            .request(io)
            .adding(
                io,
                linkOptions.resolve(io, panelTiming -> defaultTiming(io, panelTiming)),
                extras.extras());
    if (corner != null && linkOptions.timingSpec != null) {
      throw new BadInputException("give --corner or --timing, not both");
    }
    StreamLayout layout = streamOptions.request().toWrite(output, choice.link());
    window.checkSuits(layout.format());
    vcd.checkSuits(layout.format());
    Destination to = new Destination(output, layout, vcd.settings(window.lines()), window.clocks());
    if (choice.extras().movesFrames() && (pixels != null || window.lines != null)) {
      throw new BadInputException("--extra-lines does not go with --pixels or --lines");
    }
    if (bringUp.isWanted()) {
      return encodeBringUp(io, choice, to);
    }
    Channel channel = channel(choice, choice.link());
    if (isTrainingAlone()) {
      return encodeTraining(io, job(io, choice, to), channel);
    }
    if (!training.isEmpty()) {
      if (window.lines != null || to.vcd().decoded()) {
        throw new BadInputException(
            "--training with a picture does not go with --lines or --decoded");
      }
      channel = channel.afterTraining("--training with a picture");
    }
    Pictures pictures =
        choice.coveringInAFile(
            pictureOptions.open(io, choice.timing(), choice.link().format()), io);
    Workload workload = work.workload(io, choice.timing(), pictures);
    return report(
        io,
        choice.toString(),
        job(io, choice, to).video(training, pictures, pixels, channel, workload));
  }

  private boolean isTrainingAlone() {
    return !training.isEmpty()
        && pixels == null
        && extras.extras().isEmpty()
        && pictureOptions.pattern == null
        && pictureOptions.images.isEmpty()
        && pictureOptions.frames == null;
  }

  private Channel channel(LinkChoice choice, Link link) {
    return choice.suiting(
        channelOptions.plan(link, choice.timing(), choice.panel(), pictureOptions.seed));
  }

  private EncodeJob job(Terminal io, LinkChoice choice, Destination to) {
    return new EncodeJob(io, choice, linkOptions.timingSpec != null, to);
  }

  private @Nullable VideoTiming defaultTiming(Terminal io, @Nullable VideoTiming panelTiming) {
    if (corner == null) {
      return panelTiming == null && isTrainingAlone() ? NOMINAL : panelTiming;
    }
    PanelSpec panel = linkOptions.panel(io);
    if (panel == null) {
      throw new BadInputException("--corner needs --panel, whose limits it goes to");
    }
    return Corner.named(corner).of(panel);
  }

  private int encodeBringUp(Terminal io, LinkChoice asked, Destination to) {
    if (!training.isEmpty() || pixels != null || window.lines != null || to.vcd().decoded()) {
      throw new BadInputException(
          "--bring-up does not go with --training, --pixels, --lines or --decoded");
    }
    channel(asked, asked.link()).afterTraining("encode --bring-up");
    Pictures pictures =
        asked.coveringInAFile(pictureOptions.open(io, asked.timing(), asked.link().format()), io);
    Workload workload = work.workload(io, asked.timing(), pictures);
    BringUp up =
        bringUp.run(
            asked, linkOptions.dp.rate != null, workload.kernels(), link -> channel(asked, link));
    if (up.failure().isPresent()) {
      return BringUpOptions.refuse(this, io, asked, up);
    }
    LinkChoice choice = BringUpOptions.settled(asked, up);
    Channel channel = channel(choice, up.link()).lasting();
    Level level = channel.feedLevel(to.layout().level());
    ManifestWriter manifest =
        job(io, choice, to).manifest(true).add(new Json().put("bring_up", up.json()));
    StreamWriter writer = up.writer(io, to, channel);
    try (Encoder encoder = new Encoder(io, to, up.link(), writer, manifest)) {
      up.addSideFile(io, to, encoder);
      StreamSource source =
          up.replay(
              level,
              trained -> encoder.video(trained, choice.extras(), choice.timing(), pictures, level));
      return report(
          io,
          choice + "\n" + up,
          encoder.write(source, channel, pictures.count().orElse(0), workload));
    }
  }

  private int encodeTraining(Terminal io, EncodeJob job, Channel channel) {
    Link link = job.choice().link();
    DpTrainingSource source =
        new DpTrainingSource(link, training, channel.feedLevel(job.to().layout().level()));
    return report(
        io, link.toString(), job.patterns(source, source.json(), channel, work.workload(io, 0)));
  }

  private int report(Terminal io, String link, Encoder.Written written) {
    if (json) {
      io.out().println(written.manifest());
    } else if (!output.equals(Io.STANDARD)) {
      io.out().println("wrote " + output + ": " + written.summary() + "\n" + link);
      written.faults().forEach(io.out()::println);
    }
    return GOOD;
  }
}
