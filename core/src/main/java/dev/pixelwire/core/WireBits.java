package dev.pixelwire.core;

import dev.pixelwire.core.internal.Bits;
import dev.pixelwire.core.internal.Require;
import java.util.Objects;

/**
 * A run of bit times on the serial wire, packed: the earliest bit of a lane is bit 0 of its byte 0.
 *
 * <pre>
 * byte        0                 1
 * bit     7 6 5 4 3 2 1 0   7  6  5  4  3  2  1 0
 * time    7 6 5 4 3 2 1 0   15 14 13 12 11 10 9 8
 * </pre>
 *
 * <p>Only the constructor allocates. Not thread-safe. Producers append at {@link #length()}, which
 * need not be a whole number of bytes or words.
 */
public final class WireBits {
  /** Spare bytes after each lane's capacity, so that a kernel may load or store a whole vector. */
  private static final int SLACK_BYTES = 256;

  private final byte[][] bytes;
  private final int capacity;
  private int length;

  /** Makes an empty buffer with room for {@code capacity} bit times. */
  public WireBits(int lanes, int capacity) {
    this.capacity = Require.inRange("capacity in bits", capacity, 0, Integer.MAX_VALUE - 4096);
    this.bytes = new byte[Require.inRange("lanes", lanes, 1, 64)][capacity / 8 + 1 + SLACK_BYTES];
  }

  /** Returns the number of lanes. */
  public int lanes() {
    return bytes.length;
  }

  /** Returns the most bit times that fit. */
  public int capacity() {
    return capacity;
  }

  /** Returns the bit times held. */
  public int length() {
    return length;
  }

  /** Declares how many bit times are held, after writing through {@link #lane} or {@link #set}. */
  public void setLength(int bits) {
    length = Require.inRange("length in bits", bits, 0, capacity);
  }

  /** Empties the buffer. */
  public void clear() {
    length = 0;
  }

  /**
   * Returns a lane's own array. Whatever lies past {@link #length()} is undefined, the rest of the
   * last byte included, and a producer may overwrite it.
   */
  public byte[] lane(int lane) {
    return bytes[lane];
  }

  /** Returns one bit, as 0 or 1. */
  public int get(int lane, int time) {
    return (bytes[lane][Objects.checkIndex(time, length) >> 3] >> (time & 7)) & 1;
  }

  /** Stores the low bit of {@code bit}, anywhere below the capacity. */
  public void set(int lane, int time, int bit) {
    int at = Objects.checkIndex(time, capacity) >> 3;
    int shift = time & 7;
    bytes[lane][at] = (byte) ((bytes[lane][at] & ~(1 << shift)) | ((bit & 1) << shift));
  }

  /** Appends {@code count} bit times of another buffer with the same number of lanes. */
  public void append(WireBits source, int from, int count) {
    if (source.lanes() != lanes()) {
      throw new IllegalArgumentException(source + " cannot be appended to " + this);
    }
    Objects.checkFromIndexSize(from, count, source.length);
    Require.inRange("bits to append", count, 0, capacity - length);
    for (int lane = 0; lane < bytes.length; lane++) {
      Bits.copy(source.bytes[lane], from, bytes[lane], length, count);
    }
    length += count;
  }

  @Override
  public String toString() {
    return length + " bit times of " + lanes() + " lanes";
  }
}
