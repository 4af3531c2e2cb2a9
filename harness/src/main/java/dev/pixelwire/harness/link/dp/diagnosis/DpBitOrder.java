package dev.pixelwire.harness.link.dp.diagnosis;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.displayport.internal.Code8b10b;
import dev.pixelwire.displayport.internal.Symbols;
import dev.pixelwire.harness.diagnosis.Sample;
import dev.pixelwire.harness.link.dp.align.DpWordCutter;
import dev.pixelwire.harness.run.Capture;

/** The bit order of each lane's code groups, where its commas make that plain. */
public final class DpBitOrder {
  private static final int GROUP_MASK = 0x3ff;

  /** Noise holds commas of both bit orders, but not so many more of one. */
  private static final int CHANCE_COMMAS = 32;

  /** More than a hundred lines of any usual mode. */
  private static final long HEAD_WORDS = 4_000_000;

  private int straightLanes;
  private int reversedLanes;

  DpBitOrder(LaneWords words) {
    int comma = Code8b10b.encode(Symbols.BS, 0);
    for (int lane = 0; lane < words.lanes() && words.level() == Level.SYM10; lane++) {
      int straight = count(words, lane, comma);
      int reversed = count(words, lane, DpRewiring.reversedGroup(comma));
      straightLanes |= straight > 2 * reversed + CHANCE_COMMAS ? 1 << lane : 0;
      reversedLanes |= reversed > 2 * straight + CHANCE_COMMAS ? 1 << lane : 0;
    }
  }

  /** Reads the start of a capture, and returns whether some lane is in reverse bit order. */
  public static boolean isAnyReversed(Capture capture) {
    Sample head =
        Sample.of(
            capture,
            sink -> new DpWordCutter(DpDiagnosis.wordOffsets(capture), false, sink),
            HEAD_WORDS);
    return !head.isEmpty() && new DpBitOrder(head.words()).reversedLanes != 0;
  }

  /** Counts a code group at both disparities. */
  private static int count(LaneWords words, int lane, int group) {
    short[] ofLane = words.lane(lane);
    int count = 0;
    for (int clock = 0; clock < words.length(); clock++) {
      count += ofLane[clock] == group || ofLane[clock] == (group ^ GROUP_MASK) ? 1 : 0;
    }
    return count;
  }

  /** Returns whether a wiring would leave some lane in the wrong bit order. */
  boolean rulesOut(DpRewiring rewiring) {
    return (rewiring.reversed() & straightLanes) != 0
        || (~rewiring.reversed() & reversedLanes) != 0;
  }
}
