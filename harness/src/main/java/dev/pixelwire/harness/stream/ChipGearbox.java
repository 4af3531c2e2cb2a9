package dev.pixelwire.harness.stream;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Link;
import java.util.Arrays;

/**
 * A column for each LVDS port, whose bit n is input Dn of a 28:4 transmitter such as the
 * SN65LVDS93A or DS90C385. An 18-bit link leaves the inputs of the fourth lane at 0.
 */
final class ChipGearbox implements Gearbox {
  private static final int INPUT_COUNT = 28;
  private static final int SLOTS = 7;

  /** The input that each slot of each lane sends, first slot first. */
  private static final int[][] INPUTS = {
    {7, 6, 4, 3, 2, 1, 0},
    {18, 15, 14, 13, 12, 9, 8},
    {26, 25, 24, 22, 21, 20, 19},
    {23, 17, 16, 11, 10, 5, 27},
  };

  private final int lanes;
  private final int lanesPerPort;

  ChipGearbox(Link link) {
    this.lanes = link.lanes(Level.WORDS);
    // The serial wire has one more lane for each port: its clock.
    this.lanesPerPort = lanes / (link.lanes(Level.BITS) - lanes);
  }

  @Override
  public RowShape shape() {
    return RowShape.uniform(lanes / lanesPerPort, INPUT_COUNT);
  }

  @Override
  public void pack(LaneWords words, Rows rows) {
    rows.length = words.length();
    for (long[] port : rows.columns) {
      Arrays.fill(port, 0);
    }
    for (int lane = 0; lane < lanes; lane++) {
      short[] from = words.lane(lane);
      long[] to = rows.columns[lane / lanesPerPort];
      for (int slot = 0; slot < SLOTS; slot++) {
        int input = INPUTS[lane % lanesPerPort][slot];
        for (int row = 0; row < rows.length; row++) {
          to[row] |= ((from[row] >> (SLOTS - 1 - slot)) & 1L) << input;
        }
      }
    }
  }

  @Override
  public void unpack(Rows rows, LaneWords words) {
    for (int lane = 0; lane < lanes; lane++) {
      long[] from = rows.columns[lane / lanesPerPort];
      short[] to = words.lane(lane);
      for (int row = 0; row < rows.length; row++) {
        int word = 0;
        for (int input : INPUTS[lane % lanesPerPort]) {
          word = (word << 1) | ((int) (from[row] >> input) & 1);
        }
        to[row] = (short) word;
      }
    }
    words.setLength(rows.length);
  }
}
