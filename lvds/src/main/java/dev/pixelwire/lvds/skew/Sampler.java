package dev.pixelwire.lvds.skew;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.WireSink;
import org.jspecify.annotations.Nullable;

/**
 * The input stage of an LVDS receiver: takes the bits as they were sent over a {@link TimedWire},
 * and passes on the bits that are read.
 *
 * <p>Each port's strobes lie at the centres of seven equal slots between the rising edges of its
 * clock. A transition inside the aperture is a {@link SkewRule#APERTURE} finding and gives a
 * seeded, unpredictable bit; one beyond it makes the strobe read the neighbouring bit. The ports'
 * words then cross into the clock of port 0, with {@link SkewRule#PORT_SKEW} findings where that
 * fails.
 *
 * <p>The stream must start with the first bit of a word. Clock lanes are passed on as they come.
 * Findings have a clock and a lane, but no frame or line.
 *
 * <p>Belongs to one thread at a time and allocates nothing after construction. It holds back some
 * thousands of bit times until it is finished. Results do not depend on how the stream is cut.
 */
public final class Sampler implements WireSink {
  private final DataStrobes strobes;
  private final @Nullable PortCrossing crossing;

  private Sampler(
      TimedWire wire, Aperture aperture, long tolerance, FindingListener findings, WireSink next) {
    this.crossing =
        PortCrossing.absorbs(wire, tolerance)
            ? null
            : new PortCrossing(wire, tolerance, findings, next);
    this.strobes = DataStrobes.of(wire, aperture, findings, crossing == null ? next : crossing);
  }

  /** Makes a sampler that absorbs as much port skew as any can: up to half a clock. */
  public static Sampler of(
      TimedWire wire, Aperture aperture, FindingListener findings, WireSink next) {
    return new Sampler(wire, aperture, halfClockFemtos(wire), findings, next);
  }

  /**
   * Makes a sampler that absorbs port skew up to a limit.
   *
   * @param portLimitPicos how far, either way, a port's clock may be from port 0's; more than half
   *     a clock counts as half a clock
   */
  public static Sampler of(
      TimedWire wire,
      Aperture aperture,
      double portLimitPicos,
      FindingListener findings,
      WireSink next) {
    if (!(portLimitPicos >= 0)) {
      throw new IllegalArgumentException(
          "the port skew limit must be 0 or more, not " + portLimitPicos + " ps");
    }
    long tolerance = Math.min(Math.round(portLimitPicos * 1000), halfClockFemtos(wire));
    return new Sampler(wire, aperture, tolerance, findings, next);
  }

  private static long halfClockFemtos(TimedWire wire) {
    return Math.round(wire.shortestBitFemtos() * TimedWire.WORD_BITS / 2);
  }

  /** Returns how often a rule has been broken on a lane, numbered as on the {@link TimedWire}. */
  public long violations(SkewRule rule, int lane) {
    Strobing stage = rule == SkewRule.APERTURE ? strobes : crossing;
    return stage == null ? 0 : stage.violations(lane);
  }

  @Override
  public void accept(WireBits bits) {
    strobes.accept(bits);
  }

  @Override
  public void finish() {
    strobes.finish();
  }
}
