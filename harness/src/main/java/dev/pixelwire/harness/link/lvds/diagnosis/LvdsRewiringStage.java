package dev.pixelwire.harness.link.lvds.diagnosis;

import static dev.pixelwire.lvds.Mapping.SLOTS;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.WordSink;
import dev.pixelwire.harness.link.lvds.diagnosis.LvdsRewiring.Tap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Rebuilds a stream of LVDS words from taps, which may reach a few clocks back or ahead. */
final class LvdsRewiringStage implements WordSink {
  private static final int BLOCK_CLOCKS = 4096;

  /** For each lane that is passed on, the words that its bits come from. */
  private final List<List<Share>> shares = new ArrayList<>();

  /** By lane: whether it passes as it comes, as most do. */
  private final boolean[] straight;

  private final WordSink next;
  private final LaneWords out;
  private final LaneWords carried;
  private final LaneWords window;

  /** The clocks at the start of the window that have been passed on already. */
  private int done;

  /** The bits that one incoming word gives to an outgoing one, for each value of it. */
  private static final class Share {
    final int lane;
    final int clocksAhead;
    final short[] bits = new short[1 << SLOTS];

    Share(int lane, int clocksAhead) {
      this.lane = lane;
      this.clocksAhead = clocksAhead;
    }
  }

  LvdsRewiringStage(LvdsRewiring rewiring, int lanesIn, int lanesOut, WordSink next) {
    this.straight = new boolean[lanesOut];
    for (int lane = 0; lane < lanesOut; lane++) {
      shares.add(shares(rewiring, lane));
      straight[lane] = true;
      for (int slot = 0; slot < SLOTS; slot++) {
        straight[lane] &= rewiring.tap(lane, slot).equals(LvdsRewiring.NONE.tap(lane, slot));
      }
    }
    this.next = next;
    this.window = new LaneWords(Level.WORDS, lanesIn, BLOCK_CLOCKS);
    this.out = new LaneWords(Level.WORDS, lanesOut, BLOCK_CLOCKS);
    this.carried = new LaneWords(Level.WORDS, lanesIn, 2 * LvdsRewiring.MAX_CLOCKS);
  }

  private static List<Share> shares(LvdsRewiring rewiring, int lane) {
    Map<List<Integer>, Share> byWord = new LinkedHashMap<>();
    for (int slot = 0; slot < SLOTS; slot++) {
      Tap tap = rewiring.tap(lane, slot);
      boolean dead = tap.lane() == LvdsRewiring.DEAD;
      Share share =
          byWord.computeIfAbsent(
              dead ? List.of(0, 0) : List.of(tap.lane(), tap.clocksAhead()),
              word -> new Share(word.get(0), word.get(1)));
      for (int word = 0; word < share.bits.length; word++) {
        share.bits[word] |= (short) (tap.bitOf(word) << (SLOTS - 1 - slot));
      }
    }
    return List.copyOf(byWord.values());
  }

  @Override
  public void accept(LaneWords words) {
    for (int from = 0; from < words.length(); ) {
      int count = Math.min(words.length() - from, BLOCK_CLOCKS - window.length());
      window.append(words, from, count);
      from += count;
      if (window.length() == BLOCK_CLOCKS) {
        passOn(BLOCK_CLOCKS - LvdsRewiring.MAX_CLOCKS);
        carried.clear();
        carried.append(window, BLOCK_CLOCKS - carried.capacity(), carried.capacity());
        window.clear();
        window.append(carried, 0, carried.length());
        done = LvdsRewiring.MAX_CLOCKS;
      }
    }
  }

  @Override
  public void finish() {
    passOn(window.length());
    next.finish();
  }

  private void passOn(int end) {
    for (int lane = 0; lane < shares.size(); lane++) {
      if (straight[lane]) {
        System.arraycopy(window.lane(lane), done, out.lane(lane), 0, end - done);
      } else {
        rebuild(lane, end);
      }
    }
    out.setLength(end - done);
    next.accept(out);
  }

  private void rebuild(int lane, int end) {
    int last = window.length() - 1;
    short[] to = out.lane(lane);
    Arrays.fill(to, 0, end - done, (short) 0);
    for (Share share : shares.get(lane)) {
      short[] from = window.lane(share.lane);
      for (int clock = done; clock < end; clock++) {
        // Beyond either end of the stream, its edge word is repeated.
        to[clock - done] |=
            share.bits[from[Math.max(0, Math.min(last, clock + share.clocksAhead))]];
      }
    }
  }
}
