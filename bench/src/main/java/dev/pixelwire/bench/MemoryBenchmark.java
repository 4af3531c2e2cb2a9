package dev.pixelwire.bench;

import dev.pixelwire.core.VideoTiming;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * What memory alone costs: the picture and the wire each pass once between memory and a line in
 * cache, and nothing is computed.
 */
@State(Scope.Thread)
public class MemoryBenchmark extends PerFrame {
  @Param({"LVDS", "DP"})
  public Mode mode = Mode.LVDS;

  private int[] picture;
  private int[] row;
  private byte[] wire;
  private byte[] line;
  private int height;

  /** Makes the arrays. */
  @Setup
  public void start() {
    VideoTiming timing = mode.timing();
    height = timing.height();
    row = new int[timing.width()];
    picture = new int[height * row.length];
    line = new byte[(int) (mode.wireBits() / Byte.SIZE / height)];
    wire = new byte[height * line.length];
  }

  /** Reads the picture and writes the wire. */
  @Benchmark
  public byte[] transmit() {
    for (int y = 0; y < height; y++) {
      System.arraycopy(picture, y * row.length, row, 0, row.length);
      System.arraycopy(line, 0, wire, y * line.length, line.length);
    }
    return wire;
  }

  /** Reads the wire and writes the picture. */
  @Benchmark
  public int[] receive() {
    for (int y = 0; y < height; y++) {
      System.arraycopy(wire, y * line.length, line, 0, line.length);
      System.arraycopy(row, 0, picture, y * row.length, row.length);
    }
    return picture;
  }
}
