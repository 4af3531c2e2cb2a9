package dev.pixelwire.harness.check;

import dev.pixelwire.displayport.DpFacts;
import dev.pixelwire.displayport.Framing;
import dev.pixelwire.displayport.Msa;
import dev.pixelwire.harness.panel.spec.PanelSpec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says that a DisplayPort stream should signal. Reading needs none of it, but what
 * was stated must not be passed over.
 *
 * @param bpc null if it is not stated
 * @param framing null if it is not stated
 */
public record DpSettings(@Nullable Integer bpc, @Nullable Framing framing) {
  /**
   * Returns a verdict for each setting that the stream contradicts, and for a depth not the
   * panel's.
   */
  List<Verdict> verdicts(DpFacts seen, @Nullable PanelSpec panel) {
    List<Verdict> verdicts = new ArrayList<>();
    int sent = seen.msa().map(Msa::bpc).orElse(0);
    String depth = "the stream has " + sent + " bits per colour, ";
    if (sent > 0 && bpc != null && sent != bpc) {
      verdicts.add(Verdict.failed("link", depth + "not " + bpc));
    } else if (sent > 0 && bpc == null && panel != null && sent != panel.link().bpc()) {
      verdicts.add(
          new Verdict(
              "link",
              Verdict.Outcome.NOTED,
              depth + "and " + panel.name() + " has " + panel.link().bpc()));
    }
    Framing used = seen.framing().orElse(null);
    if (framing != null && used != null && used != framing) {
      verdicts.add(
          Verdict.failed("link", "the stream has " + used.id() + " framing, not " + framing.id()));
    }
    return verdicts;
  }
}
