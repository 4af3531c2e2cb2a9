package dev.pixelwire.harness.diagnosis;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.WireSink;
import dev.pixelwire.core.WordSink;
import dev.pixelwire.core.internal.Bits;
import dev.pixelwire.harness.run.pipeline.Replay;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The start of a stream as lane words in memory, on which hypotheses are tried. It takes at most
 * 192 MB, and half of the heap.
 */
public final class Sample implements WordSink {
  /** Two and a half QHD frames of DisplayPort. */
  private static final long MAX_WORDS = 48_000_000;

  private final long[] onesOnWire = new long[64];
  private final int[] everHigh = new int[64];
  private final int[] everLow = new int[64];
  private long wireBits;
  private final List<LaneWords> pieces = new ArrayList<>();
  private final long maxWords;
  private long wordsHeld;
  private @Nullable LaneWords joined;

  private Sample(long wantedWords) {
    // Two bytes a word, twice over while the pieces are joined, in half of the heap.
    maxWords = Math.min(Math.min(wantedWords, MAX_WORDS), Runtime.getRuntime().maxMemory() / 8);
  }

  /** Reads about that many words; serial bits go through {@code aligner} to become words. */
  public static Sample of(Replay replay, Function<WordSink, WireSink> aligner, long wantedWords) {
    Sample sample = new Sample(wantedWords);
    WireSink aligning = aligner.apply(sample);
    replay.playEither(
        sample,
        new WireSink() {
          @Override
          public void accept(WireBits bits) {
            sample.countOnes(bits);
            aligning.accept(bits);
          }

          @Override
          public void finish() {
            aligning.finish();
          }
        },
        sample::isFull);
    return sample;
  }

  @Override
  public void accept(LaneWords words) {
    LaneWords copy = new LaneWords(words.level(), words.lanes(), words.length());
    copy.append(words, 0, words.length());
    pieces.add(copy);
    int allBits = (1 << words.level().wordBits()) - 1;
    for (int lane = 0; lane < words.lanes(); lane++) {
      if ((everHigh[lane] & everLow[lane] & allBits) == allBits) {
        continue; // Every bit has been seen at both levels.
      }
      short[] ofLane = words.lane(lane);
      int high = 0;
      int low = 0;
      for (int clock = 0; clock < words.length(); clock++) {
        high |= ofLane[clock];
        low |= ~ofLane[clock];
      }
      everHigh[lane] |= high;
      everLow[lane] |= low;
    }
    wordsHeld += (long) words.length() * words.lanes();
  }

  private void countOnes(WireBits bits) {
    int bytes = bits.length() / 8;
    for (int lane = 0; lane < bits.lanes(); lane++) {
      onesOnWire[lane] += countOnes(bits.lane(lane), bytes);
    }
    wireBits += 8L * bytes;
  }

  private static int countOnes(byte[] lane, int bytes) {
    int ones = 0;
    int at = 0;
    for (; at + Long.BYTES <= bytes; at += Long.BYTES) {
      ones += Long.bitCount(Bits.getLong(lane, at));
    }
    for (; at < bytes; at++) {
      ones += Integer.bitCount(lane[at] & 0xff);
    }
    return ones;
  }

  /** Returns the words of all lanes together. A pixel takes at least two on any link. */
  long wordCount() {
    return wordsHeld;
  }

  public boolean isEmpty() {
    return wordsHeld == 0;
  }

  /** Returns whether the stream may go on beyond the sample. */
  public boolean isFull() {
    return wordsHeld >= maxWords;
  }

  public LaneWords words() {
    if (joined == null) {
      LaneWords first = pieces.get(0);
      LaneWords all =
          new LaneWords(first.level(), first.lanes(), (int) (wordsHeld / first.lanes()));
      pieces.forEach(piece -> all.append(piece, 0, piece.length()));
      pieces.clear();
      joined = all;
    }
    return joined;
  }

  /** Returns the share of ones on a lane of the serial wire; not a number for a stream of words. */
  public double ones(int wireLane) {
    return (double) onesOnWire[wireLane] / (double) wireBits;
  }

  /** Returns whether the stream is of serial bits, which were cut into words here. */
  public boolean isSerial() {
    return wireBits > 0;
  }

  /** Returns whether a lane holds one word throughout. */
  public boolean isSteady(int lane, int word) {
    return everHigh[lane] == word && everLow[lane] == ~word;
  }

  /** Returns whether a bit of a lane's words is ever at that level. */
  public boolean isEver(int lane, int bit, boolean high) {
    return (((high ? everHigh : everLow)[lane] >> bit) & 1) == 1;
  }
}
