package dev.pixelwire.displayport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.FrameExtent;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.displayport.Modes.Mode;
import dev.pixelwire.testing.Fixtures;
import dev.pixelwire.testing.Recorder.Finding;
import dev.pixelwire.testing.Recorder.Received;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Short captures, and locking again after damage. */
class RecoveryTest {
  @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
  void aWindowOfThreeLinesGivesItsWholeLines(@ForAll long seed) {
    Random random = new Random(seed);
    Mode drawn = Modes.random(random);
    int width = drawn.timing().width();
    int blanking = drawn.timing().horizontal().blanking() + random.nextInt(3) * random.nextInt(20);
    Model model =
        new Model(
            new Mode(
                drawn.link(), Modes.timing(drawn.timing().pixelClockHz(), width, blanking, 7, 1)),
            1);
    // Before an SR in the window, only its own line's dummies can give the key away.
    if (model.find(2, Model.FS) > 0 && model.find(2, Model.FE) > model.find(2, Model.FS) + 6) {
      model.mark(2 + random.nextInt(5), Model.SR);
    }
    int from = model.time(2, 0) + random.nextInt(2 * model.lines.get(2).size());
    int to = from + 3 * model.lines.get(2).size();
    LaneWords words = Wires.cut(model.words(Level.SYM10), from, to);
    DpLink link = model.link.withAssumedMode(width, 0, model.link.bpc());
    int skew = 2 * (link.lanes() - 1);

    List<int[]> expected = new ArrayList<>();
    for (int line = 1; line < 8; line++) {
      if (model.time(line, model.find(line, Model.BE)) >= from
          && model.time(line + 1, 0) + skew <= to) {
        expected.add(row(model.frames.get(0), line - 1));
      }
    }
    for (Reception reception :
        List.of(Reception.of(link, words), Reception.of(link, Wires.bits(Wires.text(words))))) {
      assertThat(reception.breaks().seen.frames)
          .as("%s %s", link, model.timing)
          .map(Received::extent)
          .containsExactly(FrameExtent.UNCERTAIN);
      Frame got = reception.seen.frames.get(0).frame();
      assertThat(IntStream.range(0, got.height()).mapToObj(y -> row(got, y)))
          .as("%s %s %s", link, model.timing, from)
          .containsExactlyElementsOf(expected);
    }
  }

  @Property(seed = "2", tries = 60, shrinking = ShrinkingMode.OFF)
  void damageIsReportedAndGoneByTheSecondFrameAfterIt(@ForAll long seed) {
    Random random = new Random(seed);
    Model model = new Model(Modes.random(random), 5);
    int total = model.timing.vertical().total();
    StringBuilder[] lanes = Wires.text(model.words(Level.SYM10));
    int frameBits = 10 * model.time(total, 0);
    int at = frameBits + random.nextInt(frameBits / 2);
    int length = 1 + random.nextInt(Math.min(45, frameBits / 2));
    int kind = random.nextInt(5);
    int only = random.nextInt(3) == 0 ? -1 : random.nextInt(lanes.length);
    for (int lane = 0; lane < lanes.length; lane++) {
      if (only < 0 || lane == only) {
        damage(lanes[lane], kind, at, length, frameBits / 2);
      }
    }
    Reception reception = Reception.of(model.link, Wires.bits(lanes));

    List<Received> frames = reception.seen.frames;
    String what = "%s: kind %s at bit %s".formatted(model.link, kind, at);
    assertThat(reception.errors()).as(what).isNotEmpty();
    // Damage within the first 64 words has a say in where the word boundary is taken to be.
    assertThat(reception.errors().get(0).clock())
        .as(what)
        .isGreaterThanOrEqualTo(at < 650 ? 0 : at / 10 - 8);
    assertThat(frames.size()).as(what).isGreaterThan(2);
    for (int back = 1; back <= 2; back++) {
      Received got = frames.get(frames.size() - back);
      assertThat(got.extent()).as(what).isEqualTo(FrameExtent.WHOLE);
      assertThat(Fixtures.ppm(got.frame()))
          .as(what)
          .isEqualTo(Fixtures.ppm(model.frames.get(5 - back)));
    }
    assertThat(reception.errors())
        .as(what)
        .map(Finding::clock)
        .allMatch(clock -> clock < model.time(4 * total, 0));
  }

  @Test
  void aLostBeLeavesTheOtherLinesInPlace() {
    Model model = new Model(new Mode(DpLink.of(1, LinkRate.RBR), Fixtures.TINY), 1);
    model.put(12, model.find(12, Model.BE), 0);
    Reception reception = Reception.of(model.link, model.words(Level.SYM9));

    Received got = reception.seen.frames.get(0);
    assertThat(got.extent()).isEqualTo(FrameExtent.DAMAGED);
    assertThat(row(got.frame(), 23)).isEqualTo(row(model.frames.get(0), 23));
    assertThat(reception.errors()).allMatch(error -> error.frame() == 0 && error.line() == 3);
  }

  @Test
  void theOtherLanesOutvoteADeadOne() {
    Model model = new Model(new Mode(DpLink.of(4, LinkRate.RBR), Fixtures.TINY), 1);
    for (int dead = 0; dead < 4; dead++) {
      StringBuilder[] lanes = Wires.text(model.words(Level.SYM10));
      lanes[dead] = new StringBuilder("0".repeat(lanes[0].length()));
      Reception reception = Reception.of(model.link.withAssumedMode(64, 24, 8), Wires.bits(lanes));

      int alive = (dead + 1) % 4;
      assertThat(reception.seen.frames.get(0).frame().pixel(alive, 23))
          .isEqualTo(model.frames.get(0).pixel(alive, 23));
      assertThat(reception.errors().get(0).lane()).isEqualTo(dead);
      assertThat(reception.receiver.symbolLock(dead)).isFalse();
      assertThat(reception.receiver.symbolLock(alive)).isTrue();
      assertThat(reception.receiver.lanesAligned()).isFalse();
    }
  }

  private static void damage(StringBuilder lane, int kind, int at, int length, int longLength) {
    switch (kind) {
      case 0 -> lane.delete(at, at + length).append("10".repeat(length), 0, length);
      case 1 -> lane.insert(at, "0".repeat(length + 6));
      case 2 -> lane.replace(at, at + longLength, "1".repeat(longLength));
      case 3 ->
          new Random(at)
              .ints(20, at, at + longLength)
              .distinct()
              .forEach(bit -> Wires.flip(lane, bit));
      default -> Wires.flip(lane, at);
    }
  }

  private static int[] row(Frame frame, int y) {
    return Reception.lines(frame, y, y + 1)[0];
  }
}
