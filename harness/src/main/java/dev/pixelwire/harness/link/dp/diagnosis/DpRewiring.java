package dev.pixelwire.harness.link.dp.diagnosis;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.StreamSink;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.displayport.internal.Code8b10b;
import dev.pixelwire.harness.diagnosis.Cause;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How the lanes of a DisplayPort link are wired to those of a capture.
 *
 * @param inverted bit n is set if the capture's lane n has P and N swapped
 * @param reversed bit n is set if its 10-bit code groups are in reverse bit order; only words can
 *     be mended of that
 * @param foundOn for each of the link's lanes, the capture's lane that carries it
 */
public record DpRewiring(int inverted, int reversed, List<Integer> foundOn) {
  /** Returns the wiring that keeps the lanes in order. */
  static DpRewiring inOrder(int lanes, int inverted) {
    return new DpRewiring(inverted, 0, IntStream.range(0, lanes).boxed().toList());
  }

  /** Returns every order of so many lanes, the right one first. */
  static List<List<Integer>> orders(int lanes) {
    List<List<Integer>> orders = List.of(List.of());
    for (int lane = 0; lane < lanes; lane++) {
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> order : orders) {
        for (int next = 0; next < lanes; next++) {
          if (!order.contains(next)) {
            List<Integer> extended = new ArrayList<>(order);
            extended.add(next);
            longer.add(List.copyOf(extended));
          }
        }
      }
      orders = longer;
    }
    return orders;
  }

  /**
   * Returns what an 8b/10b decoder makes of a symbol on an inverted lane. The complement of a code
   * group is a code group, and the same symbol's at either disparity. Control symbols stay.
   */
  static int invertedSymbol(int symbol) {
    int inverse = Code8b10b.decode(~Code8b10b.encode(symbol, 0));
    return inverse == Code8b10b.ILLEGAL ? symbol : inverse;
  }

  /** Returns a 10-bit code group in reverse bit order. */
  static int reversedGroup(int group) {
    return Integer.reverse(group) >>> (Integer.SIZE - 10);
  }

  /** Returns whether one of the capture's lanes is inverted. */
  public boolean isInverted(int lane) {
    return ((inverted >> lane) & 1) == 1;
  }

  /** Returns whether some lane is not in its place. */
  boolean reorders() {
    return IntStream.range(0, foundOn.size()).anyMatch(lane -> foundOn.get(lane) != lane);
  }

  /** Returns whether nothing is inverted or out of place. */
  public boolean isStraight() {
    return inverted == 0 && reversed == 0 && !reorders();
  }

  /** Returns both miswirings together. At most one of them may reorder the lanes. */
  DpRewiring and(DpRewiring other) {
    return new DpRewiring(
        inverted | other.inverted, reversed | other.reversed, reorders() ? foundOn : other.foundOn);
  }

  /** Returns the lanes whose bits are set in a mask. */
  static List<Integer> lanesIn(int mask) {
    return BitSet.valueOf(new long[] {mask}).stream().boxed().toList();
  }

  /** Returns what is wrong, in words. Bit order is reversed on one lane or on all. */
  List<Cause> causes() {
    List<Cause> causes = new ArrayList<>();
    if (reversed != 0) {
      List<Integer> which = lanesIn(reversed);
      String where = which.size() == foundOn.size() ? "" : " on lane " + which.get(0);
      causes.add(
          new Cause(
              "bit-order",
              "each 10-bit code group" + where + " is in reverse bit order",
              "send bit 0 (a) first"));
    }
    if (inverted != 0) {
      List<Integer> which = lanesIn(inverted);
      String several =
          which.size() == foundOn.size() ? "every lane" : "each of lanes " + Cause.list(which);
      causes.add(Cause.invertedLane(which.size() == 1 ? "lane " + which.get(0) : several));
    }
    List<Integer> moved =
        foundOn.stream().filter(lane -> !foundOn.get(lane).equals(lane)).sorted().toList();
    if (moved.size() == 2) {
      causes.add(Cause.swappedLanes(moved.get(0), moved.get(1), ""));
    } else if (foundOn.equals(List.of(3, 2, 1, 0))) {
      causes.add(Cause.reversedLanes());
    } else if (!moved.isEmpty()) {
      String problem = "lanes 0 to 3 are swapped around, and come on lanes " + Cause.list(foundOn);
      causes.add(new Cause("swapped-lanes", problem, "put them in order"));
    }
    return causes;
  }

  /** Returns a stage that gives {@code next} the stream as the source sent it, at any level. */
  public StreamSink undo(StreamSink next) {
    return isStraight() ? next : new Undo(next);
  }

  private final class Undo implements StreamSink {
    private final StreamSink next;
    private @Nullable LaneWords mendedWords;
    private @Nullable WireBits mendedBits;

    Undo(StreamSink next) {
      this.next = next;
    }

    @Override
    public void accept(LaneWords words) {
      if (mendedWords == null || mendedWords.capacity() < words.length()) {
        mendedWords = new LaneWords(words.level(), words.lanes(), words.capacity());
      }
      boolean coded = words.level() == Level.SYM10;
      for (int lane = 0; lane < words.lanes(); lane++) {
        short[] target = mendedWords.lane(lane);
        System.arraycopy(words.lane(foundOn.get(lane)), 0, target, 0, words.length());
        if (isInverted(foundOn.get(lane))) {
          for (int clock = 0; clock < words.length(); clock++) {
            target[clock] = (short) (coded ? target[clock] ^ 0x3ff : invertedSymbol(target[clock]));
          }
        }
        if (((reversed >> foundOn.get(lane)) & 1) == 1) {
          for (int clock = 0; clock < words.length(); clock++) {
            target[clock] = (short) reversedGroup(target[clock]);
          }
        }
      }
      mendedWords.setLength(words.length());
      next.accept(mendedWords);
    }

    @Override
    public void accept(WireBits bits) {
      if (mendedBits == null || mendedBits.capacity() < bits.length()) {
        mendedBits = new WireBits(bits.lanes(), bits.capacity());
      }
      for (int lane = 0; lane < bits.lanes(); lane++) {
        byte[] source = bits.lane(foundOn.get(lane));
        byte[] target = mendedBits.lane(lane);
        int flip = isInverted(foundOn.get(lane)) ? 0xff : 0;
        for (int at = 0; at <= bits.length() / Byte.SIZE; at++) {
          target[at] = (byte) (source[at] ^ flip);
        }
      }
      mendedBits.setLength(bits.length());
      next.accept(mendedBits);
    }

    @Override
    public void finish() {
      next.finish();
    }
  }
}
