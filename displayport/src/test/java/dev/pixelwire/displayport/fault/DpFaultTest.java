package dev.pixelwire.displayport.fault;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Patterns;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.WordSink;
import dev.pixelwire.core.channel.InjectionListener;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.Framing;
import dev.pixelwire.displayport.LinkRate;
import dev.pixelwire.displayport.internal.Code8b10b;
import dev.pixelwire.displayport.internal.Symbols;
import dev.pixelwire.testing.Allocation;
import dev.pixelwire.testing.Fixtures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DpFaultTest {
  private static final DpLink FOUR_LANES = DpLink.of(4, LinkRate.RBR).withFraming(Framing.ENHANCED);

  /** Each report, as lane, clock and clocks. */
  private final List<List<Integer>> injections = new ArrayList<>();

  private VideoTiming timing = Fixtures.TINY;
  private int chunkClocks = 777;

  static List<DpLink> links() {
    return List.of(
        FOUR_LANES,
        FOUR_LANES.withLanes(2).withFraming(Framing.DEFAULT),
        FOUR_LANES.withLanes(1).withTransferUnit(32));
  }

  private static LaneWords clean(DpLink link, Level level) {
    return Fixtures.words(
        link, Fixtures.TINY, level, Collections.nCopies(2, Patterns.noise(1).frame(0, 64, 24, 8)));
  }

  private LaneWords spoilt(DpLink link, DpFault fault) {
    return spoilt(link, fault, clean(link, fault.level()));
  }

  private LaneWords spoilt(DpLink link, DpFault fault, LaneWords in) {
    injections.clear();
    LaneWords out = new LaneWords(in.level(), in.lanes(), in.length());
    int[] finishedAt = {-1};
    WordSink stage =
        fault.stage(
            link,
            timing,
            (lane, bit, bits) -> injections.add(List.of(lane, (int) bit / 10, (int) bits / 10)),
            new WordSink() {
              @Override
              public void accept(LaneWords words) {
                out.append(words, 0, words.length());
              }

              @Override
              public void finish() {
                finishedAt[0] = out.length();
              }
            });
    LaneWords chunk = new LaneWords(in.level(), in.lanes(), chunkClocks);
    for (int at = 0; at < in.length(); at += chunkClocks) {
      chunk.clear();
      chunk.append(in, at, Math.min(chunkClocks, in.length() - at));
      stage.accept(chunk);
    }
    stage.finish();
    assertEquals(in.length(), finishedAt[0]);
    return out;
  }

  /** Returns the first clocks of some words, so many times over. */
  private static LaneWords head(LaneWords words, int clocks, int times) {
    LaneWords head = new LaneWords(words.level(), words.lanes(), clocks * times);
    for (int i = 0; i < times; i++) {
      head.append(words, 0, clocks);
    }
    return head;
  }

  /** Returns the clocks of a marker and its VB-ID block. */
  private static int blockClocks(DpLink link) {
    return (link.framing() == Framing.ENHANCED ? 4 : 1) + 12 / link.lanes();
  }

  private static List<Integer> lane(LaneWords words, int lane) {
    return IntStream.range(0, words.length()).mapToObj(clock -> words.get(lane, clock)).toList();
  }

  /** Returns each changed word, as {@code lane@clock before>after}. */
  private List<String> changes(DpLink link, DpFault fault) {
    LaneWords before = clean(link, fault.level());
    LaneWords after = spoilt(link, fault);
    List<String> changes = new ArrayList<>();
    for (int lane = 0; lane < link.lanes(); lane++) {
      for (int clock = 0; clock < before.length(); clock++) {
        if (before.get(lane, clock) != after.get(lane, clock)) {
          changes.add(
              "%d@%d %x>%x"
                  .formatted(lane, clock, before.get(lane, clock), after.get(lane, clock)));
        }
      }
    }
    return changes;
  }

  @Test
  void missingSrBecomesBsOnEveryLane() {
    assertEquals(
        List.of("0@0 11c>1bc", "0@3 11c>1bc", "1@2 11c>1bc", "1@5 11c>1bc"),
        changes(FOUR_LANES.withLanes(2), DpFault.missingSr()));
    assertEquals(List.of(), changes(FOUR_LANES, DpFault.missingSr().withStart(1)));
    assertEquals(List.of(), injections);
  }

  @Test
  void missingSrWaitsForTheNextSrAndLeavesLaterOnes() {
    DpLink link = FOUR_LANES.withLanes(2);
    LaneWords in = head(clean(link, Level.PLAIN), 5000, 3);
    for (int clocks : new int[] {1, 777, 15_000}) {
      chunkClocks = clocks;
      List<Integer> is = lane(spoilt(link, DpFault.missingSr().withStart(1), in), 0);
      assertEquals(
          List.of(Symbols.SR, Symbols.BS, Symbols.SR),
          List.of(is.get(0), is.get(5000), is.get(10_000)));
      assertEquals(List.of(List.of(0, 5000, 4), List.of(1, 5002, 4)), injections);
    }
  }

  @ParameterizedTest
  @MethodSource("links")
  void aStreamThatEndsInsideWhatAFaultChangesIsLeftAlone(DpLink link) {
    LaneWords in = clean(link, Level.PLAIN);
    int lastLaneLag = 2 * (link.lanes() - 1);
    assertNeedsClocks(blockClocks(link) + lastLaneLag, link, DpFault.missingSr(), in);
    // Htotal's low byte is the fifth after SS SS.
    int msa = lane(in, 0).indexOf(Symbols.SS);
    assertNeedsClocks(msa + 7 + lastLaneLag, link, DpFault.corruptMsa(MsaField.HTOTAL), in);
    int lineEnd = indexAfter(lane(in, 0), lane(in, 0).indexOf(Symbols.BE), Symbols.BS);
    assertNeedsClocks(lineEnd + blockClocks(link) + lastLaneLag, link, DpFault.shortLine(1), in);
  }

  private void assertNeedsClocks(int clocks, DpLink link, DpFault fault, LaneWords in) {
    spoilt(link, fault, head(in, clocks, 1));
    assertFalse(injections.isEmpty());
    LaneWords cut = head(in, clocks - 1, 1);
    assertEquals(lane(cut, 0), lane(spoilt(link, fault, cut), 0));
    assertEquals(List.of(), injections);
  }

  private static int indexAfter(List<Integer> lane, int from, int symbol) {
    return from + lane.subList(from, lane.size()).indexOf(symbol);
  }

  @Test
  void aLaneThatTheLinkLacksIsRefused() {
    assertThrows(
        IllegalArgumentException.class,
        () ->
            DpFault.illegalCode(2)
                .stage(FOUR_LANES.withLanes(2), timing, InjectionListener.IGNORE, out -> {}));
  }

  @Test
  void corruptVbidChangesOneCopy() {
    // Lines last 570.24 symbols. The marker has four, and lane 3 is six behind.
    assertEquals(List.of("3@580 1>0"), changes(FOUR_LANES, DpFault.corruptVbid(3).withStart(1)));
    assertEquals(List.of(List.of(3, 580, 1)), injections);
  }

  @ParameterizedTest
  @MethodSource("links")
  void corruptMsaFlipsTheLowBitOfItsField(DpLink link) {
    // Mvid and Nvid aside, the fields of the modeline 25 64 70 78 88 24 26 29 33.
    List<String> expected =
        List.of("58>59", "21>20", "12>13", "7>6", "8>9", "3>2", "40>41", "18>19", "21>1");
    for (int i = 0; i < expected.size(); i++) {
      List<String> changes = changes(link, DpFault.corruptMsa(MsaField.values()[i + 2]));
      assertEquals(
          List.of(expected.get(i)),
          changes.stream().map(change -> change.split(" ", -1)[1]).toList());
    }
  }

  private static List<Integer> pixelSymbols(List<Integer> lane, int start) {
    List<Integer> line = lane.subList(start, lane.size());
    line = line.subList(line.indexOf(Symbols.BE) + 1, line.size());
    List<Integer> pixels = new ArrayList<>();
    boolean inFill = false;
    for (int symbol : line.subList(0, line.indexOf(Symbols.BS))) {
      inFill = symbol == Symbols.FS || (inFill && symbol != Symbols.FE);
      if (!inFill && symbol != Symbols.FE) {
        pixels.add(symbol);
      }
    }
    return pixels;
  }

  @ParameterizedTest
  @MethodSource("links")
  void shortLineLosesItsLastSymbolsAndNothingElse(DpLink link) {
    for (int symbols : new int[] {1, 7, 47}) {
      // Line 7 of the picture is line 16 of the frame, and lasts from clock 9123 to 9694.
      LaneWords after = spoilt(link, DpFault.shortLine(symbols).withStart(9130));
      for (int lane = 0; lane < link.lanes(); lane++) {
        List<Integer> was = lane(clean(link, Level.PLAIN), lane);
        List<Integer> is = lane(after, lane);
        assertEquals(
            pixelSymbols(was, 9130).subList(0, 192 / link.lanes() - symbols),
            pixelSymbols(is, 9130));
        assertEquals(Collections.frequency(was, Symbols.BS), Collections.frequency(is, Symbols.BS));
        assertEquals(was.subList(9720, was.size()), is.subList(9720, is.size()));
        int from = indexAfter(was, indexAfter(was, 9130, Symbols.BE), Symbols.BS);
        int to = indexAfter(is, indexAfter(is, 9130, Symbols.BE), Symbols.BS);
        int block = blockClocks(link);
        assertEquals(was.subList(from, from + block), is.subList(to, to + block));
        assertEquals(Collections.nCopies(from - to, 0), is.subList(to + block, from + block));
        assertEquals(List.of(lane, to, from + block - to), injections.get(lane));
      }
    }
    assertEquals(List.of(), changes(link, DpFault.shortLine(192 / link.lanes())));
  }

  @Test
  void shortLinePassesOverALineThatIsTooShortAlready() {
    // A lane has 48 pixel symbols in a line, and the next line ends at clock 10264.
    LaneWords once = spoilt(FOUR_LANES, DpFault.shortLine(40).withStart(9130));
    List<Integer> is = lane(spoilt(FOUR_LANES, DpFault.shortLine(10).withStart(9130), once), 0);
    assertEquals(8, pixelSymbols(is, 9130).size());
    assertEquals(38, pixelSymbols(is, 9720).size());
  }

  @Test
  void shortLineFindsTheEndOfAVeryLongLine() {
    // At 1 MHz a line lasts 88 x 162 = 14256 clocks, and the first with pixels is line 1.
    AxisTiming vertical = new AxisTiming(2, 0, 1, 0, timing.vertical().polarity());
    timing = new VideoTiming(1_000_000, timing.horizontal(), vertical);
    LaneWords in =
        Fixtures.words(
            FOUR_LANES, timing, Level.PLAIN, List.of(Patterns.noise(1).frame(0, 64, 2, 8)));
    List<Integer> is = lane(spoilt(FOUR_LANES, DpFault.shortLine(1), in), 0);
    assertEquals(47, pixelSymbols(is, 14_256).size());
  }

  /** Returns the clocks at which the count of ones and zeros breaks the rule of 8b/10b. */
  private static List<Integer> disparityErrors(List<Integer> codes) {
    List<Integer> clocks = new ArrayList<>();
    int running = -1;
    for (int clock = 0; clock < codes.size(); clock++) {
      int sign = Integer.signum(Integer.bitCount(codes.get(clock)) - 5);
      if (sign == running) {
        clocks.add(clock);
      }
      running = sign == 0 ? running : sign;
    }
    return clocks;
  }

  @Test
  void disparityErrorIsOneErrorAndChangesNoSymbol() {
    List<Integer> was = lane(clean(FOUR_LANES, Level.SYM10), 2);
    for (int start = 4200; start < 4250; start += 3) {
      List<Integer> is = lane(spoilt(FOUR_LANES, DpFault.disparityError(2).withStart(start)), 2);
      assertEquals(
          was.stream().map(Code8b10b::decode).toList(),
          is.stream().map(Code8b10b::decode).toList());
      assertEquals(1, disparityErrors(is).size());
      assertEquals(1, injections.size());
      int struck = injections.get(0).get(1);
      assertEquals(was.subList(0, struck), is.subList(0, struck));
      assertFalse(was.get(struck).equals(is.get(struck)));
    }
  }

  @Test
  void illegalCodeKeepsTheDisparityAndFormsNoComma() {
    for (int start = 4200; start < 4250; start += 3) {
      List<Integer> is = lane(spoilt(FOUR_LANES, DpFault.illegalCode(1).withStart(start)), 1);
      assertEquals(Code8b10b.ILLEGAL, Code8b10b.decode(is.get(start)));
      assertEquals(List.of(List.of(1, start, 1)), injections);
      assertTrue(List.of(start).containsAll(disparityErrors(is)));
      String around =
          Long.toBinaryString(
              1L << 30 | is.get(start + 1) << 20 | is.get(start) << 10 | is.get(start - 1));
      assertFalse(around.substring(5, 27).matches(".*(11111|00000).*"), around);
    }
  }

  @Test
  void disparityErrorTurnsALaterIllegalCodeOverToo() {
    LaneWords once = spoilt(FOUR_LANES, DpFault.illegalCode(0).withStart(300));
    LaneWords twice = spoilt(FOUR_LANES, DpFault.disparityError(0).withStart(100), once);
    assertEquals(10, Integer.bitCount(once.get(0, 300) ^ twice.get(0, 300)));
  }

  @Test
  void illegalCodeRemembersTheDisparityThroughALongNeutralRun() {
    // K28.5 is 17c where it leaves the disparity positive, and 283 where negative.
    for (int comma : new int[] {0x17c, 0x283}) {
      LaneWords in = new LaneWords(Level.SYM10, 1, 20_000);
      in.setLength(in.capacity());
      Arrays.fill(in.lane(0), (short) 0x2aa);
      in.set(0, 0, comma);
      int code =
          spoilt(FOUR_LANES.withLanes(1), DpFault.illegalCode(0).withStart(19_000), in)
              .get(0, 19_000);
      assertEquals(Integer.bitCount(comma) > 5, Integer.bitCount(code) > 5);
    }
  }

  @Test
  @Tag("slow")
  void stagesAllocateNothing() {
    for (DpFault fault :
        List.of(
            DpFault.disparityError(0),
            DpFault.shortLine(1000),
            DpFault.illegalCode(1).withStart(1L << 50))) {
      LaneWords words = clean(FOUR_LANES, fault.level());
      WordSink stage = fault.stage(FOUR_LANES, Fixtures.TINY, InjectionListener.IGNORE, out -> {});
      assertEquals(0, Allocation.bytesOnceWarm(() -> stage.accept(words)));
    }
  }
}
