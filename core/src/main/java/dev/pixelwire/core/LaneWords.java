package dev.pixelwire.core;

import dev.pixelwire.core.internal.Require;
import java.util.Objects;

/**
 * A run of link clocks, with one word on each lane for each clock.
 *
 * <p>Only the constructor allocates. Not thread-safe. Producers append at {@link #length()}, and
 * the owner calls {@link #clear()} to use the buffer again.
 */
public final class LaneWords {
  /** Spare words after each lane's capacity, so that a kernel may load or store a whole vector. */
  private static final int SLACK_WORDS = 128;

  private final Level level;
  private final short[][] words;
  private final int capacity;
  private int length;

  /**
   * Makes an empty buffer with room for {@code capacity} clocks.
   *
   * @throws IllegalArgumentException for {@link Level#BITS}, which {@link WireBits} holds
   */
  public LaneWords(Level level, int lanes, int capacity) {
    if (level == Level.BITS) {
      throw new IllegalArgumentException("the bits level is held in WireBits, not in LaneWords");
    }
    this.level = level;
    this.capacity = Require.inRange("capacity in clocks", capacity, 0, 1 << 30);
    this.words = new short[Require.inRange("lanes", lanes, 1, 64)][capacity + SLACK_WORDS];
  }

  /** Returns the layer that the words belong to. */
  public Level level() {
    return level;
  }

  /** Returns the number of lanes. */
  public int lanes() {
    return words.length;
  }

  /** Returns the most clocks that fit. */
  public int capacity() {
    return capacity;
  }

  /** Returns the clocks held. */
  public int length() {
    return length;
  }

  /** Declares how many clocks are held, after writing through {@link #lane} or {@link #set}. */
  public void setLength(int clocks) {
    length = Require.inRange("length in clocks", clocks, 0, capacity);
  }

  /** Empties the buffer. */
  public void clear() {
    length = 0;
  }

  /**
   * Returns a lane's own array, indexed by clock. Bits above the level's word width must be zero.
   * Whatever lies past {@link #length()} is undefined, and a producer may overwrite it.
   */
  public short[] lane(int lane) {
    return words[lane];
  }

  /** Returns one word. */
  public int get(int lane, int clock) {
    return words[lane][Objects.checkIndex(clock, length)];
  }

  /**
   * Stores one word, anywhere below the capacity.
   *
   * @throws IllegalArgumentException if the word is wider than the level's
   */
  public void set(int lane, int clock, int word) {
    words[lane][Objects.checkIndex(clock, capacity)] =
        (short) Require.inRange("word", word, 0, (1 << level.wordBits()) - 1);
  }

  /** Appends {@code count} clocks of another buffer of the same level and lanes. */
  public void append(LaneWords source, int from, int count) {
    if (source.level != level || source.lanes() != lanes()) {
      throw new IllegalArgumentException(source + " cannot be appended to " + this);
    }
    Objects.checkFromIndexSize(from, count, source.length);
    Require.inRange("clocks to append", count, 0, capacity - length);
    for (int lane = 0; lane < words.length; lane++) {
      System.arraycopy(source.words[lane], from, words[lane], length, count);
    }
    length += count;
  }

  @Override
  public String toString() {
    return length + " clocks of " + lanes() + " " + level.id() + " lanes";
  }
}
