package dev.pixelwire.harness.link.dp.diagnosis;

import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.WireSink;
import dev.pixelwire.core.WordSink;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.DpRule;
import dev.pixelwire.harness.diagnosis.Cause;
import dev.pixelwire.harness.diagnosis.Diagnoser;
import dev.pixelwire.harness.diagnosis.Diagnosis;
import dev.pixelwire.harness.diagnosis.Hypothesis;
import dev.pixelwire.harness.diagnosis.LinkDiagnosis;
import dev.pixelwire.harness.diagnosis.Sample;
import dev.pixelwire.harness.diagnosis.Symptoms;
import dev.pixelwire.harness.format.image.PictureShape;
import dev.pixelwire.harness.link.dp.align.DpWordBoundary;
import dev.pixelwire.harness.link.dp.align.DpWordCutter;
import dev.pixelwire.harness.report.FindingLog;
import dev.pixelwire.harness.run.Capture;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Guesses for a DisplayPort stream: lane order, polarity, bit order and the scrambler, alone and in
 * pairs. Each is tried on the real receiver, which a wrong guess upsets within a line or two.
 */
public final class DpDiagnosis implements LinkDiagnosis {
  /** The word boundaries are found in so many bits of each serial lane. */
  private static final int HEAD_BITS = 655_360;

  private final DpLink link;
  private final Symptoms symptoms;
  private final int seenSeed;
  private int @Nullable [] offsets;
  private DpHypothesis.@Nullable Context context;
  private final List<List<DpMistake>> guesses = new ArrayList<>();

  public DpDiagnosis(Symptoms symptoms) {
    this.seenSeed =
        symptoms.findings().entries().stream()
            .map(FindingLog.Entry::first)
            .filter(finding -> finding.rule() == DpRule.SCRAMBLER_SEED)
            .mapToInt(finding -> (int) (finding.value() >>> 32))
            .findFirst()
            .orElse(0);
    this.link = (DpLink) symptoms.capture().link();
    this.symptoms = symptoms;
  }

  /**
   * The receiver's own aligner looks for commas, and a lane in reverse bit order has none in place.
   */
  @Override
  public WireSink aligner(WordSink sink) {
    if (offsets == null) {
      offsets = wordOffsets(symptoms.capture());
    }
    return new DpWordCutter(offsets, false, sink);
  }

  /** Returns where the words of each serial lane begin. */
  static int[] wordOffsets(Capture capture) {
    int lanes = ((DpLink) capture.link()).lanes();
    WireBits head = new WireBits(lanes, HEAD_BITS);
    boolean[] parallel = {false};
    capture.playEither(
        words -> parallel[0] = true,
        bits -> head.append(bits, 0, Math.min(bits.length(), HEAD_BITS - head.length())),
        () -> parallel[0] || head.length() == HEAD_BITS);
    return IntStream.range(0, lanes).map(lane -> DpWordBoundary.find(head, lane)).toArray();
  }

  @Override
  public List<Hypothesis> hypotheses(Sample sample, PictureShape shape) {
    return List.copyOf(guesses(sample, shape));
  }

  @Override
  public @Nullable PictureShape guessShape(Sample sample) {
    List<DpHypothesis> all = guesses(sample, null);
    // A whole frame that breaks no rule has the shape that its MSA states, whatever was expected.
    if (!symptoms.findings().fails() && all.get(0).shape() != null) {
      return null;
    }
    // As it stands, the stream has been tried already.
    return all.stream()
        .skip(1)
        .map(DpHypothesis::shape)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  @Override
  public List<Cause> fatalLanes(Sample sample) {
    List<Cause> causes = new ArrayList<>();
    for (int lane = 0; lane < link.lanes() && !sample.isEmpty(); lane++) {
      for (int level = 0; level <= 1; level++) {
        if (sample.isSteady(lane, level * ((1 << sample.words().level().wordBits()) - 1))) {
          causes.add(Cause.stuckLane("lane " + lane, level));
        }
      }
    }
    return causes;
  }

  /** A receiver can get the right picture from a lane that is scrambled wrongly. */
  @Override
  public boolean showsMistakeBesidePicture() {
    return symptoms.findings().fails();
  }

  /**
   * Looks for miswired lanes and a misstated format, which leave no link with good, whole frames.
   */
  @Override
  public Diagnoser.Result fromWire() {
    if (symptoms.frames().whole() > 0 && !symptoms.findings().fails()) {
      return new Diagnoser.Result(null, List.of());
    }
    DpLaneWiring wiring = DpLaneWiring.of(symptoms.capture(), link);
    wiring.report(symptoms.findings());
    Diagnosis found = wiring.diagnosis();
    if (found == null
        && symptoms.frames().whole() == 0
        && symptoms.findings().has(DpRule.LINE_LENGTH)) {
      found = DpFormatMismatch.find(symptoms.capture(), link);
    }
    return new Diagnoser.Result(found, List.of());
  }

  private List<DpHypothesis> guesses(Sample sample, @Nullable PictureShape shape) {
    if (context == null) {
      context = new DpHypothesis.Context(link, sample);
      List<List<DpMistake>> kinds = DpMistake.byKind(link, sample.words().level(), seenSeed);
      guesses.add(List.of());
      for (int kind = 0; kind < kinds.size(); kind++) {
        for (DpMistake first : kinds.get(kind)) {
          guesses.add(List.of(first));
          for (List<DpMistake> later : kinds.subList(kind + 1, kinds.size())) {
            later.forEach(second -> guesses.add(List.of(first, second)));
          }
        }
      }
    }
    DpHypothesis.Context shared = context;
    return guesses.stream()
        .map(mistakes -> new DpHypothesis(shared, mistakes, shape))
        .sorted(Comparator.comparingInt(guess -> Cause.cost(guess.causes())))
        .toList();
  }
}
