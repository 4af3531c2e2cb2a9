package dev.pixelwire.harness.link.lvds.diagnosis;

import static dev.pixelwire.lvds.Mapping.SLOTS;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.harness.diagnosis.Sample;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Says for each slot of each LVDS lane where in a faulty stream its bit is found: on which lane,
 * how many slots from the start of the same clock, and whether inverted.
 */
@FunctionalInterface
interface LvdsRewiring {
  /** Stands for the lane of a bit that is found nowhere. It reads 0, or 1 if it is inverted. */
  int DEAD = -1;

  /** No tap reaches further, even for two mistakes together. */
  int MAX_CLOCKS = 8;

  /** Where one bit is. {@code offset} is below 0 or above 6 for a bit in another clock. */
  record Tap(int lane, int offset, boolean inverted) {
    // Written out, since linking a record's own would slow a short run.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Tap that
          && lane == that.lane
          && offset == that.offset
          && inverted == that.inverted;
    }

    @Override
    public int hashCode() {
      return Objects.hash(lane, offset, inverted);
    }

    int clocksAhead() {
      return Math.floorDiv(offset, SLOTS);
    }

    /** Returns whether the bit is 0 in all of a sample. */
    boolean staysLow(Sample sample) {
      return lane == DEAD
          || !sample.isEver(lane, SLOTS - 1 - Math.floorMod(offset, SLOTS), !inverted);
    }

    /** Returns the bit for a clock. Beyond either end of the sample, its edge word is repeated. */
    int read(LaneWords words, int clock) {
      int at = Math.max(0, Math.min(words.length() - 1, clock + clocksAhead()));
      return bitOf(lane == DEAD ? 0 : words.lane(lane)[at]);
    }

    /** Returns the bit, given the word that holds it. */
    int bitOf(int word) {
      int bit = lane == DEAD ? 0 : word >> (SLOTS - 1 - Math.floorMod(offset, SLOTS));
      return (bit & 1) ^ (inverted ? 1 : 0);
    }
  }

  LvdsRewiring NONE = (lane, slot) -> new Tap(lane, slot, false);

  /** Returns the tap of a lane's slot. */
  Tap tap(int lane, int slot);

  /** For lanes whose bits come {@code slots} later than they should. */
  static LvdsRewiring late(IntPredicate lanes, int slots) {
    return (lane, slot) -> new Tap(lane, lanes.test(lane) ? slot + slots : slot, false);
  }

  static LvdsRewiring inverted(IntPredicate lanes) {
    return (lane, slot) -> new Tap(lane, slot, lanes.test(lane));
  }

  static LvdsRewiring mirrored(IntPredicate lanes) {
    return (lane, slot) -> new Tap(lane, lanes.test(lane) ? SLOTS - 1 - slot : slot, false);
  }

  /** For one slot of some lanes that is found in another, with which it has traded places. */
  static LvdsRewiring swappedSlots(IntPredicate lanes, int first, int second) {
    return (lane, slot) ->
        new Tap(
            lane,
            !lanes.test(lane) ? slot : slot == first ? second : slot == second ? first : slot,
            false);
  }

  static LvdsRewiring invertedSlot(IntPredicate lanes, int which) {
    return (lane, slot) -> new Tap(lane, slot, slot == which && lanes.test(lane));
  }

  static LvdsRewiring stuck(IntPredicate lanes, boolean high) {
    return (lane, slot) ->
        lanes.test(lane) ? new Tap(DEAD, slot, high) : new Tap(lane, slot, false);
  }

  /** For lanes that are found on other lanes. */
  static LvdsRewiring moved(IntUnaryOperator foundOn) {
    return (lane, slot) -> new Tap(foundOn.applyAsInt(lane), slot, false);
  }

  /** Returns this rewiring with some slots of some lanes left where they are. */
  default LvdsRewiring except(IntPredicate lanes, IntPredicate slots) {
    return (lane, slot) -> (lanes.test(lane) && slots.test(slot) ? NONE : this).tap(lane, slot);
  }

  /** Returns the rewiring that undoes this mistake and then another. */
  default LvdsRewiring then(LvdsRewiring next) {
    return (lane, slot) -> {
      Tap outer = next.tap(lane, slot);
      if (outer.lane() == DEAD) {
        return outer;
      }
      Tap inner = tap(outer.lane(), Math.floorMod(outer.offset(), SLOTS));
      return new Tap(
          inner.lane(),
          inner.offset() + SLOTS * outer.clocksAhead(),
          inner.inverted() ^ outer.inverted());
    };
  }
}
