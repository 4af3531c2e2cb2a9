package dev.pixelwire.harness.waveform.sample;

import dev.pixelwire.harness.waveform.sample.Measurements.LaneSkew;
import dev.pixelwire.harness.waveform.sample.Measurements.PortClock;
import java.util.Arrays;
import java.util.OptionalDouble;

/** Gathers the edge times of one LVDS port, from its whole clock periods. */
final class PortMeter {
  /** Edges this far to both sides, in bits, are a lane's jitter carried across the strobe. */
  private static final double NEAR_STROBE = 0.4;

  private final long[] edges;
  private final long[] sums;
  private final long[] earliest;
  private final long[] latest;
  private long periods;
  private long periodSum;
  private long shortest = Long.MAX_VALUE;
  private long longest;
  private long highSum;
  private long lags;
  private double lagSum;

  PortMeter(int lanes) {
    edges = new long[lanes];
    sums = new long[lanes];
    earliest = new long[lanes];
    latest = new long[lanes];
    Arrays.fill(earliest, Long.MAX_VALUE);
    Arrays.fill(latest, Long.MIN_VALUE);
  }

  /** Takes an edge on each lane of a mask, so long after the nearest bit boundary. */
  void edge(int lanes, long offsetFemtos) {
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      edges[lane]++;
      sums[lane] += offsetFemtos;
      if (offsetFemtos < earliest[lane]) {
        earliest[lane] = offsetFemtos;
      }
      if (offsetFemtos > latest[lane]) {
        latest[lane] = offsetFemtos;
      }
    }
  }

  void period(long femtos, long highFemtos) {
    periods++;
    periodSum += femtos;
    highSum += highFemtos;
    shortest = Math.min(shortest, femtos);
    longest = Math.max(longest, femtos);
  }

  /** Takes the time from a rise of port 0's clock to the matching rise of this port's. */
  void lag(long femtos) {
    lags++;
    lagSum += (double) femtos;
  }

  PortClock clock(int port, boolean ownClock) {
    return new PortClock(
        port,
        1e15 * (double) periods / (double) periodSum,
        1e15 / (double) longest,
        1e15 / (double) shortest,
        (double) highSum / (double) periodSum,
        ownClock && lags > 0
            ? OptionalDouble.of(lagSum / (double) lags / 1000)
            : OptionalDouble.empty());
  }

  LaneSkew skew(int lane, int column) {
    if (edges[lane] == 0) {
      return new LaneSkew(column, 0, OptionalDouble.empty(), 0, 0);
    }
    double near = NEAR_STROBE * (double) periodSum / (double) periods / LvdsPort.WORD_BITS;
    boolean wraps = (double) earliest[lane] < -near && (double) latest[lane] > near;
    double mean = (double) sums[lane] / (double) edges[lane] / 1000;
    return new LaneSkew(
        column,
        edges[lane],
        wraps ? OptionalDouble.empty() : OptionalDouble.of(mean),
        (double) earliest[lane] / 1000,
        (double) latest[lane] / 1000);
  }
}
