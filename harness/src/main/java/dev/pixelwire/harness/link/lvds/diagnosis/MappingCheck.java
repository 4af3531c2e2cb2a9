package dev.pixelwire.harness.link.lvds.diagnosis;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.FrameExtent;
import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.VideoLine;
import dev.pixelwire.core.VideoListener;
import dev.pixelwire.harness.diagnosis.Symptoms;
import dev.pixelwire.harness.format.image.PictureShape;
import dev.pixelwire.harness.report.Verdict;
import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.Mapping;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says how far a check bears out the stated LVDS mapping. The wire does not show it, and only some
 * pictures do.
 */
final class MappingCheck {
  private static final String NAME = "mapping";

  /** Patterns that change do so within as many frames. */
  private static final int MIN_PICTURES = 2;

  private final Symptoms symptoms;
  private final LvdsLink link;
  private final Mapping other;

  private MappingCheck(Symptoms symptoms, LvdsLink link, Mapping other) {
    this.symptoms = symptoms;
    this.link = link;
    this.other = other;
  }

  /** Returns a remark if there is reason for doubt. It may read the capture's start again. */
  static List<Verdict> of(Symptoms symptoms, LvdsLink link, @Nullable MappingGuess guess) {
    PictureShape shape = symptoms.shape();
    if (shape == null || symptoms.pictureFails() || link.bitTable().mapping().isEmpty()) {
      return List.of();
    }
    return Stream.of(Mapping.values())
        .filter(
            other ->
                !other.bitTable().equals(link.bitTable())
                    && other.lanes() == link.bitTable().lanes())
        .map(other -> new MappingCheck(symptoms, link, other))
        .flatMap(check -> (guess == null ? check.verdicts(shape) : check.verdicts(guess)).stream())
        .toList();
  }

  private List<Verdict> verdicts(PictureShape shape) {
    Symptoms.Expected expected = symptoms.expected();
    return (expected == null ? streamTellsApart() : picturesTellApart(expected, shape))
        ? List.of()
        : List.of(
            Verdict.skipped(
                NAME,
                "this picture is the same on the wire in %s and %s, so it cannot tell which the stream is; noise or ramps can"
                    .formatted(link.bitTable().name(), other.id())));
  }

  private List<Verdict> verdicts(MappingGuess guess) {
    return guess.likely() == other
        ? List.of(
            Verdict.noted(
                NAME,
                "read as %s, but %s; --expect would make that sure"
                    .formatted(link.bitTable().name(), guess.verdict())))
        : List.of();
  }

  private boolean picturesTellApart(Symptoms.Expected expected, PictureShape shape) {
    int[] row = new int[shape.width()];
    long seen = symptoms.frames().whole() + symptoms.frames().cut();
    long count = Math.min(seen, Math.max(MIN_PICTURES, expected.pictures().count()));
    for (int number = 0; number < count; number++) {
      for (int y = 0; y < shape.height(); y++) {
        expected.pictures().drawRow(number, y, row.length, shape.height(), shape.bpc(), row);
        if (tellsApart(row, row.length)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean streamTellsApart() {
    Watch watch = new Watch();
    symptoms
        .capture()
        .play(link.receiver(watch, FindingListener.IGNORE, KernelSet.AUTO), () -> watch.tellsApart);
    return watch.tellsApart;
  }

  /** Returns whether the two mappings send different words for any of the pixels. */
  private boolean tellsApart(int[] pixels, int width) {
    int differing = 0;
    for (int lane = 0; lane < other.lanes(); lane++) {
      for (int slot = 0; slot < Mapping.SLOTS; slot++) {
        int ours = link.bitTable().signal(lane, slot).pixelBit(link.bpc());
        int theirs = other.signal(lane, slot).pixelBit(link.bpc());
        for (int x = 0; x < width && ours >= 0; x++) {
          differing |= (pixels[x] >> ours) ^ (pixels[x] >> theirs);
        }
      }
    }
    return (differing & 1) == 1;
  }

  /** Notes whether any received pixel tells the mappings apart. */
  private final class Watch implements VideoListener {

    boolean tellsApart;

    @Override
    public void onLine(VideoLine line) {

      tellsApart = tellsApart || tellsApart(line.pixels(), line.width());
    }

    @Override
    public void onFrameEnd(int height, FrameExtent extent) {}
  }
}
