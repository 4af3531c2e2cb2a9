package dev.pixelwire.core.spi;

import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.WireSink;
import dev.pixelwire.core.internal.Bits;

/**
 * A stage that edits the wire in blocks of one size, and can look some way behind and ahead. Since
 * the blocks are the same however the input is cut, so is all that the stage does and reports.
 *
 * <pre>
 * held:   | behind | block | ahead | not yet needed ...
 *                  ^ sent
 * </pre>
 */
public abstract class BlockStage implements WireSink {
  /** A whole number of 64-bit words, of LVDS words and of 8b/10b code groups. */
  public static final int BLOCK_BITS = Long.SIZE * 7 * 10 * 4;

  private final WireSink next;
  private final WireBits held;
  private final WireBits block;
  private final int behind;
  private final int ahead;
  private long heldFrom;
  private long received;
  private long sent;

  /** Sets up for reads up to so many bit times before and after a block. */
  protected BlockStage(int lanes, int behindBits, int aheadBits, WireSink next) {
    this.next = next;
    // Whole words, so that the buffer slides by whole bytes, and one spare for a 64-bit read.
    this.behind = (behindBits / Long.SIZE + 2) * Long.SIZE;
    this.ahead = (aheadBits / Long.SIZE + 2) * Long.SIZE;
    this.held = new WireBits(lanes, 2 * (behind + BLOCK_BITS + ahead));
    this.block = new WireBits(lanes, BLOCK_BITS);
    this.heldFrom = -behind;
    held.setLength(behind);
  }

  /** Edits a block, which comes as a copy of the input from bit time {@code from}. */
  protected abstract void edit(long from, WireBits block);

  /**
   * Returns what a lane is taken to carry outside the stream. By default it stays at its level.
   *
   * @param nearest the lane's first or last bit
   */
  protected int outside(int nearest, long time) {
    return nearest;
  }

  /** Returns how long the output is to be, once the length of the input is known. */
  protected long outputBits(long inputBits) {
    return inputBits;
  }

  /** Returns 64 bit times of the input, the earliest in bit 0. */
  protected final long read(int lane, long time) {
    int at = (int) (time - heldFrom);
    byte[] bytes = held.lane(lane);
    // As in Bits.copy, the loads overlap, and the second brings the last few bits.
    return Bits.peek(bytes, at) | Bits.getLong(bytes, (at >>> 3) + 1) << (8 - (at & 7));
  }

  /** Returns a mask of the bit times from {@code time} on that lie in a span, its end left out. */
  protected static long within(long time, long start, long end) {
    return below(end - time) & ~below(start - time);
  }

  private static long below(long count) {
    return count <= 0 ? 0 : count >= Long.SIZE ? -1L : (1L << count) - 1;
  }

  /** Replaces the masked ones among 64 bit times of a block, from a multiple of 64. */
  protected static void write(WireBits block, int lane, int at, long mask, long bits) {
    byte[] bytes = block.lane(lane);
    Bits.putLong(bytes, at >>> 3, (Bits.getLong(bytes, at >>> 3) & ~mask) | (bits & mask));
  }

  @Override
  public final void accept(WireBits bits) {
    if (bits.lanes() != held.lanes()) {
      throw new IllegalArgumentException(
          "the wire has " + held.lanes() + " lanes, not " + bits.lanes());
    }
    if (received == 0 && bits.length() > 0) {
      for (int lane = 0; lane < held.lanes(); lane++) {
        pad(lane, 0, behind, bits.get(lane, 0));
      }
    }
    for (int at = 0; at < bits.length(); ) {
      int count = Math.min(bits.length() - at, room());
      held.append(bits, at, count);
      at += count;
      received += count;
      while (received >= sent + BLOCK_BITS + ahead) {
        send(BLOCK_BITS);
      }
    }
  }

  @Override
  public final void finish() {
    long end = received == 0 ? 0 : outputBits(received);
    while (sent < end) {
      int count = (int) Math.min(BLOCK_BITS, end - sent);
      slide();
      int length = held.length();
      held.setLength(Math.max(length, behind + count + ahead));
      for (int lane = 0; lane < held.lanes(); lane++) {
        pad(lane, length, held.length(), held.get(lane, length - 1));
      }
      send(count);
    }
    next.finish();
  }

  private void pad(int lane, int from, int to, int nearest) {
    for (int at = from; at < to; at++) {
      held.set(lane, at, outside(nearest, heldFrom + at));
    }
  }

  private int room() {
    if (held.length() == held.capacity()) {
      slide();
    }
    return held.capacity() - held.length();
  }

  /** Forgets what lies further back than any read can reach. */
  private void slide() {
    int gone = (int) (sent - behind - heldFrom);
    held.setLength(held.length() - gone);
    heldFrom += gone;
    for (int lane = 0; lane < held.lanes(); lane++) {
      System.arraycopy(held.lane(lane), gone / 8, held.lane(lane), 0, held.length() / 8 + 1);
    }
  }

  private void send(int count) {
    block.clear();
    block.append(held, (int) (sent - heldFrom), count);
    edit(sent, block);
    sent += count;
    next.accept(block);
  }
}
