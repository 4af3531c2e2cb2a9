package dev.pixelwire.harness.diagnosis;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.Pattern;
import dev.pixelwire.core.PixelFormat;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.harness.format.image.PictureShape;
import dev.pixelwire.harness.format.rows.Columns;
import dev.pixelwire.harness.report.Verdict;
import dev.pixelwire.harness.run.Capture;
import dev.pixelwire.harness.run.pipeline.FileRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the simplest change that explains why a stream does not hold the expected pictures. */
public final class Diagnoser {
  /** The sample holds this many words for each pixel: three frames, with generous blanking. */
  private static final int WORDS_PER_PIXEL = 20;

  private static final long MIN_SAMPLE_WORDS = 8_000_000;

  /** When so many explanations of the first frame fail on later ones, the fault does not last. */
  private static final int MAX_FAILED_PROOFS = 6;

  /** An explanation of the first whole frame as the expected picture of that number. */
  private record Candidate(Search.Explanation explanation, long number) {
    List<Cause> causes() {
      return explanation.causes();
    }
  }

  /**
   * What was found.
   *
   * @param diagnosis null if there is nothing to explain
   * @param remarks doubts that fall short of a diagnosis, to stand among the verdicts
   */
  public record Result(@Nullable Diagnosis diagnosis, List<Verdict> remarks) {}

  private final Symptoms symptoms;
  private final Symptoms.Expected expected;
  private final LinkDiagnosis link;
  private final Sample sample;

  /** Whether frames came right again and again, so that no other shape need be tried. */
  private final boolean rasterHolds;

  /** The shape that {@code --timing} gives, or null. */
  private final @Nullable PictureShape stated;

  /** Whether trying picture 1 is safe: walking ones, for one, would pass it off as a shift. */
  private final boolean mayStartLate;

  private Diagnoser(Symptoms symptoms, Symptoms.Expected expected, LinkDiagnosis link) {
    PictureShape shape = symptoms.shape();
    Symptoms.Frames frames = symptoms.frames();
    Capture capture = symptoms.capture();
    this.symptoms = symptoms;
    this.expected = expected;
    this.link = link;
    this.rasterHolds =
        shape != null && shape.height() > 1 && frames.whole() >= 2 && !frames.differ();
    VideoTiming timing = symptoms.timing();
    PixelFormat format = shape == null ? capture.link().format() : shape.format();
    this.stated =
        timing == null ? null : sized(new PictureShape(timing.width(), timing.height(), format));
    this.mayStartLate = expected.isNoise() || frames.cut() + frames.damaged() > 0 || frames.fail();
    long pixels = shape == null ? Integer.MAX_VALUE : (long) shape.width() * shape.height();
    this.sample =
        Sample.of(capture, link::aligner, Math.max(MIN_SAMPLE_WORDS, WORDS_PER_PIXEL * pixels));
  }

  /** Looks for the reason of whatever is wrong. It may read the start of the capture again. */
  public static Result run(Symptoms symptoms, LinkDiagnosis link) {
    Symptoms.Expected expected = symptoms.expected();
    Diagnosis unexplained = null;
    if (expected != null && (symptoms.pictureFails() || link.showsMistakeBesidePicture())) {
      Diagnosis found = new Diagnoser(symptoms, expected, link).diagnose(symptoms.shape());
      if (!found.causes().isEmpty()) {
        return new Result(found, List.of());
      }
      // Unknown values are their own explanation.
      if (symptoms.pictureFails() && !symptoms.findings().has(FileRule.UNKNOWN_VALUE)) {
        unexplained = found;
      }
    }
    if (symptoms.capture().layout().columns() == Columns.PIXELS) {
      return new Result(unexplained, List.of()); // Pixel vectors have no wire.
    }
    Result wire = link.fromWire();
    return wire.diagnosis() == null ? new Result(unexplained, wire.remarks()) : wire;
  }

  /** Returns a shape with the size of the expected picture file, if there is one. */
  private PictureShape sized(PictureShape shape) {
    PictureShape file = symptoms.shape();
    return file != null && expected.hasOwnSize()
        ? new PictureShape(
            file.width(), file.height(), file.format().isWide() ? file.format() : shape.format())
        : shape;
  }

