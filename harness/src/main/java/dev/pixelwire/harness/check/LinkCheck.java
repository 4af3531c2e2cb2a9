package dev.pixelwire.harness.check;

import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.PixelFormat;
import dev.pixelwire.core.Receiver;
import dev.pixelwire.core.VideoListener;
import dev.pixelwire.harness.check.limits.Measured;
import dev.pixelwire.harness.check.limits.Row;
import dev.pixelwire.harness.diagnosis.LinkDiagnosis;
import dev.pixelwire.harness.diagnosis.Symptoms;
import dev.pixelwire.harness.panel.spec.PanelSpec;
import dev.pixelwire.harness.report.FindingLog;
import dev.pixelwire.harness.report.Verdict;
import dev.pixelwire.harness.run.Capture;
import dev.pixelwire.harness.run.Pass;
import java.util.List;
import java.util.Optional;

/**
 * The part of one {@link Check} that is particular to a link. Its receiver is given the whole
 * capture, and then the other methods are asked, each once.
 */
public interface LinkCheck {
  /** The name of the verdicts on a stated setting. */
  String SETTINGS = "link";

  /** What it is made from. Its receiver reports to {@code video} and {@code findings}. */
  record Setup(
      Capture capture,
      CheckRequest request,
      VideoListener video,
      FindingLog findings,
      KernelSet kernels) {}

  /** Returns the receiver. */
  Receiver receiver();

  /** Returns the link in words, as far as reading the stream took it for granted. */
  String describe();

  /** Returns the pixel format, if the stream states one. */
  default Optional<PixelFormat> format() {
    return Optional.empty();
  }

  /** Returns the word for what a lane sends in one clock. */
  String wordName();

  /** Returns the figures of the stream's timing, each with how it is known. */
  Measured measure(Pass pass);

  /** Returns the link's part in the diagnosis. */
  LinkDiagnosis diagnosis(Symptoms symptoms);

  /**
   * Returns the link's own checks. A stated setting fails only where the stream rules it out; where
   * the stream merely suggests another, that is a warning.
   */
  List<Verdict> verdicts(Pass pass, long wholeFrames);

  /**
   * Returns a panel's limits on the wire. {@code bitsRight} says whether the picture came right.
   */
  default List<Row> limits(PanelSpec panel, Pass pass, boolean bitsRight) {
    return List.of();
  }

  /** Returns what a panel cannot take although no limit shows it. */
  default Optional<Verdict> panelFailure(PanelSpec panel) {
    return Optional.empty();
  }

  /** Returns what the stream holds in place of pixels, if it has none. */
  default Optional<String> insteadOfPixels() {
    return Optional.empty();
  }

  /** Returns whether the stream itself signalled a time with no picture. */
  default boolean signalsIdle() {
    return false;
  }
}
