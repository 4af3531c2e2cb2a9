package dev.pixelwire.lvds.skew;

import dev.pixelwire.core.BitRate;
import dev.pixelwire.core.EdgeTimes;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Link;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.internal.Require;
import dev.pixelwire.core.internal.SplitMix;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * When the edges of an LVDS link arrive: skew, jitter and spread-spectrum clocking. A {@link
 * Sampler} turns these times into the bits that a receiver reads.
 *
 * <p>Lanes are numbered as at {@link Level#BITS}, with each port's clock after its data lanes, and
 * a positive time is late. Immutable and thread-safe; {@link #startFemtos} allocates nothing, and
 * gives the same times on every JDK.
 */
public final class TimedWire implements EdgeTimes {
  /** The largest skew, port skew, sinusoidal jitter, setup or hold, in bit times. */
  public static final int MAX_OFFSET_BITS = 70;

  static final int WORD_BITS = 7;

  private static final double MAX_RANDOM_BITS = 0.25;
  private static final double MAX_SPREAD = 0.1;

  private final BitRate rate;
  private final int ports;
  private final LaneTiming[] lanes;
  private final @Nullable Spread spread;
  private final long seed;
  private final long[] laneSeeds;

  /** For each lane, how many earlier edges random jitter can carry past an edge. */
  private final int[] overtakers;

  private TimedWire(
      BitRate rate, int ports, LaneTiming[] lanes, @Nullable Spread spread, long seed) {
    this.rate = rate;
    this.ports = ports;
    this.lanes = lanes;
    this.spread = spread;
    this.seed = seed;
    this.laneSeeds = new long[lanes.length];
    this.overtakers = new int[lanes.length];
    for (int lane = 0; lane < lanes.length; lane++) {
      laneSeeds[lane] = SplitMix.at(seed, lane);
      double closing = 2 * Waves.GAUSSIAN_PEAK * lanes[lane].randomRms();
      overtakers[lane] = (int) (closing / (shortestBitFemtos() - lanes[lane].sineSlope()));
    }
  }

  /** Returns the ideal wire of an LVDS link that carries this timing. */
  public static TimedWire of(Link link, VideoTiming timing) {
    if (link.wireLevel() != Level.WORDS) {
      throw new IllegalArgumentException("a timed wire is LVDS, not " + link.id());
    }
    LaneTiming[] lanes = new LaneTiming[link.lanes(Level.BITS)];
    Arrays.fill(lanes, LaneTiming.IDEAL);
    return new TimedWire(
        link.bitRate(timing), lanes.length - link.lanes(Level.WORDS), lanes, null, 0);
  }

  /** Returns this wire with one lane's skew set. */
  public TimedWire withSkew(int lane, double picos) {
    long skew = offsetFemtos("skew", picos);
    return with(
        lane,
        was ->
            new LaneTiming(skew, was.portSkew(), was.randomRms(), was.sinePeak(), was.sineTurns()));
  }

  /** Returns this wire with a whole port moved, clock and data, on top of its lanes' own skew. */
  public TimedWire withPortSkew(int port, double picos) {
    long skew = offsetFemtos("port skew", picos);
    int first = Require.inRange("the port", port, 0, ports - 1) * lanesPerPort();
    TimedWire wire = this;
    for (int lane = first; lane < first + lanesPerPort(); lane++) {
      wire =
          wire.with(
              lane,
              was ->
                  new LaneTiming(
                      was.skew(), skew, was.randomRms(), was.sinePeak(), was.sineTurns()));
    }
    return wire;
  }

  /**
   * Returns this wire with Gaussian jitter on one lane, drawn afresh for each edge.
   *
   * @param rmsPicos the standard deviation, at most a quarter of a bit
   */
  public TimedWire withRandomJitter(int lane, double rmsPicos) {
    double limit = MAX_RANDOM_BITS * rate.unitIntervalPicos();
    double rms = 1000 * inRange("random jitter", rmsPicos, 0, limit, "ps");
    return with(
        lane,
        was -> new LaneTiming(was.skew(), was.portSkew(), rms, was.sinePeak(), was.sineTurns()));
  }

  /**
   * Returns this wire with sinusoidal jitter on one lane. Its phase is 0 at bit 0 on every lane.
   *
   * @param peakPicos half the peak-to-peak figure; it may shorten a bit by at most a half
   * @param hz at most half the bit rate
   */
  public TimedWire withSineJitter(int lane, double peakPicos, double hz) {
    double bitsPerSecond = rate.bitsPerSecond();
    double turns = inRange("the jitter frequency", hz, 1, bitsPerSecond / 2, "Hz") / bitsPerSecond;
    double limit = Math.min(MAX_OFFSET_BITS, 0.25 / Math.PI / turns) * rate.unitIntervalPicos();
    double peak = 1000 * inRange("sinusoidal jitter at this frequency", peakPicos, 0, limit, "ps");
    return with(
        lane, was -> new LaneTiming(was.skew(), was.portSkew(), was.randomRms(), peak, turns));
  }

  /**
   * Returns this wire with its clock frequency swept along a triangle, on all lanes alike. Centre
   * spread is as in {@code (-0.025, 0.025, 100e3)}, and down spread as in {@code (-0.05, 0, 30e3)}.
   *
   * @param lowest the lowest frequency's departure from the nominal one, -0.1 to 0
   * @param highest the highest frequency's, 0 to 0.1
   * @param hz sweeps a second, from 100 to a hundredth of the bit rate
   */
  public TimedWire withSpread(double lowest, double highest, double hz) {
    inRange("the spread below the clock", lowest * 100, -MAX_SPREAD * 100, 0, "%");
    inRange("the spread above the clock", highest * 100, 0, MAX_SPREAD * 100, "%");
    inRange("the modulation frequency", hz, 100, rate.bitsPerSecond() / 100, "Hz");
    double nominal = rate.bitsPerSecond() / 1e15;
    Spread sweep = new Spread(nominal * (1 + lowest), nominal * (1 + highest), 1e15 / hz);
    return new TimedWire(rate, ports, lanes, sweep, seed);
  }

  /** Returns this wire with other random jitter and other unpredictable bits. The default is 0. */
  public TimedWire withSeed(long newSeed) {
    return new TimedWire(rate, ports, lanes, spread, newSeed);
  }

  private TimedWire with(int lane, UnaryOperator<LaneTiming> change) {
    Require.inRange("the lane", lane, 0, lanes.length - 1);
    LaneTiming[] changed = lanes.clone();
    changed[lane] = change.apply(lanes[lane]);
    return new TimedWire(rate, ports, changed, spread, seed);
  }

  /** Returns a lane's skew and port skew together. */
  public double delayPicos(int lane) {
    return lanes[lane].delay() / 1000.0;
  }

  @Override
  public long startFemtos(int lane, long bit) {
    return startFemtos(lane, bit, bitClockFemtos(bit));
  }

  /** As {@link #startFemtos(int, long)}, for a caller that has the bit clock's edge at hand. */
  long startFemtos(int lane, long bit, long bitClockFemtos) {
    long start = bitClockFemtos + lanes[lane].offset(laneSeeds[lane], bit);
    // Edges cannot pass one another: a bit that jitter squeezes out lasts no time.
    for (long earlier = bit - overtakers[lane]; earlier < bit; earlier++) {
      start =
          Math.max(start, bitClockFemtos(earlier) + lanes[lane].offset(laneSeeds[lane], earlier));
    }
    return start;
  }

  /** Returns when the transmitter starts a bit, before any lane's skew and jitter. */
  long bitClockFemtos(long bit) {
    return spread == null ? rate.startFemtos(0, bit) : spread.startFemtos(bit);
  }

  double shortestBitFemtos() {
    return spread == null ? bitFemtos() : 1 / spread.highestRate();
  }

  double longestBitFemtos() {
    return spread == null ? bitFemtos() : 1 / spread.lowestRate();
  }

  double bitFemtos() {
    return rate.unitIntervalPicos() * 1000;
  }

  /** Returns how far the bit clock can stray from even steps within one word. */
  double unevennessFemtos() {
    return spread == null ? 0 : spread.bitToBitFemtos() * WORD_BITS * WORD_BITS;
  }

  LaneTiming lane(int lane) {
    return lanes[lane];
  }

  int lanes() {
    return lanes.length;
  }

  int lanesPerPort() {
    return lanes.length / ports;
  }

  /** Returns the clock lane of the port that a lane belongs to. */
  int clockOf(int lane) {
    return (lane / lanesPerPort() + 1) * lanesPerPort() - 1;
  }

  long seed() {
    return seed;
  }

  /** Converts a time that {@link #MAX_OFFSET_BITS} limits. */
  long offsetFemtos(String what, double picos) {
    double limit = MAX_OFFSET_BITS * rate.unitIntervalPicos();
    return Math.round(1000 * inRange(what, picos, -limit, limit, "ps"));
  }

  private static double inRange(String what, double value, double min, double max, String unit) {
    if (!(value >= min && value <= max)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s must be %.0f to %.0f %s, not %.1f",
              what,
              Math.ceil(min),
              Math.floor(max),
              unit,
              value));
    }
    return value;
  }
}