  private Frame picture(long number, PictureShape shape) {
    return expected.pictures().frame(number, shape.width(), shape.height(), shape.bpc());
  }

  /** {@code checked} is what the check took the pictures to be; a fault may have misled it. */
  private Diagnosis diagnose(@Nullable PictureShape checked) {
    List<Cause> fatal = link.fatalLanes(sample);
    if (fatal.isEmpty()) {
      return explainAsAnyShape(checked);
    }
    Diagnosis dead =
        new Diagnosis(
            fatal,
            "It never changes in the part of the stream that was examined, and nothing can be decoded without it.");
    Diagnosis other =
        link.mayDecodeDespiteFatalLanes(sample)
            ? explainAsAnyShape(checked)
            : Diagnosis.UNEXPLAINED;
    return other.causes().size() == 1 ? dead.or(other) : dead;
  }

  private Diagnosis explainAsAnyShape(@Nullable PictureShape checked) {
    if (sample.isEmpty()) {
      return Diagnosis.UNEXPLAINED;
    }
    Diagnosis found = checked == null ? null : explain(checked);
    // With DE out of place, a plain picture may seem to fit the false raster by chance.
    if (!rasterHolds
        && (found == null || !(expected.isNoise() || Objects.equals(checked, stated)))) {
      PictureShape guessed = link.guessShape(sample);
      PictureShape seen = guessed == null ? null : sized(guessed);
      for (PictureShape shape : new LinkedHashSet<>(Arrays.asList(stated, seen))) {
        found = shape == null || shape.equals(checked) ? found : likelier(explain(shape), found);
      }
    }
    return found == null ? Diagnosis.UNEXPLAINED : found;
  }

  /**
   * Joins two results. The less likely one is kept as an alternative, unless it needs more faults.
   */
  static @Nullable Diagnosis likelier(@Nullable Diagnosis first, @Nullable Diagnosis second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    if (first.causes().isEmpty() || second.causes().isEmpty()) {
      return first.causes().isEmpty() ? second : first;
    }
    boolean inOrder = Cause.LIKELIEST_FIRST.compare(first.causes(), second.causes()) <= 0;
    Diagnosis best = inOrder ? first : second;
    Diagnosis other = inOrder ? second : first;
    return other.causes().size() > best.causes().size() ? best : best.or(other);
  }

  private @Nullable Diagnosis explain(PictureShape shape) {
    // A garbled MSA may claim any size, and drawing such a picture would fill the heap.
    if ((long) shape.width() * shape.height() > sample.wordCount()) {
      return null;
    }
    if (shape.format().isWide()) {
      return ComponentMistakes.find(symptoms.capture(), expected.pictures(), shape);
    }
    List<Hypothesis> hypotheses = link.hypotheses(sample, shape);
    Diagnosis found = likelier(explain(hypotheses, shape), explainByMissingLane(hypotheses, shape));
    boolean named =
        found != null
            && !found.causes().isEmpty()
            && found.causes().stream().noneMatch(cause -> cause.id().equals("misplaced-bits"));
    // A table says in a few lines what would take a clause for each bit.
    for (int number = 0; number < (mayStartLate ? 2 : 1) && !named; number++) {
      List<Hypothesis> layout = link.otherLayout(sample, picture(number, shape));
      Diagnosis tabled = layout.isEmpty() ? null : explain(layout, shape);
      if (tabled != null && tabled.causes().equals(layout.get(1).causes())) {
        return new Diagnosis(tabled.causes(), tabled.evidence());
      }
    }
    return found;
  }

  private @Nullable Diagnosis explain(List<Hypothesis> hypotheses, PictureShape shape) {
    Frame first = picture(0, shape);
    Frame second = picture(1, shape);
    boolean still = second.samePicture(first);
    Search search = new Search(hypotheses, first);
    // A stream that starts inside picture 0, or damages it, has picture 1 in its first whole frame.
    Search later = mayStartLate && !still ? new Search(hypotheses, second) : null;
    boolean startsLate = later != null && later.exactMatch() != null;
    List<Candidate> candidates = startsLate ? new ArrayList<>() : candidates(search, 0);
    if (later != null && (candidates.isEmpty() || !expected.isNoise())) {
      candidates.addAll(candidates(later, 1));
    }
    return candidates.isEmpty() ? null : prove(candidates, shape, still, search.tellsBitsApart());
  }

