package dev.pixelwire.harness.diagnosis;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.Pattern;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.harness.capture.Capture;
import dev.pixelwire.harness.capture.PictureShape;
import dev.pixelwire.harness.check.Check;
import dev.pixelwire.harness.check.ExpectedPictures;
import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.Mapping;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the simplest change that explains why a stream does not hold the expected pictures. */
public final class Diagnoser {
  /** The sample holds this many words for each pixel: three frames, with generous blanking. */
  private static final int WORDS_PER_PIXEL = 20;

  private static final long MIN_SAMPLE_WORDS = 8_000_000;

  private final Capture capture;
  private final ExpectedPictures expected;
  private final Wiring wiring;
  private final Sample sample;

  /** Whether trying picture 1 is safe: walking ones, for one, would pass it off as a shift. */
  private final boolean mayStartLate;

  private Diagnoser(Check check, ExpectedPictures expected) {
    PictureShape shape = check.shape();
    this.capture = check.capture();
    this.expected = expected;
    this.mayStartLate = expected.isNoise() || check.frames().cutFrames() > 0;
    this.wiring =
        capture.link() instanceof DpLink dp
            ? new DpWiring(dp, capture, check.findings())
            : new LvdsWiring((LvdsLink) capture.link());
    long pixels = shape == null ? Integer.MAX_VALUE : (long) shape.width() * shape.height();
    this.sample =
        Sample.of(capture, wiring::aligner, Math.max(MIN_SAMPLE_WORDS, WORDS_PER_PIXEL * pixels));
  }

  /** Explains a check that has failed. It reads the start of the capture again, some times over. */
  public static Diagnosis diagnose(Check check, ExpectedPictures expected) {
    return new Diagnoser(check, expected).diagnose(check.shape());
  }

  /** {@code checked} is what the check took the pictures to be; a fault may have misled it. */
  private Diagnosis diagnose(@Nullable PictureShape checked) {
    List<Cause> fatal = wiring.fatalLanes(sample);
    if (!fatal.isEmpty()) {
      return new Diagnosis(
          fatal,
          "It never changes in the part of the stream that was examined, and nothing can be decoded without it.");
    }
    if (sample.isEmpty()) {
      return Diagnosis.UNEXPLAINED;
    }
    Diagnosis found = checked == null ? null : explain(checked);
    if (found == null) {
      PictureShape guessed = wiring.guessShape(sample);
      PictureShape shape = guessed == null ? null : expected.shapeOr(guessed, guessed.bpc());
      found = shape == null || shape.equals(checked) ? null : explain(shape);
    }
    return found == null ? Diagnosis.UNEXPLAINED : found;
  }

  private @Nullable Diagnosis explain(PictureShape shape) {
    List<Suspect> suspects = wiring.suspects(sample, shape);
    Frame first = expected.frame(0, shape);
    Diagnosis found = explain(suspects, shape, first, 0);
    found = found != null ? found : explainByMissingLane(suspects, shape);
    if (found != null || !mayStartLate) {
      return found;
    }
    // A stream that starts inside picture 0 has picture 1 in its first whole frame.
    Frame second = expected.frame(1, shape);
    return second.samePicture(first) ? null : explain(suspects, shape, second, 1);
  }

  /** VESA has the two high bits of each colour on its last lane, and without it they are lost. */
  private @Nullable Diagnosis explainByMissingLane(List<Suspect> suspects, PictureShape shape) {
    if (!(capture.link() instanceof LvdsLink link)
        || shape.bpc() == 10
        || link.mapping() == Mapping.JEIDA_24) {
      return null;
    }
    int deeper = shape.bpc() + 2;
    Pattern lowBits =
        (number, y, width, height, bpc, row) -> {
          expected.pictures().drawRow(number, y, width, height, deeper, row);
          for (int x = 0; x < width; x++) {
            row[x] =
                Frame.pack(
                    Frame.sample(row[x], 0, deeper),
                    Frame.sample(row[x], 1, deeper),
                    Frame.sample(row[x], 2, deeper),
                    bpc);
          }
        };
    Frame picture = lowBits.frame(0, shape.width(), shape.height(), shape.bpc());
    Search.Explanation match =
        picture.samePicture(expected.frame(0, shape))
            ? null
            : new Search(suspects, picture).exactMatch();
    if (match == null
        || Proof.frames(capture, wiring, match.suspect(), match.change(), lowBits, shape, 0) == 0) {
      return null;
    }
    int lane = link.mapping().lanes();
    Cause cause =
        new Cause(
            "missing-lane",
            "the stream is vesa-%d without its lane %d, so each colour lacks its two high bits"
                .formatted(3 * deeper, lane),
            "connect and read lane %d, or send the high bits on the other lanes".formatted(lane));
    return new Diagnosis(
        List.of(cause),
        "Decoded again, the frames match the low " + shape.bpc() + " bits of each colour.");
  }

  private @Nullable Diagnosis explain(
      List<Suspect> suspects, PictureShape shape, Frame picture, long number) {
    Search search = new Search(suspects, picture);
    Search.Explanation best = search.run();
    if (best == null) {
      return null;
    }
    // If the first frame is right, or a later one is wrong in another way, the fault does not last.
    long frames =
        best.causes().isEmpty()
            ? 0
            : Proof.frames(
                capture, wiring, best.suspect(), best.change(), expected.pictures(), shape, number);
    if (frames == 0) {
      return Diagnosis.UNEXPLAINED;
    }
    String evidence =
        "Decoded again with that taken into account, "
            + (frames == 1
                ? "the first whole frame matches"
                : "the first " + frames + " whole frames match")
            + (best.change().leavesBitsOut() || best.suspect().reachClocks() > 0
                ? " in every bit that the fault has not lost."
                : " in every bit.");
    String doubt =
        " This picture does not show each colour bit on its own, so another fault could look the same: confirm it with noise.";
    return new Diagnosis(best.causes(), evidence + (search.tellsBitsApart() ? "" : doubt));
  }
}
