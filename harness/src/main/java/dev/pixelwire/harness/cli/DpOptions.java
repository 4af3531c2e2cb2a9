package dev.pixelwire.harness.cli;

import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.Framing;
import dev.pixelwire.displayport.LinkRate;
import dev.pixelwire.harness.io.BadInputException;
import dev.pixelwire.harness.io.Names;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The DisplayPort part of LINK. */
final class DpOptions {
  @Option(
      names = "--lanes",
      paramLabel = "N",
      description = "DisplayPort: 1, 2 or 4 (default).",
      order = 120)
  @Nullable Integer lanes;

  @Option(
      names = "--rate",
      paramLabel = "RATE",
      description =
          "DisplayPort: rbr, hbr, hbr2 or hbr3. Default: the lowest that carries the mode.",
      order = 121)
  @Nullable String rate;

  @Option(
      names = "--framing",
      paramLabel = "FRAMING",
      description = "DisplayPort: default or enhanced.",
      order = 123)
  @Nullable String framing;

  @Option(
      names = "--tu",
      paramLabel = "N",
      description = "DisplayPort: the transfer unit, 32 to 64 (default) symbols.",
      order = 124)
  @Nullable Integer transferUnit;

  @Option(
      names = "--scrambler",
      paramLabel = "SEED",
      description = "DisplayPort: ffff (default), edp (fffe), another seed in hex, or off.",
      order = 125)
  @Nullable String scrambler;

  boolean isGiven() {
    return Stream.of(lanes, rate, framing, transferUnit, scrambler).anyMatch(Objects::nonNull);
  }

  @Nullable LinkRate rate() {
    return rate == null ? null : rateNamed(rate);
  }

  static LinkRate rateNamed(String name) {
    return Names.choose("rate", name, List.of(LinkRate.values()), LinkRate::id);
  }

  @Nullable Framing framing() {
    return framing == null
        ? null
        : Names.choose("framing", framing, List.of(Framing.values()), Framing::id);
  }

  /** Returns {@code base} with these options put over it. */
  DpLink applyTo(DpLink base) {
    DpLink link = lanes == null ? base : base.withLanes(lanes);
    link = link.withRate(Objects.requireNonNullElse(rate(), link.rate()));
    link = link.withFraming(Objects.requireNonNullElse(framing(), link.framing()));
    if (transferUnit != null) {
      link = link.withTransferUnit(transferUnit);
    }
    return scrambler == null ? link : withScrambler(link, scrambler.toLowerCase(Locale.ROOT));
  }

  private static DpLink withScrambler(DpLink link, String choice) {
    if (choice.equals("off")) {
      return link.withScrambling(false);
    }
    if (!choice.matches("edp|(0x)?[0-9a-f]{1,4}")) {
      throw new BadInputException(
          "--scrambler takes off, edp or a seed of four hex digits, not "
              + BadInputException.quote(choice));
    }
    int seed =
        choice.equals("edp") ? DpLink.EDP_SEED : Integer.parseInt(choice.replace("0x", ""), 16);
    return link.withScrambling(true).withScramblerSeed(seed);
  }
}
