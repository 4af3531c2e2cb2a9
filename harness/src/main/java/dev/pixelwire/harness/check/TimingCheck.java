package dev.pixelwire.harness.check;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.harness.check.limits.Figure;
import dev.pixelwire.harness.check.limits.Figure.Basis;
import dev.pixelwire.harness.check.limits.Measured;
import dev.pixelwire.harness.panel.spec.Limit;
import dev.pixelwire.harness.panel.spec.Quantity;
import dev.pixelwire.harness.panel.spec.Quantity.Axis;
import dev.pixelwire.harness.panel.spec.Unit;
import dev.pixelwire.harness.report.Verdict;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Holds a stream's figures against the timing that the user says was sent. */
final class TimingCheck {
  static final String NAME = "timing";

  private final VideoTiming wanted;
  private final Measured measured;
  private final List<String> errors = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  /** The figures that agree, by how they are known, and those that the stream does not show. */
  private final Map<Basis, List<String>> agreeing = new EnumMap<>(Basis.class);

  private final List<String> unseen = new ArrayList<>();

  TimingCheck(VideoTiming wanted, Measured measured) {
    this.wanted = wanted;
    this.measured = measured;
  }

  /** Checks the figures that the stream shows, and names those that it does not. */
  Verdict verdict(Set<String> allowed) {
    boolean verticalKnown = measured.isBlankingSure();

    compareClock(allowed.contains(Quantity.PIXEL_CLOCK.id()));
    compare(Axis.HORIZONTAL, errors);
    int sure = remarks.size();
    compare(Axis.VERTICAL, verticalKnown ? errors : remarks);
    if (!errors.isEmpty()) {
      return Verdict.failed(NAME, String.join("; ", errors));
    }
    if (!remarks.isEmpty()) {
      String doubt =
          verticalKnown || remarks.size() == sure
              ? ""
              : " (one frame does not show the vertical blanking for sure)";
      return Verdict.noted(NAME, String.join("; ", remarks) + doubt);
    }
    return agreeing.isEmpty()
        ? Verdict.skipped(NAME, "the stream shows no timing to hold against --timing")
        : Verdict.passed(NAME, summary());
  }

  private String summary() {
    StringBuilder text = new StringBuilder("as --timing says");
    agreeing.forEach(
        (basis, names) -> {
          if (basis != Basis.MEASURED && basis != Basis.DERIVED) {
            String how = basis == Basis.UNSTEADY ? "; " : "; only ";
            text.append(how + basis.id() + ": " + String.join(", ", names));
          }
        });
    Figure clock = measured.figure(Quantity.PIXEL_CLOCK);
    if (clock != null && !clock.source().isEmpty()) {
      text.append("; pixel clock by " + clock.source());
    }
    return text + (unseen.isEmpty() ? "" : "; not measured: " + String.join(", ", unseen));
  }

  private void compareClock(boolean waived) {
    if (wanted.pixelClockHz() == VideoTiming.UNKNOWN_CLOCK) {
      return;
    }
    List<String> differences = new ArrayList<>();
    compare(Quantity.PIXEL_CLOCK, differences);
    for (String difference : differences) {
      if (waived) {
        remarks.add("allowed: " + difference);
      } else {
        errors.add(difference + ", which --allow pixel-clock would waive");
      }
    }
    Limit limit = limit(Quantity.PIXEL_CLOCK);
    List<Figure> possible = measured.possiblePixelClocks();
    if (!possible.isEmpty() && possible.stream().noneMatch(each -> each.suits(limit))) {
      remarks.add(
          "at no link rate is the pixel clock %s: it is %s by %s"
              .formatted(
                  limit.unit().format(limit.low()),
                  possible.get(0).format(limit.unit()),
                  possible.get(0).source()));
    }
  }

  private void compare(Axis axis, List<String> differences) {
    compare(axis.active(), differences);
    compare(axis.total(), differences);
    String letter = axis.letter().toUpperCase(Locale.ROOT);
    AxisTiming seen = measured.along(axis);
    if (!measured.isSyncSent() || seen == null) {
      unseen.add(letter + " sync and porches");
      return;
    }
    AxisTiming asked = axis.of(wanted);

    if (seen.sync() == 0) {
      if (asked.sync() > 0) {
        String hint = measured.isTimingClaimed() ? "" : " (--de-only is for such streams)";
        differences.add(letter + " sync has no pulse" + hint);
      }
      return;
    }
    compare(axis.sync(), differences);
    // VS may move at any column, which makes its porches ambiguous by a line.
    Figure back = measured.figure(axis.back());
    boolean ambiguous =
        axis.isVertical()
            && back != null
            && back.least() >= asked.backPorch() - 1
            && back.most() <= asked.backPorch() + 1;
    compare(axis.back(), ambiguous ? remarks : differences);
    if (seen.polarity() != asked.polarity()) {
      // Sinks accept either sense of the MSA's polarity bits, and real sources send both.
      (measured.isTimingClaimed() ? remarks : differences)
          .add(
              "%s sync polarity is %s, not %s"
                  .formatted(letter, Measured.sign(seen), Measured.sign(asked)));
    }
  }

  private void compare(Quantity quantity, List<String> differences) {
    Limit limit = limit(quantity);
    Unit unit = limit.unit();
    Figure figure = measured.figure(quantity, each -> each.suits(limit));
    String words = quantity.id().replace('-', ' ');
    String name =
        unit == Unit.COUNT ? Character.toUpperCase(words.charAt(0)) + words.substring(1) : words;
    if (figure == null) {
      unseen.add(name);
    } else if (figure.suits(limit)) {
      agreeing.computeIfAbsent(figure.basis(), key -> new ArrayList<>()).add(name);
    } else {
      boolean plain = figure.source().isEmpty() || figure.basis() == Basis.ASSUMED;
      differences.add(
          "%s is %s, not %s%s"
              .formatted(
                  name,
                  figure.format(unit),
                  unit.format(limit.low()),
                  plain ? "" : " (" + figure.source() + ")"));
    }
  }

  private Limit limit(Quantity quantity) {
    return Limit.between(quantity.unit(), quantity.of(wanted), quantity.of(wanted));
  }
}
