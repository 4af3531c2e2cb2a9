package dev.pixelwire.harness.cli;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.Link;
import dev.pixelwire.core.Polarity;
import dev.pixelwire.core.Transmitter;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.harness.channel.Channel;
import dev.pixelwire.harness.conformance.Corner;
import dev.pixelwire.harness.encode.Encoder;
import dev.pixelwire.harness.encode.TrainingSource;
import dev.pixelwire.harness.flow.StreamSource;
import dev.pixelwire.harness.flow.Workload;
import dev.pixelwire.harness.io.BadInputException;
import dev.pixelwire.harness.io.Io;
import dev.pixelwire.harness.io.Json;
import dev.pixelwire.harness.listing.Listings;
import dev.pixelwire.harness.panel.spec.PanelSpec;
import dev.pixelwire.harness.picture.Pictures;
import dev.pixelwire.harness.stream.ManifestWriter;
import dev.pixelwire.harness.stream.StreamFiles;
import dev.pixelwire.harness.stream.StreamFormat;
import dev.pixelwire.harness.stream.StreamLayout;
import dev.pixelwire.harness.stream.StreamWriter;
import dev.pixelwire.harness.waveform.VcdStreamWriter;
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
  @Mixin StreamOptions streamOptions = new StreamOptions();
  @Mixin WindowOptions window = new WindowOptions();
  @Mixin VcdOptions vcd = new VcdOptions();
  @Mixin ChannelOptions channelOptions = new ChannelOptions();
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
      description = "DisplayPort, in place of pictures: tps1 to tps4, d10.2, prbs7 or idle.",
      order = 210)
  List<String> training = new ArrayList<>();

  @Override
  int run(Io io) {
    LinkChoice choice = linkOptions.resolve(io, panelTiming -> defaultTiming(io, panelTiming));
    if (corner != null && linkOptions.timingSpec != null) {
      throw new BadInputException("give --corner or --timing, not both");
    }
    StreamLayout layout = layout(choice.link());
    Channel channel =
        channelOptions.plan(choice.link(), choice.timing(), choice.panel(), pictureOptions.seed);
    ManifestWriter manifest =
        new ManifestWriter(choice.link(), training.isEmpty() ? choice.timing() : null, layout);
    if (choice.panel() != null) {
      manifest.panel(choice.panel().name(), linkOptions.timingSpec != null);
    }
    return training.isEmpty()
        ? encodeVideo(io, choice, layout, channel, manifest)
        : encodeTraining(io, choice, layout, channel, manifest);
  }

  private @Nullable VideoTiming defaultTiming(Io io, @Nullable VideoTiming panelTiming) {
    if (corner == null) {
      return panelTiming == null && !training.isEmpty() ? NOMINAL : panelTiming;
    }
    PanelSpec panel = linkOptions.panel(io);
    if (panel == null) {
      throw new BadInputException("--corner needs --panel, whose limits it goes to");
    }
    return Corner.named(corner).of(panel);
  }

  private StreamLayout layout(Link link) {
    if (streamOptions.pixelVectors) {
      throw new BadInputException("--pixel-vectors is for reading; --pixels FILE writes them");
    }
    StreamLayout layout = streamOptions.layout(output, link, null);
    if (layout.format() == StreamFormat.CSV) {
      throw new BadInputException("CSV is only read; write hex, mem, bin, vcd or a listing");
    }
    window.checkSuits(layout.format());
    vcd.checkSuits(layout.format());
    return layout;
  }

  private int encodeVideo(
      Io io, LinkChoice choice, StreamLayout layout, Channel channel, ManifestWriter manifest) {
    Pictures pictures = pictureOptions.open(io, choice.timing(), choice.link().bpc());
    Workload workload = work.workload(io, choice.timing(), pictures);
    Transmitter transmitter = choice.link().transmitter(choice.timing(), workload.kernels());
    try (Encoder encoder = encoder(io, choice, layout, channel, manifest)) {
      if (pixels != null) {
        encoder.alsoWritePixels(pixels, choice.timing(), pictures);
      }
      StreamSource source =
          encoder.video(transmitter, choice.timing(), pictures, channel.feedLevel(layout.level()));
      return report(
          io,
          choice.toString(),
          encoder,
          encoder.write(source, channel, pictures.count().orElse(0), workload));
    }
  }

  private int encodeTraining(
      Io io, LinkChoice choice, StreamLayout layout, Channel channel, ManifestWriter manifest) {
    if (!(choice.link() instanceof DpLink link)) {
      throw new BadInputException("--training is for DisplayPort: LVDS has no training");
    }
    if (pixels != null
        || pictureOptions.pattern != null
        || pictureOptions.frames != null
        || !pictureOptions.images.isEmpty()) {
      throw new BadInputException(
          "--training sends no picture; --bring-up sends training and then video");
    }
    List<TrainingSource.Step> steps = training.stream().map(TrainingSource.Step::parse).toList();
    manifest.add(
        new Json().put("training", steps.stream().map(TrainingSource.Step::json).toList()));
    StreamSource source = new TrainingSource(link, steps, channel.feedLevel(layout.level()));
    try (Encoder encoder = encoder(io, choice, layout, channel, manifest)) {
      return report(
          io, link.toString(), encoder, encoder.write(source, channel, 0, work.workload(io, 0)));
    }
  }

  private Encoder encoder(
      Io io, LinkChoice choice, StreamLayout layout, Channel channel, ManifestWriter manifest) {
    Link link = choice.link();
    StreamWriter writer =
        switch (layout.format()) {
          case VCD ->
              new VcdStreamWriter(
                  io, output, link, choice.timing(), channel.edges(), vcd.settings(window.lines()));
          case LISTING ->
              Listings.writer(io, output, link, choice.timing(), window.lines(), window.clocks());
          default -> StreamFiles.writer(io, output, link, layout);
        };
    return new Encoder(io, output, link, layout, writer, manifest);
  }

  private int report(Io io, String link, Encoder encoder, List<String> faults) {
    List<String> lines =
        new ArrayList<>(List.of("wrote " + output + ": " + encoder.summary(), link));
    lines.addAll(faults);
    if (json) {
      io.out().println(encoder.json());
    } else if (!output.equals(Io.STANDARD)) {
      lines.forEach(io.out()::println);
    }
    return GOOD;
  }
}
