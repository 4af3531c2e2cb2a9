package dev.pixelwire.harness.link.lvds.diagnosis;

import static dev.pixelwire.lvds.Mapping.SLOTS;

import dev.pixelwire.harness.link.lvds.diagnosis.LvdsRewiring.Tap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The bits that one incoming word gives to a pixel or an outgoing word, for each value of it. */
final class WordShare {
  final int lane;
  final int clocksAhead;
  final int[] bits = new int[1 << SLOTS];

  private WordShare(int lane, int clocksAhead) {
    this.lane = lane;
    this.clocksAhead = clocksAhead;
  }

  /** Groups taps by the word that they read. Tap i gives bit i. */
  static WordShare[] of(Tap[] taps) {
    Map<List<Integer>, WordShare> byWord = new LinkedHashMap<>();
    for (int bit = 0; bit < taps.length; bit++) {
      Tap tap = taps[bit];
      // A dead tap gives the same for any word.
      boolean dead = tap.lane() == LvdsRewiring.DEAD;
      WordShare share =
          byWord.computeIfAbsent(
              dead ? List.of(0, 0) : List.of(tap.lane(), tap.clocksAhead()),
              word -> new WordShare(word.get(0), word.get(1)));
      for (int word = 0; word < share.bits.length; word++) {
        share.bits[word] |= tap.bitOf(word) << bit;
      }
    }
    return byWord.values().toArray(WordShare[]::new);
  }
}
