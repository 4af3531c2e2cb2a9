package dev.pixelwire.harness.channel;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.WireSink;
import dev.pixelwire.core.WordSink;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.Encoder8b10b;
import dev.pixelwire.displayport.Scrambler;
import dev.pixelwire.displayport.Serializer;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * The back half of a DisplayPort transmitter, built from its separate stages with faults between.
 *
 * <pre>
 * plain -> faults -> scrambler -> sym9 -> 8b/10b -> faults -> sym10 -> serializer -> bits
 * </pre>
 */
final class ProtocolChain {
  private static final int PIECE_CLOCKS = 4096;

  private final DpLink link;
  private final VideoTiming timing;
  private final List<InjectionLog> logs;

  ProtocolChain(DpLink link, VideoTiming timing, List<InjectionLog> logs) {
    this.link = link;
    this.timing = timing;
    this.logs = logs;
  }

  /** Returns a sink of plain symbols that gives words of a level to {@code next}. */
  WordSink toWords(Level level, WordSink next) {
    WordSink head = next;
    if (level == Level.SYM10) {
      head =
          step(
              Level.SYM9,
              Level.SYM10,
              new Encoder8b10b(link.lanes())::encode,
              faults(Level.SYM10, head));
    }
    if (level != Level.PLAIN) {
      Scrambler scrambler = new Scrambler(link.lanes(), link.scramblerSeed());
      head =
          step(
              Level.PLAIN,
              Level.SYM9,
              link.scrambling() ? scrambler::scramble : ProtocolChain::copy,
              head);
    }
    return faults(Level.PLAIN, head);
  }

  /** Returns a sink of plain symbols that gives serial bits to {@code next}. */
  WordSink toWire(WireSink next) {
    WireBits bits = new WireBits(link.lanes(), PIECE_CLOCKS * Level.SYM10.wordBits());
    Consumer<LaneWords> serializer =
        piece -> {
          bits.clear();
          Serializer.serialize(piece, bits);
          next.accept(bits);
        };
    return toWords(Level.SYM10, new Pieces(buffer(Level.SYM10), serializer, next::finish));
  }

  private WordSink faults(Level level, WordSink next) {
    WordSink head = next;
    for (int i = logs.size() - 1; i >= 0; i--) {
      if (logs.get(i).fault() instanceof Fault.InProtocol each && each.fault().level() == level) {
        head = each.fault().stage(link, timing, logs.get(i), head);
      }
    }
    return head;
  }

  private WordSink step(
      Level from, Level to, BiConsumer<LaneWords, LaneWords> stage, WordSink next) {
    LaneWords out = buffer(to);
    Consumer<LaneWords> work =
        piece -> {
          out.clear();
          stage.accept(piece, out);
          next.accept(out);
        };
    return new Pieces(buffer(from), work, next::finish);
  }

  private LaneWords buffer(Level level) {
    return new LaneWords(level, link.lanes(), PIECE_CLOCKS);
  }

  private static void copy(LaneWords from, LaneWords to) {
    for (int lane = 0; lane < from.lanes(); lane++) {
      System.arraycopy(from.lane(lane), 0, to.lane(lane), 0, from.length());
    }
    to.setLength(from.length());
  }

  /** Hands chunks of any size to some work in pieces that fit its buffers. */
  private record Pieces(LaneWords piece, Consumer<LaneWords> work, Runnable ending)
      implements WordSink {
    @Override
    public void accept(LaneWords words) {
      for (int at = 0; at < words.length(); at += piece.capacity()) {
        piece.clear();
        piece.append(words, at, Math.min(piece.capacity(), words.length() - at));
        work.accept(piece);
      }
    }

    @Override
    public void finish() {
      ending.run();
    }
  }
}
