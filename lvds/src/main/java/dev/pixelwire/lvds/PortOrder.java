package dev.pixelwire.lvds;

import java.util.Objects;

/**
 * How the pixels of a line are shared among the ports. The line is cut into equal parts, each with
 * ports of its own, which take the part's pixels in turn. With one port all orders are the same.
 */
public enum PortOrder {
  /** Pixel x travels on port x mod ports. Panels count from 1, so their "odd" port is port 0. */
  ODD_EVEN("odd-even"),
  /** Each port carries its own contiguous part of the line, port 0 the leftmost. */
  LEFT_RIGHT("left-right"),
  /** Four ports only: 0 and 1 alternate over the left half, 2 and 3 over the right. */
  SPLIT_ODD_EVEN("split-odd-even");

  private final String id;

  PortOrder(String id) {
    this.id = id;
  }

  /** Returns the name used on the command line and in manifests, such as {@code odd-even}. */
  public String id() {
    return id;
  }

  /** Returns the port that carries pixel {@code x} of a line whose width divides by the ports. */
  public int portOf(int x, int width, int ports) {
    int ways = ways(ports);
    return Objects.checkIndex(x, width) / (width / ports * ways) * ways + x % ways;
  }

  /** Returns the clock, from 0 at the rise of DE, that carries pixel {@code x}. */
  public int clockOf(int x, int width, int ports) {
    return Objects.checkIndex(x, width) / ways(ports) % (width / ports);
  }

  /** Returns the pixel that a port carries at a clock, counted from 0 at the rise of DE. */
  public int pixelAt(int port, int clock, int width, int ports) {
    int ways = ways(ports);
    int clocks = width / ports;
    int part = Objects.checkIndex(port, ports) / ways;
    return (part * clocks + Objects.checkIndex(clock, clocks)) * ways + port % ways;
  }

  /** Returns how many ports take turns within one part of the line. */
  int ways(int ports) {
    return switch (this) {
      case ODD_EVEN -> ports;
      case LEFT_RIGHT -> 1;
      case SPLIT_ODD_EVEN -> Math.min(ports, 2);
    };
  }
}
