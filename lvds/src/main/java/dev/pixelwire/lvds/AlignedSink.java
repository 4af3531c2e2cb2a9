package dev.pixelwire.lvds;

import dev.pixelwire.core.WireBits;

/** Takes serial bits whose word boundaries are known. */
interface AlignedSink {
  /**
   * Takes a run of words.
   *
   * @param starts for each port, the bit at which its first word starts
   * @param clock the first word's place in the stream
   */
  void onWords(WireBits bits, int[] starts, long clock, int clocks);
}
