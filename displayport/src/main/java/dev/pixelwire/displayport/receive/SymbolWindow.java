package dev.pixelwire.displayport.receive;

import dev.pixelwire.core.internal.Bits;
import dev.pixelwire.displayport.internal.Symbols;
import dev.pixelwire.displayport.kernel.DpKernels;
import dev.pixelwire.displayport.kernel.Marks;
import java.util.Arrays;

/**
 * The decoded symbols that a receiver has not finished with: for each lane a byte, still scrambled,
 * and a {@link Marks mark} for each clock. It is also the deskew buffer.
 *
 * <p>A <em>clock</em> is a place on one lane, counted from the start of the stream. A <em>time</em>
 * is a place on all lanes with skew removed, and equals lane 0's clock. Before the start and for a
 * while after the end of the stream there are zeros.
 */
public final class SymbolWindow {
  /**
   * The most clocks that are added between two runs of the reader. A lane is read from memory at
   * full speed only after some kilobytes.
   */
  public static final int PIECE = 16 * 1024;

  /** The most clocks that may be held back while waiting for something further on. */
  static final int MAX_HELD = 96 * 1024;

  /** The clocks that stay readable behind the oldest one in use, and beyond the stream's end. */
  private static final int MARGIN = 128;

  private static final int CAPACITY = MAX_HELD + 4 * PIECE;

  private final byte[][] bytes;
  private final byte[][] marks;
  private final long[] ends;
  private final int[] skew;
  private long origin = -MARGIN;
  private boolean ended;

  public SymbolWindow(int lanes) {
    bytes = new byte[lanes][CAPACITY + DpKernels.SLACK];
    marks = new byte[lanes][CAPACITY + DpKernels.SLACK];
    ends = new long[lanes];
    skew = new int[lanes];
    for (int lane = 0; lane < lanes; lane++) {
      skew[lane] = Symbols.LANE_SKEW * lane;
    }
  }

  public int lanes() {
    return skew.length;
  }

  public byte[][] bytes() {
    return bytes;
  }

  public byte[] bytes(int lane) {
    return bytes[lane];
  }

  public byte[] marks(int lane) {
    return marks[lane];
  }

  /** Returns where a clock lies in the arrays. */
  public int index(long clock) {
    return (int) (clock - origin);
  }

  public long clock(int lane, long time) {
    return time + skew[lane];
  }

  public int skew(int lane) {
    return skew[lane];
  }

  void setSkew(int lane, int symbols) {
    skew[lane] = symbols;
  }

  public int byteAt(int lane, long clock) {
    return bytes[lane][index(clock)] & 0xff;
  }

  public int mark(int lane, long clock) {
    return marks[lane][index(clock)] & 0xff;
  }

  /** Returns the control symbol at a clock, or 0. */
  public int control(int lane, long clock) {
    return Marks.control(mark(lane, clock));
  }

  /** Returns the symbol at a clock, or a negative figure that stands for an illegal word. */
  public int symbol(int lane, long clock) {
    int word = Marks.word(mark(lane, clock), byteAt(lane, clock));
    return Marks.isIllegal(mark(lane, clock)) ? ~word : word;
  }

  /** Returns the first clock from {@code from} on that is not sound data, or else {@code to}. */
  public long nextMark(int lane, long from, long to) {
    byte[] laneMarks = marks[lane];
    int end = index(to);
    int at = index(from);
    long eight = Bits.getLong(laneMarks, at);
    while (eight == 0 && at < end) {
      at += Long.BYTES;
      eight = Bits.getLong(laneMarks, at);
    }
    return origin + Math.min(end, at + (Long.numberOfTrailingZeros(eight) >> 3));
  }

  /** Returns the clock after a lane's last symbol. */
  public long end(int lane) {
    return ends[lane];
  }

  /** Returns the first clock that some lane lacks. */
  public long endClock() {
    long end = ends[0];
    for (long laneEnd : ends) {
      end = Math.min(end, laneEnd);
    }
    return end;
  }

  /** Returns the first time that some lane lacks. */
  public long endTime() {
    long end = ends[0];
    for (int lane = 1; lane < ends.length; lane++) {
      end = Math.min(end, ends[lane] - skew[lane]);
    }
    return end;
  }

  /** Returns whether the stream is over, so that waiting for more is no use. */
  public boolean ended() {
    return ended;
  }

  void add(int lane, int value, int mark) {
    int at = index(ends[lane]++);
    bytes[lane][at] = (byte) value;
    marks[lane][at] = (byte) mark;
  }

  /** Counts symbols that were written straight into the arrays. */
  void added(int lane, int count) {
    ends[lane] += count;
  }

  /** Makes sound each SR at a time: the disparity that came before a link's start is no guide. */
  public void excuseResetDisparity(long time) {
    for (int lane = 0; lane < skew.length; lane++) {
      if (control(lane, clock(lane, time)) == Symbols.SR) {
        marks[lane][index(clock(lane, time))] = (byte) Marks.of(Symbols.SR, true);
      }
    }
  }

  public void endStream() {
    ended = true;
    for (int lane = 0; lane < ends.length; lane++) {
      int end = index(ends[lane]);
      Arrays.fill(bytes[lane], end, end + 2 * MARGIN, (byte) 0);
      Arrays.fill(marks[lane], end, end + 2 * MARGIN, (byte) 0);
    }
  }

  /** Makes room for a piece. Moving down early keeps the part in use within the cache. */
  public void dropBefore(long clock) {
    int dropped = index(Math.min(clock, endClock()) - MARGIN);
    int used = index(endClock());
    if (dropped <= 0 || (dropped < Math.max(PIECE / 2, used / 2) && used < CAPACITY - 2 * PIECE)) {
      return;
    }
    for (int lane = 0; lane < ends.length; lane++) {
      int kept = index(ends[lane]) - dropped;
      System.arraycopy(bytes[lane], dropped, bytes[lane], 0, kept);
      System.arraycopy(marks[lane], dropped, marks[lane], 0, kept);
    }
    origin += dropped;
  }
}
