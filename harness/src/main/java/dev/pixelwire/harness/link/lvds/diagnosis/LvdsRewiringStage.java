package dev.pixelwire.harness.link.lvds.diagnosis;

import static dev.pixelwire.lvds.Mapping.SLOTS;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.WordSink;
import dev.pixelwire.harness.link.lvds.diagnosis.LvdsRewiring.Tap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rebuilds a stream of LVDS words from taps, which may reach a few clocks back or ahead. */
final class LvdsRewiringStage implements WordSink {
  private static final int BLOCK_CLOCKS = 4096;

  /** For each lane that is passed on, the words that its bits come from. */
  private final List<WordShare[]> shares = new ArrayList<>();

  /** By lane: whether it passes as it comes, as most do. */
  private final boolean[] straight;

  private final WordSink next;
  private final LaneWords out;
  private final LaneWords carried;
  private final LaneWords window;

  /** The clocks at the start of the window that have been passed on already. */
  private int done;

  LvdsRewiringStage(LvdsRewiring rewiring, int lanesIn, int lanesOut, WordSink next) {
    this.straight = new boolean[lanesOut];
    for (int lane = 0; lane < lanesOut; lane++) {
      Tap[] taps = new Tap[SLOTS];
      straight[lane] = true;
      for (int slot = 0; slot < SLOTS; slot++) {
        Tap tap = rewiring.tap(lane, slot);
        taps[SLOTS - 1 - slot] = tap;
        straight[lane] &= tap.equals(LvdsRewiring.NONE.tap(lane, slot));
      }
      shares.add(WordShare.of(taps));
    }
    this.next = next;
    this.window = new LaneWords(Level.WORDS, lanesIn, BLOCK_CLOCKS);
    this.out = new LaneWords(Level.WORDS, lanesOut, BLOCK_CLOCKS);
    this.carried = new LaneWords(Level.WORDS, lanesIn, 2 * LvdsRewiring.MAX_CLOCKS);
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
    for (WordShare share : shares.get(lane)) {
      short[] from = window.lane(share.lane);
      for (int clock = done; clock < end; clock++) {
        // Beyond either end of the stream, its edge word is repeated.
        to[clock - done] |=
            (short) share.bits[from[Math.max(0, Math.min(last, clock + share.clocksAhead))]];
      }
    }
  }
}
