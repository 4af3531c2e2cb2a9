package dev.pixelwire.harness.link.lvds.diagnosis;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.Frame;
import dev.pixelwire.core.WireSink;
import dev.pixelwire.core.WordSink;
import dev.pixelwire.harness.diagnosis.Cause;
import dev.pixelwire.harness.diagnosis.Diagnoser;
import dev.pixelwire.harness.diagnosis.Hypothesis;
import dev.pixelwire.harness.diagnosis.LinkDiagnosis;
import dev.pixelwire.harness.diagnosis.Sample;
import dev.pixelwire.harness.diagnosis.Symptoms;
import dev.pixelwire.harness.format.image.PictureShape;
import dev.pixelwire.harness.report.Verdict;
import dev.pixelwire.lvds.BitTable;
import dev.pixelwire.lvds.LvdsAligner;
import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.Signal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Guesses for an LVDS stream: every well-known mistake alone, and every two of them. */
public final class LvdsDiagnosis implements LinkDiagnosis {
  private final Symptoms symptoms;
  private final LvdsLink link;
  private final @Nullable MappingGuess guess;

  /** {@code guess} has seen the stream's lines, if nothing else can bear the mapping out. */
  public LvdsDiagnosis(Symptoms symptoms, @Nullable MappingGuess guess) {
    this.guess = guess;
    this.symptoms = symptoms;
    this.link = (LvdsLink) symptoms.capture().link();
  }

  @Override
  public WireSink aligner(WordSink sink) {
    return new LvdsAligner(link, sink, FindingListener.IGNORE);
  }

  @Override
  public List<Hypothesis> hypotheses(Sample sample, PictureShape shape) {
    if (shape.width() % link.ports() != 0) {
      return List.of();
    }
    LvdsHypothesis.Context context =
        new LvdsHypothesis.Context(link, sample, shape, new HashMap<>());
    return LvdsMistakes.upToTwo(LvdsMistakes.of(link, LvdsEvidence.of(link, sample)))
        .<Hypothesis>map(mistakes -> new LvdsHypothesis(context, mistakes))
        .toList();
  }

  @Override
  public List<Hypothesis> otherLayout(Sample sample, Frame picture) {
    BitTable table =
        picture.width() % link.ports() == 0 ? BitTableSearch.find(link, sample, picture) : null;
    if (table == null || table.equals(link.bitTable())) {
      return List.of();
    }
    String wanted = link.bitTable().name();
    Cause cause =
        new Cause(
            "misplaced-bits",
            "the stream has the bit table below, not " + wanted,
            "send it " + wanted + " (or save the table and read it with --mapping FILE)",
            Cause.NAMED,
            table.toString().lines().toList());
    LvdsMistake mistake =
        new LvdsMistake(cause, LvdsRewiring.NONE, given -> given.withBitTable(table));
    LvdsHypothesis.Context context =
        new LvdsHypothesis.Context(link, sample, PictureShape.of(picture), new HashMap<>());
    return List.of(
        new LvdsHypothesis(context, List.of()), new LvdsHypothesis(context, List.of(mistake)));
  }

  @Override
  public @Nullable PictureShape guessShape(Sample sample) {
    List<DeSlot> slots = DeSlot.likeliest(link, sample);
    return slots.isEmpty() ? null : slots.get(0).shape();
  }

  /** In a dark picture a lane without the controls is quiet, and it may be in DE's place. */
  @Override
  public boolean mayDecodeDespiteFatalLanes(Sample sample) {
    return sample.isSteady(link.bitTable().laneOf(Signal.DE), 0);
  }

  @Override
  public List<Cause> fatalLanes(Sample sample) {
    List<Cause> causes = new ArrayList<>();
    int de = link.bitTable().laneOf(Signal.DE);
    for (int level = 0; level <= 1; level++) {
      for (int port = 0; port < link.ports(); port++) {
        if (sample.ones(link.clockLane(port)) == level) {
          causes.add(Cause.stuckLane("the clock lane of port " + port, level));
        }
      }
      if (!sample.isEmpty() && sample.isSteady(de, level * 0x7f)) {
        int word = level * 0x7f;
        boolean wholePort =
            IntStream.range(0, link.bitTable().lanes())
                .allMatch(lane -> sample.isSteady(lane, word));
        causes.add(
            Cause.stuckLane(
                wholePort ? "every lane of port 0" : "lane " + de + ", which carries DE,", level));
      }
    }
    return causes;
  }

  @Override
  public @Nullable Cause highBitsLost(int bpc) {
    return LvdsMistakes.highBitsLost(link);
  }

  @Override
  public Diagnoser.Result fromWire() {
    List<Verdict> misplacedDe = DeCheck.of(symptoms, link, this::aligner);
    return new Diagnoser.Result(
        null, misplacedDe.isEmpty() ? MappingCheck.of(symptoms, link, guess) : misplacedDe);
  }
}
