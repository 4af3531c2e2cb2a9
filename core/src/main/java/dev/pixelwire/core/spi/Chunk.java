package dev.pixelwire.core.spi;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Link;
import dev.pixelwire.core.StreamSink;
import dev.pixelwire.core.Transmitter;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.internal.Require;

/**
 * A buffer at any level, for code that treats words and serial bits alike. Lengths count steps: a
 * clock of words, or one bit time.
 */
public sealed interface Chunk {
  /** Makes a buffer with room for {@code clocks} link clocks, if the link has that level. */
  static Chunk of(Link link, Level level, int clocks) {
    Streams.checkShape(link, null, level, link.lanes(level));
    return level == Level.BITS
        ? new Serial(new WireBits(link.lanes(level), clocks * link.wireLevel().wordBits()))
        : new Parallel(new LaneWords(level, link.lanes(level), clocks));
  }

  /** Returns the number of lanes. */
  int lanes();

  /** Returns the steps held. */
  int length();

  /** Declares how many steps are held. */
  void setLength(int steps);

  /** Returns how many more steps fit. */
  int room();

  /** Returns one word or bit. */
  int get(int lane, int step);

  /** Stores one word or bit. */
  void set(int lane, int step, int word);

  /** Appends a transmitter's next line, if it has one. */
  boolean appendLine(Transmitter transmitter);

  /** Hands all that is held to a sink. */
  void sendTo(StreamSink sink);

  /** A chunk of lane words. */
  record Parallel(LaneWords words) implements Chunk {
    @Override
    public int lanes() {
      return words.lanes();
    }

    @Override
    public int length() {
      return words.length();
    }

    @Override
    public void setLength(int steps) {
      words.setLength(steps);
    }

    @Override
    public int room() {
      return words.capacity() - words.length();
    }

    @Override
    public int get(int lane, int step) {
      return words.get(lane, step);
    }

    @Override
    public void set(int lane, int step, int word) {
      words.set(lane, step, word);
    }

    @Override
    public boolean appendLine(Transmitter transmitter) {
      return transmitter.nextLine(words);
    }

    @Override
    public void sendTo(StreamSink sink) {
      sink.accept(words);
    }
  }

  /** A chunk of the serial wire. */
  record Serial(WireBits bits) implements Chunk {
    @Override
    public int lanes() {
      return bits.lanes();
    }

    @Override
    public int length() {
      return bits.length();
    }

    @Override
    public void setLength(int steps) {
      bits.setLength(steps);
    }

    @Override
    public int room() {
      return bits.capacity() - bits.length();
    }

    @Override
    public int get(int lane, int step) {
      return bits.get(lane, step);
    }

    @Override
    public void set(int lane, int step, int word) {
      bits.set(lane, step, Require.inRange("a bit", word, 0, 1));
    }

    @Override
    public boolean appendLine(Transmitter transmitter) {
      return transmitter.nextLine(bits);
    }

    @Override
    public void sendTo(StreamSink sink) {
      sink.accept(bits);
    }
  }
}
