package dev.pixelwire.core.channel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.WireSink;
import dev.pixelwire.testing.Allocation;
import dev.pixelwire.testing.Wires;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WireFaultTest {
  private static final int LENGTH = 90_000;
  private static final WireBits NOISE = Wires.noise(4, LENGTH, 1);
  private static final List<String> SENT = Wires.text(NOISE);

  private final List<List<Long>> injections = new ArrayList<>();

  private List<String> through(WireFault fault, int chunkBits) {
    injections.clear();
    InjectionListener log = (lane, bit, bits) -> injections.add(List.of((long) lane, bit, bits));
    return Wires.text(Wires.through(NOISE, chunkBits, next -> fault.stage(4, log, next)));
  }

  private static List<String> edited(UnaryOperator<String> edit, int... lanes) {
    List<String> expected = new ArrayList<>(SENT);
    IntStream.of(lanes).forEach(lane -> expected.set(lane, edit.apply(SENT.get(lane))));
    return expected;
  }

  private static UnaryOperator<String> replacing(int start, String bits) {
    return lane -> lane.substring(0, start) + bits + lane.substring(start + bits.length());
  }

  private static String inverse(String bits) {
    return bits.replace('0', 'x').replace('1', '0').replace('x', '1');
  }

  @Property(seed = "1", tries = 40)
  void faultsChangeExactlyTheirExtent(
      @ForAll @IntRange(min = 200, max = 50_000) int start,
      @ForAll @IntRange(min = 1, max = 39_000) int length,
      @ForAll @IntRange(min = -200, max = 200) int slip,
      @ForAll @IntRange(min = 1, max = 50_000) int chunk) {
    String was = SENT.get(2).substring(start, start + length);
    UnaryOperator<WireFault> placed = fault -> fault.withStart(start).withLength(length);

    assertEquals(
        edited(replacing(start, inverse(was)), 2),
        through(placed.apply(WireFault.invert().withLanes(2)), chunk));
    assertEquals(List.of(List.of(2L, (long) start, (long) length)), injections);
    for (int level = 0; level <= 1; level++) {
      assertEquals(
          edited(replacing(start, String.valueOf(level).repeat(length)), 0, 3),
          through(placed.apply(WireFault.stuck(level).withLanes(0, 3)), chunk));
    }
    assertEquals(
        edited(replacing(start, SENT.get(2).substring(start - slip, start - slip + length)), 2),
        through(placed.apply(WireFault.slip(slip).withLanes(2)), chunk));
    assertEquals(
        edited(replacing(start, inverse(was.substring(0, 1))), 2),
        through(WireFault.flip(2, start), chunk));
  }

  @Test
  void swapTradesTwoLanesOrTwoGroups() {
    assertEquals(
        List.of(SENT.get(0), SENT.get(3), SENT.get(2), SENT.get(1)),
        through(WireFault.swap(3, 1), 999));
    assertEquals(
        List.of(SENT.get(2), SENT.get(3), SENT.get(0), SENT.get(1)),
        through(WireFault.swap(0, 1, 2, 3), 999));
  }

  @Test
  void slipOfEveryLaneCutsOrRepeatsBits() {
    assertEquals(
        edited(lane -> lane.substring(0, 500) + lane.substring(40_500), 0, 1, 2, 3),
        through(WireFault.slip(-40_000).withStart(500), 77));
    assertEquals(
        edited(lane -> lane.substring(0, 30_000) + lane.substring(5_000), 0, 1, 2, 3),
        through(WireFault.slip(25_000).withStart(30_000), 77));
  }

  @Test
  void delayedLaneOpensWithAlternatingBits() {
    WireBits delayed =
        Wires.through(NOISE, 13, next -> LaneDelay.stage(new int[] {0, 13, 0, 0}, next));
    assertEquals(
        edited(lane -> "1010101010101" + lane.substring(0, LENGTH - 13), 1), Wires.text(delayed));
  }

  private static List<Integer> errors(List<String> received, int lane) {
    return IntStream.range(0, LENGTH)
        .filter(i -> received.get(lane).charAt(i) != SENT.get(lane).charAt(i))
        .boxed()
        .toList();
  }

  @Test
  void burstIsWrongAtBothEndsAndRandomBetween() {
    List<Integer> wrong = errors(through(WireFault.burst(17_900, 1000).withLanes(1), 5), 1);
    assertEquals(17_900, wrong.get(0));
    assertEquals(18_899, wrong.get(wrong.size() - 1));
    assertEquals(500, wrong.size(), 60);
  }

  @Test
  void bitErrorsComeAtTheirRateAndAreAllReported() {
    List<String> received = through(WireFault.bitErrors(0.01).withLanes(0, 2), 4096);
    for (long lane = 0; lane < 4; lane++) {
      long each = lane;
      List<Integer> wrong = errors(received, (int) lane);
      // Four standard deviations of the binomial count.
      assertEquals(lane % 2 == 0 ? 900 : 0, wrong.size(), lane % 2 == 0 ? 120 : 0);
      assertEquals(
          wrong,
          injections.stream().filter(i -> i.get(0) == each).map(i -> i.get(1).intValue()).toList());
    }
    assertEquals(
        LENGTH - 10, errors(through(WireFault.bitErrors(1).withStart(10), 4096), 3).size());
  }

  @Test
  void randomFaultsFollowTheSeedAndNotTheChunks() {
    for (WireFault fault : List.of(WireFault.bitErrors(1e-3), WireFault.burst(3, 50_000))) {
      assertEquals(through(fault, 3), through(fault, LENGTH));
      assertNotEquals(through(fault, 1000), through(fault.withSeed(1), 1000));
    }
  }

  @Test
  void faultBeyondTheStreamIsNotReported() {
    assertEquals(SENT, through(WireFault.flip(0, LENGTH), 1000));
    assertEquals(SENT, through(WireFault.slip(-7).withStart(LENGTH), 1000));
    assertEquals(SENT, through(WireFault.slip(7).withStart(LENGTH), 1000));
    assertTrue(injections.isEmpty());
  }

  @Test
  void wrongArgumentsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> WireFault.bitErrors(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> WireFault.swap(1, 1));
    assertThrows(IllegalArgumentException.class, () -> through(WireFault.swap(0, 1, 2), 9));
    assertThrows(IllegalArgumentException.class, () -> through(WireFault.flip(4, 0), 9));
  }

  @Test
  void stagesAllocateNothing() {
    WireSink chain = LaneDelay.stage(new int[] {0, 3, 20, 1}, bits -> {});
    for (WireFault fault :
        List.of(
            WireFault.bitErrors(1e-2),
            WireFault.burst(0, 1L << 50),
            WireFault.swap(0, 1),
            WireFault.stuck(1).withLanes(3),
            WireFault.slip(-3))) {
      chain = fault.stage(4, InjectionListener.IGNORE, chain);
    }
    WireSink head = chain;
    assertEquals(0, Allocation.bytesOnceWarm(() -> head.accept(NOISE)));
  }
}
