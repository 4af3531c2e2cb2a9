package dev.pixelwire.lvds.skew;

import static dev.pixelwire.lvds.skew.Strobing.GRACE_FEMTOS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.Severity;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.spi.BlockStage;
import dev.pixelwire.testing.Wires;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplerTest {
  private static final TimedWire IDEAL = TimedWireTest.IDEAL;
  private static final double BIT_PICOS = TimedWireTest.BIT_PICOS;
  private static final Aperture PANEL = new Aperture(BIT_PICOS / 2 - 350, BIT_PICOS / 2 - 350);
  private static final double HALF_CLOCK_PICOS = 3.5 * BIT_PICOS;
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

    assertAsModel(sent, wire, new Aperture(setup, hold), portLimit, random.nextInt(1, 20_000));
  }

  private void assertAsModel(
      WireBits sent, TimedWire wire, Aperture aperture, double portLimit, int chunk) {
    EdgeListModel model = new EdgeListModel(wire, 5);
    WireBits sampled =
        model.sample(sent, femtos(aperture.setupPicos()), femtos(aperture.holdPicos()));
    WireBits expected = model.cross(sampled, femtos(portLimit));

    assertEquals(Wires.text(expected), read(sent, wire, aperture, portLimit, chunk));
    assertEquals(model.violations.stream().sorted().toList(), findings.stream().sorted().toList());
  }

  private void assertAsModel(TimedWire wire, Aperture aperture, double portLimit) {
    assertAsModel(Wires.noise(10, 700, 1), wire, aperture, portLimit, 99);
  }

  private static long femtos(double picos) {
    return Math.round(1000 * picos);
  }

  /** Skews two lanes to the ends of the window of an aperture, and this much further. */
  private static TimedWire atTheMargins(TimedWire wire, Aperture aperture, double beyondPicos) {
    return wire.withSkew(0, BIT_PICOS / 2 - aperture.setupPicos() + beyondPicos)
        .withSkew(1, aperture.holdPicos() - BIT_PICOS / 2 - beyondPicos);
  }

  @ParameterizedTest
  @CsvSource({"600, 300", "-200, 700", "700, -200", "1000, -200", "-200, 1000"})
  void atTheMarginsJitterAndSpreadDecideEdgeByEdge(int setup, int hold) {
    Aperture aperture = new Aperture(setup, hold);
    TimedWire wire = atTheMargins(IDEAL, aperture, -1);

    assertAsModel(wire.withRandomJitter(0, 5).withRandomJitter(1, 5), aperture, 0);
    assertAsModel(wire.withRandomJitter(4, 5), aperture, BIT_PICOS);
    assertAsModel(wire.withSpread(-0.02, 0.02, 5e6), aperture, 0);
  }

  /** No bit is shorter than the aperture, but a fast sweep moves bits against the even slots. */
  @Test
  void aSpreadAloneBreaksAnApertureThatNearlyFillsTheBit() {
    assertAsModel(IDEAL.withSpread(-0.1, 0, 5e6), new Aperture(926, 926), 0);
    assertFalse(findings.isEmpty());
  }

  @Test
  void theGraceAtAMarginHoldsToTheFemtosecond() {
    for (long beyond = GRACE_FEMTOS - 1; beyond <= GRACE_FEMTOS + 1; beyond++) {
      assertAsModel(atTheMargins(IDEAL, PANEL, beyond / 1000.0), PANEL, 0);
      assertAsModel(IDEAL.withPortSkew(1, 1000 + beyond / 1000.0), PANEL, 1000);
      assertAsModel(IDEAL.withPortSkew(1, -1000 - beyond / 1000.0), PANEL, 1000);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-69, 69})
  void theLargestSkewsReachAcrossTheStartAndTheEnd(int bits) {
    double picos = bits * BIT_PICOS;
    assertAsModel(IDEAL.withSkew(0, picos).withRandomJitter(0, 100), PANEL, 0);
    assertAsModel(
        IDEAL.withPortSkew(0, -picos).withPortSkew(1, picos).withSkew(9, picos), PANEL, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {-69, 69})
  void theLargestSkewsReachFromBlockToBlock(int bits) {
    TimedWire wire =
        IDEAL.withSkew(0, bits * BIT_PICOS).withRandomJitter(0, 100).withPortSkew(1, 7 * BIT_PICOS);
    assertAsModel(Wires.noise(10, BlockStage.BLOCK_BITS + 200, 1), wire, PANEL, BIT_PICOS, 9999);
  }

  @Test
  void portsAreAsFarApartAsTheirClocksEdgesAre() {
    assertAsModel(IDEAL.withPortSkew(0, -600).withPortSkew(1, 600), PANEL, 1000);
    for (int clock : new int[] {4, 9}) {
      for (int skew : new int[] {-990, 990}) {
        assertAsModel(IDEAL.withPortSkew(1, skew).withRandomJitter(clock, 20), PANEL, 1000);
        assertFalse(findings.isEmpty());
      }
    }
  }

  @Test
  void noReceiverAbsorbsMoreThanHalfAClock() {
    TimedWire near = IDEAL.withPortSkew(1, HALF_CLOCK_PICOS - 1);
    TimedWire far = IDEAL.withPortSkew(1, HALF_CLOCK_PICOS + 1);

    assertEquals(SENT, read(NOISE, near, PANEL, 1e6, 999));
    assertEquals(
        SENT.get(5).substring(0, 6993), read(NOISE, far, PANEL, 1e6, 999).get(5).substring(7));
    assertAsModel(IDEAL.withPortSkew(1, -HALF_CLOCK_PICOS), PANEL, HALF_CLOCK_PICOS);
  }

  @Test
  void unpredictableBitsDifferFromLaneToLaneAndFromSeedToSeed() {
    WireBits twins = Wires.noise(10, 700, 1);
    System.arraycopy(twins.lane(0), 0, twins.lane(1), 0, 100);
    TimedWire wire = IDEAL.withSkew(0, 900).withSkew(1, 900);

    List<String> read = read(twins, wire, PANEL, 0, 99);

    assertNotEquals(read.get(0), read.get(1));
    assertNotEquals(read.get(0), read(twins, wire.withSeed(1), PANEL, 0, 99).get(0));
  }

  @Test
  void aWindowOfSkewLeavesTheRestOfTheBitAsAperture() {
    Aperture aperture = Aperture.ofWindow(-100, 300, 1000);

    assertEquals(new Aperture(200, 400), aperture);
    assertEquals(600, aperture.widthPicos());
    assertEquals(Aperture.ZERO, Aperture.ofWindow(-500, 500, 1000));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Aperture.ofWindow(-501, 500, 1000))
        .withMessageContaining("does not fit a bit of 1000 ps");
  }

  @Test
  void bothRulesAreErrorsThatNameTheBit() {
    assertThat(SkewRule.values()).extracting(SkewRule::id).containsExactly("aperture", "port-skew");
    for (SkewRule rule : SkewRule.values()) {
      assertEquals(Severity.ERROR, rule.severity());
      assertThat(rule.describe(5)).contains("bit 5 of the word");
    }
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
}
