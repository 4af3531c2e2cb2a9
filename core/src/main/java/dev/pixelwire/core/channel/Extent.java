package dev.pixelwire.core.channel;

/**
 * Where a fault acts.
 *
 * @param laneMask bit n for lane n
 * @param start the first bit time
 * @param bits how long, or {@link InjectionListener#TO_THE_END}
 */
record Extent(long laneMask, long start, long bits) {
  static final long ALL_LANES = -1L;
  static final Extent EVERYWHERE = new Extent(ALL_LANES, 0, InjectionListener.TO_THE_END);

  boolean has(int lane) {
    return (laneMask >>> lane & 1) != 0;
  }

  long end() {
    return bits == InjectionListener.TO_THE_END ? bits : start + bits;
  }

  /** Reports the extent on each of its lanes, if it starts in these bit times. */
  void announce(long from, long to, int lanes, InjectionListener listener) {
    for (int lane = 0; lane < lanes && start >= from && start < to; lane++) {
      if (has(lane)) {
        listener.onInjection(lane, start, bits);
      }
    }
  }
}
