package dev.pixelwire.harness.job;

import dev.pixelwire.core.Link;
import dev.pixelwire.harness.check.Check;
import dev.pixelwire.harness.check.CheckRequest;
import dev.pixelwire.harness.check.ExpectedPictures;
import dev.pixelwire.harness.check.limits.Conformance;
import dev.pixelwire.harness.format.image.Fit;
import dev.pixelwire.harness.format.image.PictureSet;
import dev.pixelwire.harness.format.rows.Manifest;
import dev.pixelwire.harness.io.BadInputException;
import dev.pixelwire.harness.io.Io;
import dev.pixelwire.harness.io.Names;
import dev.pixelwire.harness.link.Extras;
import dev.pixelwire.harness.link.LinkKind;
import dev.pixelwire.harness.report.Verdict;
import dev.pixelwire.harness.run.Capture;
import dev.pixelwire.harness.run.LinkRequest;
import dev.pixelwire.harness.run.Reading;
import dev.pixelwire.harness.run.pipeline.FileRule;
import dev.pixelwire.harness.run.pipeline.Workload;
import dev.pixelwire.lvds.skew.SkewRule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a stream against what the user expects, and else against what its manifest lists.
 *
 * @param expect picture files and {@code pattern:NAME}, in order
 * @param audio the name of a WAV file
 * @param fit how a picture of another size is taken
 * @param frames how many must be whole
 * @param allow the rules and limits that fail nothing
 */
public record CheckJob(
    List<String> expect,
    @Nullable String audio,
    @Nullable Long seed,
    @Nullable String fit,
    @Nullable Long frames,
    List<String> allow) {
  /** The seed of noise where none is given. Golden streams depend on it. */
  public static final long DEFAULT_SEED = 1;

  /** Refuses a count that would let a stream with no picture pass. */
  public CheckJob {
    if (frames != null && frames < 1) {
      throw new BadInputException("--frames must be 1 or more, not " + frames);
    }
  }

  /** Reads the whole stream. */
  public StreamResult run(Io io, StreamInput input, Workload workload) {
    if (Files.isRegularFile(Path.of(input.name())) && !input.name().equals(Io.STANDARD)) {
      io.input(input.name()).holdOpen();
    }
    if (GrabJob.isPicture(io, input)) {
      if (audio != null) {
        throw new BadInputException(input.name() + " is a picture, and has no audio to compare");
      }
      return GrabJob.run(io, input, this);
    }
    StreamInput.Opened opened = input.openQuietly(io, workload);
    Reading reading = opened.reading();
    reading.capture().keepHead(); // For the diagnosis and the report.
    ExpectedPictures expected = expected(io, reading.capture().manifest());
    if (!opened.isFound()) {
      return result(check(io, input, reading, expected, List.of(), workload), reading);
    }
    FoundLink found = FoundLink.settle(reading, expected);
    Check check = check(io, input, found.reading(), expected, List.of(found.verdict()), workload);
    Capture plain = found.asItStands(check).orElse(null);
    if (plain != null && input.layout().bitOrder() == null && input.layout().bitSlip() == null) {
      found = FoundLink.settle(input.reading(plain, workload), expected);
      check = check(new Io(), input, found.reading(), expected, List.of(found.verdict()), workload);
    }
    if (opened.part() != null && FoundLink.blames(check.diagnosis(), "missing-lane")) {
      throw input.onlyPart(opened.part());
    }
    FoundLink other = found.remapped(check.diagnosis()).orElse(null);
    if (other != null) {
      // The file's notes have been given once.
      Check second =
          check(new Io(), input, other.reading(), expected, List.of(other.verdict()), workload);
      if (FoundLink.bearsOut(second.diagnosis())) {
        return result(second, other.reading());
      }
    }
    return result(check, found.reading());
  }

  private Check check(
      Io io,
      StreamInput input,
      Reading reading,
      @Nullable ExpectedPictures expected,
      List<Verdict> assumptions,
      Workload workload) {
    Manifest manifest = reading.capture().manifest();
    Long least = frames;
    if (frames == null && expect.isEmpty() && manifest != null) {
      least = Math.max(1, manifest.frames());
    }
    LinkRequest said = input.request();
    Link link = reading.capture().link();
    CheckRequest request =
        new CheckRequest(
            expected,
            LinkKind.of(link).extras(io, new Extras(audio, List.of(), List.of())),
            least,
            said.timing(),
            said.panel(),
            said.stated(),
            allowed(allow, link),
            assumptions);
    return Check.run(io, reading, request, workload);
  }

  private static StreamResult result(Check check, Reading reading) {
    return new StreamResult(
        check.report(), check.verdicts().passed(), reading.capture(), check.timing());
  }

  /** Returns the names of rules, each checked against those that can come up on this link. */
  public static Set<String> allowed(List<String> names, Link link) {
    if (names.isEmpty()) {
      return Set.of();
    }
    List<String> known = new ArrayList<>(Conformance.names());
    known.addAll(CheckRequest.WAIVABLE);
    Stream.of(link.rules(), List.of(FileRule.values()), List.of(SkewRule.values()))
        .forEach(rules -> rules.forEach(rule -> known.add(rule.id())));
    return names.stream()
        .filter(name -> !name.isEmpty())
        .map(name -> Names.choose("rule", name, known, each -> each))
        .collect(Collectors.toSet());
  }

  @Nullable ExpectedPictures expected(Io io, @Nullable Manifest manifest) {
    String listed = manifest == null ? null : manifest.pattern();
    List<String> names =
        expect.isEmpty() && listed != null ? List.of(PictureSet.PATTERN_PREFIX + listed) : expect;
    long usualSeed = manifest != null && listed != null ? manifest.seed() : DEFAULT_SEED;
    return names.isEmpty()
        ? null
        : ExpectedPictures.of(io, names, seed == null ? usualSeed : seed, Fit.named(fit));
  }
}
