package dev.pixelwire.lvds.skew;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.testing.Allocation;
import dev.pixelwire.testing.Wires;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class SamplerTest {
  private static final TimedWire IDEAL = TimedWireTest.IDEAL;
  private static final double BIT_PICOS = TimedWireTest.BIT_PICOS;
  private static final Aperture PANEL = Aperture.ofWindow(-350, 350, BIT_PICOS);
  private static final WireBits NOISE = Wires.noise(10, 7000, 1);
  private static final List<String> SENT = Wires.text(NOISE);

  private final List<String> findings = new ArrayList<>();

  private List<String> read(
      WireBits sent, TimedWire wire, Aperture aperture, double portLimit, int chunk) {
    findings.clear();
    FindingListener log =
        (rule, clock, lane, frame, line, value) ->
            findings.add(rule + " " + clock + " " + lane + " " + value);
    return Wires.text(
        Wires.through(sent, chunk, next -> Sampler.of(wire, aperture, portLimit, log, next)));
  }

  private List<String> read(TimedWire wire) {
    return read(NOISE, wire, PANEL, BIT_PICOS, 1000);
  }

  private static TimedWire randomWire(Random random) {
    TimedWire wire = IDEAL.withSeed(random.nextLong());
    boolean jitter = random.nextBoolean();
    for (int lane = 0; lane < 10; lane++) {
      int range = random.nextInt(5) == 0 ? 9000 : 700;
      wire = wire.withSkew(lane, random.nextInt(-range, range));
      if (jitter && random.nextBoolean()) {
        wire = wire.withRandomJitter(lane, random.nextInt(random.nextBoolean() ? 40 : 460));
      }
      if (jitter && random.nextInt(3) == 0) {
        wire = wire.withSineJitter(lane, random.nextInt(3000), random.nextInt(100_000, 20_000_000));
      }
    }
    if (random.nextInt(3) == 0) {
      wire =
          wire.withSpread(
              -random.nextDouble(0.1), random.nextDouble(0.1), random.nextInt(30_000, 5_000_000));
    }
    return wire.withPortSkew(1, random.nextBoolean() ? 0 : random.nextInt(-30_000, 30_000));
  }

  @Property(seed = "4", tries = 60, shrinking = ShrinkingMode.OFF)
  void equalsTheEdgeListModel(@ForAll long seed) {
    Random random = new Random(seed);
    TimedWire wire = randomWire(random);
    int length = random.nextInt(6) == 0 ? 37_000 : random.nextInt(1, 3000);
    WireBits sent = Wires.noise(10, length, seed);
    int setup = random.nextInt(4) * random.nextInt(450);
    int hold = random.nextInt(4) == 0 ? -setup : random.nextInt(900);
    int portLimit = random.nextInt(5500);

    EdgeListModel model = new EdgeListModel(wire, 5);
    WireBits expected =
        model.cross(model.sample(sent, setup * 1000L, hold * 1000L), portLimit * 1000L);

    List<String> actual =
        read(sent, wire, new Aperture(setup, hold), portLimit, random.nextInt(1, 20_000));
    assertEquals(Wires.text(expected), actual);
    assertEquals(model.violations.stream().sorted().toList(), findings.stream().sorted().toList());
  }

  @Test
  void skewPassesAtTheMarginAndFailsJustBeyond() {
    for (int sign = -1; sign <= 1; sign += 2) {
      assertEquals(SENT, read(IDEAL.withSkew(7, sign * 350)));
      assertEquals(List.of(), findings);

      assertNotEquals(SENT.get(7), read(IDEAL.withSkew(7, sign * 350.1)).get(7));
      assertEquals(SENT.get(7).split("(?<=0)(?=1)|(?<=1)(?=0)", -1).length - 1, findings.size());
      assertTrue(findings.stream().allMatch(finding -> finding.matches("APERTURE \\d+ 6 \\d")));
    }
  }

  @Test
  void lateDataBreaksSetupAndEarlyDataBreaksHold() {
    Aperture longSetup = new Aperture(800, 100);
    assertNotEquals(SENT, read(NOISE, IDEAL.withSkew(0, 200), longSetup, 0, 99));
    assertEquals(SENT, read(NOISE, IDEAL.withSkew(0, -800), longSetup, 0, 99));
  }

  @Test
  void beyondTheApertureTheNeighbouringBitIsRead() {
    String sent = SENT.get(1);
    assertEquals(sent.charAt(0) + sent.substring(0, 6999), read(IDEAL.withSkew(1, 1600)).get(1));
    assertEquals(List.of(), findings);
    assertEquals(sent.substring(1) + sent.charAt(6999), read(IDEAL.withSkew(4, 1600)).get(1));
  }

  @Test
  void flatLanesSurviveAnySkew() {
    WireBits flat = new WireBits(10, 7000);
    flat.setLength(7000);
    TimedWire wire = IDEAL.withSkew(0, 927).withRandomJitter(1, 400).withPortSkew(1, 6000);
    assertEquals(Wires.text(flat), read(flat, wire, PANEL, 0, 99));
    assertEquals(List.of(), findings);
  }

  @Test
  void portSkewIsAbsorbedUpToItsLimit() {
    for (int sign = -1; sign <= 1; sign += 2) {
      assertEquals(SENT, read(IDEAL.withPortSkew(1, sign * BIT_PICOS)));
      List<String> beyond = read(IDEAL.withPortSkew(1, sign * (BIT_PICOS + 0.1)));
      assertEquals(SENT.subList(0, 5), beyond.subList(0, 5));
      assertNotEquals(SENT.get(5), beyond.get(5));
    }
    assertEquals(
        SENT.get(5).substring(0, 6993),
        read(IDEAL.withPortSkew(1, 7 * BIT_PICOS)).get(5).substring(7));
  }

  @Test
  void strobesFollowSpreadAndWanderThatTheClockShares() {
    TimedWire wire = IDEAL.withSpread(-0.025, 0.025, 200e3);
    for (int lane = 0; lane < 10; lane++) {
      wire = wire.withSineJitter(lane, 5000, 500e3);
    }
    assertEquals(SENT, read(wire));
    assertNotEquals(SENT, read(wire.withSineJitter(4, 0, 500e3)));
  }

  @Test
  void randomJitterBreaksTheApertureAsOftenAsTheNormalDistributionSays() {
    WireBits sent = Wires.noise(10, 400_000, 2);
    Sampler sampler =
        Sampler.of(IDEAL.withRandomJitter(0, 175), PANEL, FindingListener.IGNORE, bits -> {});
    sampler.accept(sent);
    sampler.finish();
    // Half the bits start with a transition, and 4.55 % of those lie beyond two sigma.
    assertEquals(200_000 * 0.0455, (double) sampler.violations(SkewRule.APERTURE, 0), 400);
  }

  @Test
  void allocatesNothingOnAFailingWire() {
    TimedWire wire =
        IDEAL
            .withSkew(0, 900)
            .withRandomJitter(1, 300)
            .withSineJitter(9, 200, 1e6)
            .withPortSkew(1, 1900)
            .withSpread(-0.01, 0, 1e5);
    Sampler sampler =
        Sampler.of(
            wire, PANEL, BIT_PICOS, (rule, clock, lane, frame, line, value) -> {}, bits -> {});
    WireBits sent = Wires.noise(10, 20_000, 3);
    assertEquals(0, Allocation.bytesOnceWarm(() -> sampler.accept(sent)));
    assertTrue(sampler.violations(SkewRule.PORT_SKEW, 5) > 0);
  }
}
