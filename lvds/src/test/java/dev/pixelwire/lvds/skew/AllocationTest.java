package dev.pixelwire.lvds.skew;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pixelwire.core.WireBits;
import dev.pixelwire.testing.Allocation;
import dev.pixelwire.testing.Wires;
import org.junit.jupiter.api.Test;

class AllocationTest {
  @Test
  void aSamplerAllocatesNothingOnAFailingWire() {
    TimedWire wire =
        TimedWireTest.IDEAL
            .withSkew(0, 900)
            .withRandomJitter(1, 300)
            .withSineJitter(9, 200, 1e6)
            .withPortSkew(1, 1900)
            .withSpread(-0.01, 0, 1e5);
    Sampler sampler =
        Sampler.of(
            wire,
            new Aperture(570, 570),
            1800,
            (rule, clock, lane, frame, line, value) -> {},
            bits -> {});
    WireBits sent = Wires.noise(10, 20_000, 3);
    assertEquals(0, Allocation.bytesOnceWarm(() -> sampler.accept(sent)));
    assertTrue(sampler.violations(SkewRule.PORT_SKEW, 5) > 0);
  }
}
