package dev.pixelwire.harness.diagnosis;

import dev.pixelwire.harness.io.Json;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Why a picture is wrong.
 *
 * @param causes the mistakes that together explain it; none if nothing does
 * @param evidence a sentence or two on what shows it, and how sure that is
 */
public record Diagnosis(List<Cause> causes, String evidence) {
  /** The result when no change explains the difference. */
  static final Diagnosis UNEXPLAINED = new Diagnosis(List.of(), "");

  /** Returns the one sentence that names the cause and the fix. */
  public String sentence() {
    if (causes.isEmpty()) {
      return "No simple, lasting change explains the difference.";
    }
    String problems = causes.stream().map(Cause::problem).collect(Collectors.joining(", and "));
    String fixes = causes.stream().map(Cause::fix).distinct().collect(Collectors.joining(", and "));
    return Character.toUpperCase(problems.charAt(0)) + problems.substring(1) + ": " + fixes + ".";
  }

  /** Returns the members that {@code check --json} adds. */
  public Json json() {
    return new Json()
        .put("diagnosis", sentence())
        .put("diagnosis_causes", causes.stream().map(Cause::id).toList())
        .put("diagnosis_evidence", evidence.isEmpty() ? null : evidence);
  }
}
