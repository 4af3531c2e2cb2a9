package dev.pixelwire.harness.link.dp;

import dev.pixelwire.core.Link;
import dev.pixelwire.core.Receiver;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.DpReceiver;
import dev.pixelwire.displayport.Unmodelled;
import dev.pixelwire.harness.format.image.PictureShape;
import dev.pixelwire.harness.io.Io;
import dev.pixelwire.harness.io.Names;
import dev.pixelwire.harness.link.dp.audio.AudioRecording;
import dev.pixelwire.harness.link.dp.diagnosis.DpBitOrder;
import dev.pixelwire.harness.link.dp.diagnosis.DpLaneWiring;
import dev.pixelwire.harness.run.Capture;
import dev.pixelwire.harness.run.LinkReader;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A DisplayPort stream states its mode in the MSA, and hides no setting. */
final class DpReader implements LinkReader {
  @Override
  public boolean needsMode() {
    return true;
  }

  @Override
  public @Nullable PictureShape statedMode(Receiver receiver) {
    return ((DpReceiver) receiver)
        .msa()
        .map(msa -> new PictureShape(msa.width(), msa.height(), msa.format().orElseThrow()))
        .orElse(null);
  }

  /** Lanes in the wrong order, polarity or bit order can spell such a flag, and are a failure. */
  @Override
  public @Nullable String unmodelled(Capture capture, Receiver receiver) {
    return ((DpReceiver) receiver)
        .facts()
        .unmodelled()
        .filter(kind -> !DpBitOrder.isAnyReversed(capture))
        .filter(
            kind ->
                kind == Unmodelled.MST
                    || DpLaneWiring.of(capture, (DpLink) capture.link()).diagnosis() == null)
        .map(Unmodelled::describe)
        .orElse(null);
  }

  @Override
  public Supplier<Optional<String>> recordAudio(Io io, String name, Link link, Receiver receiver) {
    AudioRecording recording = new AudioRecording();
    ((DpReceiver) receiver).setAudioListener(recording);
    return () ->
        recording.write(io, name, ((DpReceiver) receiver).facts().audio(), ((DpLink) link).rate());
  }

  @Override
  public Link assuming(Link link, PictureShape mode) {
    return ((DpLink) link)
        .withFormat(mode.format())
        .withAssumedMode(mode.width(), mode.height(), mode.format());
  }

  /** A scrambler that is off or has a seed of its own is a fault, unless it is stated. */
  @Override
  public List<Link> candidates(Link found) {
    DpLink link = ((DpLink) found).withScrambling(true);
    return List.of(
        link.scramblerSeed() == DpLink.EDP_SEED
            ? link
            : link.withScramblerSeed(DpLink.DEFAULT_SEED));
  }

  @Override
  public String seenSettings(Link found) {
    DpLink link = (DpLink) found;
    String scrambler = link.scrambling() ? Integer.toHexString(link.scramblerSeed()) : "off";
    return "DisplayPort, "
        + Names.count(link.lanes(), "lane")
        + (link.scrambling() && link.scramblerSeed() == DpLink.DEFAULT_SEED
            ? ""
            : " (--scrambler " + scrambler + ")");
  }
}
