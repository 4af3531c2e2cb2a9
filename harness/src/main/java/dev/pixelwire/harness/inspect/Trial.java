package dev.pixelwire.harness.inspect;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.Receiver;
import dev.pixelwire.core.Rule;
import dev.pixelwire.core.Severity;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.DpReceiver;
import dev.pixelwire.displayport.DpRule;
import dev.pixelwire.harness.capture.Capture;
import dev.pixelwire.harness.capture.LineMeter;
import dev.pixelwire.harness.flow.ClockCounter;
import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.LvdsRule;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** How well the start of a file decodes when it is read in one way. */
final class Trial implements FindingListener {
  /**
   * The better trial comes first: more structure, then fewer errors, fewer warnings, then the wider
   * picture.
   */
  static final Comparator<Trial> BEST_FIRST =
      Comparator.comparingInt((Trial trial) -> -trial.structure)
          .thenComparingDouble(trial -> (double) trial.errors / (double) trial.evidence)
          .thenComparingDouble(trial -> (double) trial.warnings / (double) trial.evidence)
          .thenComparingInt(trial -> -trial.lines.width());

  private static final int ENOUGH_EVIDENCE = 48;
  private static final int TOO_MANY_ERRORS = 2000;

  /** These say nothing about whether the file is read the right way. */
  private static final Set<Rule> HARMLESS =
      Set.of(
          LvdsRule.START_UP,
          LvdsRule.PORT_DE,
          LvdsRule.PORT_SYNC,
          DpRule.SCRAMBLER_SEED,
          DpRule.MSA_MISSING);

  final Capture capture;

  /** The scrambler seed that the stream showed, 0 for none. */
  OptionalInt seed = OptionalInt.empty();

  /** Picture lines on LVDS; markers and training patterns on DisplayPort. */
  private long evidence;

  private long errors;
  private long warnings;
  private final LineMeter lines = new LineMeter();

  /** How many of vertical blanking, HS pulse and VS pulse were found. */
  private int structure;

  private Trial(Capture capture) {
    this.capture = capture;
  }

  /** Reads until it is plain how good this reading is, or {@code maxClocks} have gone by. */
  static Trial run(Capture capture, long maxClocks) {
    Trial trial = new Trial(capture);
    Receiver receiver = capture.link().receiver(trial.lines, trial, KernelSet.PORTABLE);
    ClockCounter counter = new ClockCounter(capture.link(), receiver, clocks -> {});
    capture.play(
        counter,
        () -> {
          trial.count(receiver);
          return trial.evidence >= ENOUGH_EVIDENCE
              || trial.errors >= TOO_MANY_ERRORS
              || counter.clocks() >= maxClocks;
        });
    trial.count(receiver);
    trial.structure =
        receiver.timing().stream()
            .flatMap(
                timing ->
                    Stream.of(
                        timing.vertical().blanking(),
                        timing.horizontal().sync(),
                        timing.vertical().sync()))
            .mapToInt(Integer::signum)
            .sum();
    return trial;
  }

  private void count(Receiver receiver) {
    if (receiver instanceof DpReceiver dp) {
      seed = dp.facts().scramblerSeed();
      evidence = dp.facts().markers() + 2L * dp.facts().patterns().size();
    } else {
      evidence = lines.lines();
    }
  }

  /**
   * Returns whether this reading shows a link at all. Chance gives a line now and then, with
   * errors.
   */
  boolean showsLink() {
    long irregularLines = capture.link() instanceof LvdsLink ? lines.irregularLines() : 0;
    return evidence >= 2
        && (errors == 0 || (errors <= 4 * evidence && 4 * irregularLines <= evidence));
  }

  /** Returns whether no other reading could be better. */
  boolean isFlawless() {
    return showsLink()
        && errors == 0
        && (evidence >= ENOUGH_EVIDENCE / 4 || capture.link() instanceof DpLink)
        && (warnings == 0 || capture.link() instanceof DpLink);
  }

  @Override
  public void onFinding(Rule rule, long clock, int lane, long frame, int line, long value) {
    if (!HARMLESS.contains(rule)) {
      errors += rule.severity() == Severity.ERROR ? 1 : 0;
      warnings += rule.severity() == Severity.WARNING ? 1 : 0;
    }
  }
}
