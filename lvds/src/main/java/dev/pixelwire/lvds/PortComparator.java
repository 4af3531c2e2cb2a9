package dev.pixelwire.lvds;

import dev.pixelwire.core.Rule;

/**
 * Compares DE, HS and VS of the other ports with port 0's. Whether a port carries them at all shows
 * only after some lines, so its differences are held as findings, and sifted on their release.
 */
final class PortComparator {
  private final SlotMap map;
  private final BitTable table;
  private final boolean port0Alone;

  // For each port: the bits in which it differs from port 0, the last clock at which its DE began
  // to differ, whether it has been found to carry no DE, and whether its word boundary has moved.
  private final DeDetector[] detectors;
  private final int[] differences;
  private final long[] deDifferedAt;
  private final boolean[] withoutDe;
  private final boolean[] slipped;

  PortComparator(LvdsLink link) {
    map = new SlotMap(link.withUsualMapping());
    table = link.bitTable();
    port0Alone = link.controlPorts() == ControlPorts.PORT_0;
    detectors = new DeDetector[link.ports()];
    differences = new int[link.ports()];
    deDifferedAt = new long[link.ports()];
    withoutDe = new boolean[link.ports()];
    slipped = new boolean[link.ports()];
    for (int port = 0; port < detectors.length; port++) {
      detectors[port] = new DeDetector();
    }
  }

  /** A difference that lasts is told again with each line, or the start-up could hide it. */
  void compare(long clock, int[] controls, boolean lineStarts, HeldFindings findings) {
    for (int port = 1; port < controls.length; port++) {
      detectors[port].onLevels(clock, (controls[0] & map.de) != 0, (controls[port] & map.de) != 0);
      if (withoutDe[port] && detectors[port].isSure()) {
        // The port does carry DE, which was therefore wrong until now.
        withoutDe[port] = false;
        findings.hold(LvdsRule.PORT_DE, deDifferedAt[port], lane(port, Signal.DE), port);
      }
      int different = controls[port] ^ controls[0];
      int begun = lineStarts ? different : different & ~differences[port];
      differences[port] = different;
      boolean de = (begun & map.de) != 0;
      if (de) {
        deDifferedAt[port] = clock;
      }
      if (begun != 0 && !withoutDe[port]) {
        Signal signal = de ? Signal.DE : (begun & map.hs) != 0 ? Signal.HS : Signal.VS;
        findings.hold(de ? LvdsRule.PORT_DE : LvdsRule.PORT_SYNC, clock, lane(port, signal), port);
      }
    }
  }

  private int lane(int port, Signal signal) {
    return port * map.lanes + table.laneOf(signal);
  }

  /** Returns whether a finding is a difference on a port that has not shown DE. */
  boolean isOnPortWithoutDe(Rule rule, long value) {
    return (rule == LvdsRule.PORT_DE || rule == LvdsRule.PORT_SYNC)
        && !detectors[(int) value].isDe()
        && !slipped[(int) value];
  }

  /** Notes that a port has lost its word boundary, so that its slots say nothing of their use. */
  void onSlip(int port) {
    slipped[port] = true;
  }

  /** Notes that a port has no DE while lines run, and returns whether to warn of it now. */
  boolean markWithoutDe(int port) {
    boolean news = !withoutDe[port];
    withoutDe[port] = true;
    return news && !port0Alone;
  }

  boolean isWithoutDe(int port) {
    return withoutDe[port];
  }
}
