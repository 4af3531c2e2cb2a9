package dev.pixelwire.harness.check;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.Link;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.SyncMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Holds a measured timing against the one that the user says was sent. */
final class TimingJudge {
  static final String NAME = "timing";

  private final List<String> errors = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  private TimingJudge() {}

  /**
   * Judges the figures that the stream shows.
   *
   * @param verticalKnown whether the stream held all the blanking between two frames
   */
  static Verdict of(Link link, VideoTiming wanted, VideoTiming measured, boolean verticalKnown) {
    TimingJudge judge = new TimingJudge();
    judge.compare(link, "H", wanted.horizontal(), measured.horizontal(), judge.errors);
    judge.compare(
        link,
        "V",
        wanted.vertical(),
        measured.vertical(),
        verticalKnown ? judge.errors : judge.remarks);
    if (!judge.errors.isEmpty()) {
      return Verdict.failed(NAME, String.join("; ", judge.errors));
    }
    if (judge.remarks.isEmpty()) {
      return Verdict.passed(NAME, "as --timing says");
    }
    String doubt = verticalKnown ? "" : " (one frame does not show the vertical blanking for sure)";
    return Verdict.noted(NAME, String.join("; ", judge.remarks) + doubt);
  }

  private void compare(
      Link link, String axis, AxisTiming wanted, AxisTiming measured, List<String> differences) {
    note(differences, axis + " active", wanted.active(), measured.active());
    note(differences, axis + " total", wanted.total(), measured.total());
    if (link instanceof LvdsLink lvds && lvds.syncMode() == SyncMode.DE_ONLY) {
      return;
    }
    if (measured.sync() == 0) {
      if (wanted.sync() > 0) {
        differences.add(
            axis
                + " sync has no pulse"
                + (link instanceof LvdsLink ? " (--de-only is for such streams)" : ""));
      }
      return;
    }
    note(differences, axis + " sync", wanted.sync(), measured.sync());
    // VS may move at any column, which makes its porches ambiguous by a line.
    boolean ambiguous =
        axis.equals("V") && Math.abs(wanted.backPorch() - measured.backPorch()) == 1;
    note(
        ambiguous ? remarks : differences,
        axis + " back porch",
        wanted.backPorch(),
        measured.backPorch());
    // Sinks accept either sense of the MSA's polarity bits, and real sources send both.
    note(
        link instanceof LvdsLink ? differences : remarks,
        axis + " sync polarity",
        wanted.polarity(),
        measured.polarity());
  }

  private static void note(List<String> list, String what, Object wanted, Object measured) {
    if (!wanted.equals(measured)) {
      list.add(what + (" is " + measured + ", not " + wanted).toLowerCase(Locale.ROOT));
    }
  }
}
