package dev.pixelwire.harness.channel;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.WireSink;
import dev.pixelwire.lvds.skew.Aperture;
import dev.pixelwire.lvds.skew.Sampler;
import dev.pixelwire.lvds.skew.TimedWire;

/** A timed LVDS wire, and the receiver at its end. */
public record Sampling(TimedWire wire, Tolerance tolerance) {
  /** Makes the sampler, or asks for a figure that the request needs and nobody has stated. */
  Sampler sampler(ChannelRequest request, FindingListener findings, WireSink next) {
    Aperture aperture = request.needsAperture() ? tolerance.needAperture() : Aperture.ZERO;
    double portLimit =
        request.portSkews().isEmpty()
            ? tolerance.portLimitPicos().orElse(Double.POSITIVE_INFINITY)
            : tolerance.needPortLimitPicos();
    return Sampler.of(wire, aperture, portLimit, findings, next);
  }
}