  private static List<Candidate> candidates(Search search, long number) {
    List<Candidate> candidates = new ArrayList<>();
    Search.Explanation best = search.run();
    if (best != null) {
      candidates.add(new Candidate(best, number));
      search.alternatives(best).forEach(other -> candidates.add(new Candidate(other, number)));
    }
    return candidates;
  }

  /** Returns the low bits of pictures that are two bits deeper than they are asked for. */
  static Pattern lowBits(Pattern pictures) {
    return (number, y, width, height, bpc, row) -> {
      int deeper = bpc + 2;
      pictures.drawRow(number, y, width, height, deeper, row);
      for (int x = 0; x < width; x++) {
        row[x] =
            Frame.pack(
                Frame.sample(row[x], 0, deeper),
                Frame.sample(row[x], 1, deeper),
                Frame.sample(row[x], 2, deeper),
                bpc);
      }
    };
  }

  /** Tries whether the frames hold the low bits of pictures that are two bits deeper. */
  private @Nullable Diagnosis explainByMissingLane(
      List<Hypothesis> hypotheses, PictureShape shape) {
    Cause cause = link.highBitsLost(shape.bpc());
    if (cause == null) {
      return null;
    }
    Pattern lowBits = lowBits(expected.pictures());
    Frame picture = lowBits.frame(0, shape.width(), shape.height(), shape.bpc());
    Search.Explanation match =
        picture.samePicture(picture(0, shape))
            ? null
            : new Search(hypotheses.stream().limit(1).toList(), picture).exactMatch();
    if (match == null
        || new Proof(match, lowBits, shape, 0).frames(symptoms.capture(), link) == 0) {
      return null;
    }
    return new Diagnosis(
        List.of(cause),
        "Decoded again, the frames match the low " + shape.bpc() + " bits of each colour.");
  }

  /**
   * Names the likeliest candidate that holds on later frames too, and the rest as alternatives.
   *
   * @param still whether later frames repeat the first, so that they cannot tell candidates apart
   */
  private Diagnosis prove(
      List<Candidate> candidates, PictureShape shape, boolean still, boolean tellsBitsApart) {
    candidates.sort(
        Comparator.comparingInt((Candidate each) -> each.explanation().cost())
            .thenComparing(Candidate::causes, Cause.LIKELIEST_FIRST));
    // If the first frame is right, or a later one is wrong in another way, the fault does not last.
    int tries = Math.min(candidates.size(), still ? 1 : MAX_FAILED_PROOFS);
    for (int i = 0; i < tries && !candidates.get(i).causes().isEmpty(); i++) {
      Candidate best = candidates.get(i);
      long frames = provenFrames(best, shape);
      if (frames > 0) {
        List<List<Cause>> alternatives =
            candidates.stream()
                .skip(i + 1L)
                .filter(other -> !other.causes().isEmpty() && !other.causes().equals(best.causes()))
                .filter(other -> still || provenFrames(other, shape) > 0)
                .map(Candidate::causes)
                .distinct()
                .toList();
        return new Diagnosis(
            best.causes(),
            evidence(best.explanation(), matching(frames), tellsBitsApart),
            alternatives);
      }
    }
    return Diagnosis.UNEXPLAINED;
  }

  private long provenFrames(Candidate candidate, PictureShape shape) {
    return new Proof(candidate.explanation(), expected.pictures(), shape, candidate.number())
        .frames(symptoms.capture(), link);
  }

  private static String matching(long frames) {
    return "Decoded again with that taken into account, "
        + (frames == 1
            ? "the first whole frame matches"
            : "the first " + frames + " whole frames match");
  }

  /** Completes a clause on what matches. */
  static String evidence(Search.Explanation best, String matching, boolean tellsBitsApart) {
    String doubt =
        " This picture does not show each colour bit on its own, so another fault could look the same: confirm it with noise.";
    return matching
        + (best.change().leavesBitsOut() || best.hypothesis().reachClocks() > 0
            ? " in every bit that the fault has not lost."
            : " in every bit.")
        + (tellsBitsApart ? "" : doubt);
  }
}
