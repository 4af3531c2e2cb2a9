package dev.pixelwire.displayport;

import static dev.pixelwire.displayport.Model.BE;
import static dev.pixelwire.displayport.Model.BF;
import static dev.pixelwire.displayport.Model.BS;
import static dev.pixelwire.displayport.Model.FE;
import static dev.pixelwire.displayport.Model.FS;
import static dev.pixelwire.displayport.Model.SE;
import static dev.pixelwire.displayport.Model.SR;
import static dev.pixelwire.displayport.Model.SS;
import static dev.pixelwire.displayport.Reception.ALL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Severity;
import dev.pixelwire.displayport.Modes.Mode;
import dev.pixelwire.testing.Recorder.Finding;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Breaks each rule. The stream has 4 lanes and frames of 3 blank and 4 picture lines, with the MSA
 * on lines 1 and 8 from place 4 on. A line lasts 240 symbols, and a unit holds 12 pixel symbols of
 * 32.
 */
class RuleTest {
  private static final Mode MODE =
      new Mode(
          DpLink.of(4, LinkRate.HBR).withTransferUnit(32), Modes.timing(135_000_000, 77, 43, 4, 3));

  /** The time and lane of the finding, and the figures in its text. */
  private record Expected(int time, int lane, String text) {}

  private Model model = new Model(MODE, 3);
  private final int be = model.find(4, BE);

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {
        "CODE",
        "DISPARITY",
        "BIT_SLIP",
        "NO_LINK",
        "DESKEW",
        "SKEW_CHANGE",
        "SCRAMBLER_SYNC"
      })
  void isReportedAtItsPlace(DpRule rule) {
    Expected expected = breakLink(rule);
    Reception reception = model.receive();

    assertFirst(reception, rule, expected);
    if (rule.severity() == Severity.WARNING) {
      assertThat(reception.errors()).isEmpty();
      reception.shows(model.frames);
    }
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "CODE",
        "DISPARITY",
        "BIT_SLIP",
        "NO_LINK",
        "DESKEW",
        "SKEW_CHANGE",
        "SCRAMBLER_SYNC"
      })
  void isReportedAtItsPlaceOnTheWire(DpRule rule) {
    model.skew[2] += rule == DpRule.DESKEW ? 33 : 0;
    LaneWords words = model.words(Level.SYM10);
    int time = model.time(4, be);
    Expected expected = new Expected(time, 1, "");
    switch (rule) {
      case CODE -> {
        words.set(1, time + 2, 0x3f0);
        expected = new Expected(time, 1, "3f0 is no");
      }
      case DISPARITY -> {
        words.set(1, time + 2, words.get(1, time + 2) ^ 0x3ff);
        expected = new Expected(time, 1, "BE came");
      }
      case NO_LINK -> {
        words = Wires.cut(words, 20, 200);
        expected = new Expected(0, ALL, "no SR");
      }
      case DESKEW -> expected = new Expected(0, 2, "32 symbols");
      case SCRAMBLER_SYNC -> {
        words = Wires.join(Wires.cut(words, 0, 600), Wires.cut(words, 602, words.length()));
        expected = new Expected(model.time(3, 1) - 2, ALL, "by 2 symbols");
      }
      case SKEW_CHANGE -> expected = new Expected(model.time(5, 0), 1, "by 2 symbols");
      default -> {}
    }
    StringBuilder[] lanes = Wires.text(words);
    if (rule == DpRule.BIT_SLIP || rule == DpRule.SKEW_CHANGE) {
      lanes[1].insert(10 * (time + 2), "0".repeat(rule == DpRule.BIT_SLIP ? 3 : 20));
    }
    assertFirst(Reception.of(MODE.link(), Wires.bits(lanes)), rule, expected);
  }

  private void assertFirst(Reception reception, DpRule rule, Expected expected) {
    List<Finding> found = reception.seen.findings.stream().filter(f -> f.rule() == rule).toList();
    assertThat(found).as("%s", reception.seen.findings).isNotEmpty();
    int lane = Math.max(0, expected.lane());
    assertThat(found.get(0).lane()).isEqualTo(expected.lane());
    assertThat(found.get(0).clock())
        .isEqualTo(expected.time() + (rule == DpRule.SKEW ? 7 : 2 * lane));
    assertThat(rule.describe(found.get(0).value())).contains(expected.text());
  }

  private Expected breakLink(DpRule rule) {
    return switch (rule) {
      case SKEW -> {
        model.skew[1] = 7;
        yield new Expected(0, 1, "7 symbols, not 2");
      }
      case LANE_CONTROL ->
          new Expected(model.putOnLane(4, be, 3, 0), 3, "data where the others have BE");
      case FRAMING -> {
        int mvid = model.lines.get(2).get(2)[0];
        yield new Expected(model.put(2, 0, BS, BF, BF, BS, 1, mvid, 0), ALL, "marker");
      }
      case VIDEO_INTERRUPTED -> new Expected(model.put(4, 20, BS, BS, BS, BS), ALL, "training");
      case SR_SPACING -> new Expected(model.mark(9, SR), ALL, "after 9 markers");
      case SR_MISSING -> {
        model = new Model(MODE, 74);
        yield new Expected(model.mark(512, BS), ALL, "512th");
      }
      case SCRAMBLER_SEED -> {
        model.seed = 0xfffe;
        yield new Expected(1, ALL, "from fffe, not ffff");
      }
      case VBID_BLOCK -> new Expected(model.putOnLane(4, 3, 2, 0x40), 2, "40, not 00");
      case VBID_BITS -> new Expected(model.put(4, 1, 0x04), ALL, "VB-ID 04");
      case VBLANK_FLAG -> new Expected(model.put(5, 1, 1), ALL, "is 1");
      case MVID_LOW_BYTE ->
          new Expected(model.put(4, 2, 0x59), ALL, "59, but the MSA's ends in 58");
      case IDLE_VBID -> idle(8192, 8, 0, 1, "08");
      case IDLE_MVID -> idle(8192, 9, 7, 2, "Mvid 07");
      case IDLE_PERIOD -> idle(8000, 9, 0, 8000, "8000");
      case VIDEO_WHILE_IDLE -> {
        model.put(3, 1, 9, 0);
        yield new Expected(model.time(3, be), ALL, "BE");
      }
      default -> breakLine(rule);
    };
  }

  private Expected breakLine(DpRule rule) {
    int fs = model.find(4, FS);
    List<int[]> line = model.lines.get(4);
    return switch (rule) {
      case STRAY_CONTROL -> new Expected(model.put(2, 50, FE), ALL, "FE has");
      case DUMMY_NONZERO -> new Expected(model.putOnLane(4, fs + 5, 1, 3), 1, "is 03");
      case FS_WITHOUT_FE -> {
        model.put(4, model.find(4, FE), 0);
        yield new Expected(model.time(4, fs), ALL, "no FE");
      }
      case LAST_TU_STUFFED -> {
        line.add(model.row(FS));
        line.addAll(Collections.nCopies(18, model.row(0)));
        line.add(model.row(FE));
        line.subList(10, 30).clear();
        yield new Expected(model.time(5, -1), ALL, "last");
      }
      case TU_SIZE -> {
        moveFill(3, fs + 2, 16);
        yield new Expected(model.time(3, model.find(3, FE)), ALL, "ends 16 symbols");
      }
      case TU_GRID -> {
        moveFill(4, fs + 2, 1);
        yield new Expected(
            model.time(4, model.find(4, FE)),
            ALL,
            "31 symbols after BE does not suit transfer units of 32");
      }
      case TU_RATE -> {
        // The second unit's pixel symbols join the first's, which saves a whole unit.
        line.addAll(fs, List.copyOf(line.subList(be + 33, be + 45)));
        line.subList(be + 26, be + 70).clear();
        line.addAll(10, Collections.nCopies(32, model.row(0)));
        yield new Expected(
            model.time(4, be + 33), ALL, "hold 48 pixel symbols, but the MSA implies 36");
      }
      case LINE_LENGTH -> {
        line.remove(line.size() - 1);
        yield new Expected(model.time(5, 0), ALL, "59 pixel symbols on each lane, not 60");
      }
      case PADDING_NONZERO ->
          new Expected(model.putOnLane(4, line.size() - 3, 1, 0x80), 1, "holds 80");
      case BS_PERIOD -> {
        model.lines.get(2).subList(50, 55).clear();
        yield new Expected(model.time(3, 0), ALL, "235 symbols, but the MSA implies 240");
      }
      case VHEIGHT -> {
        model.lines.remove(5);
        yield new Expected(model.time(6, 1), ALL, "3 picture lines, not 4");
      }
      case VTOTAL -> {
        model.lines.add(9, model.lines.get(9));
        yield new Expected(model.time(11, be), ALL, "8 lines, not 7");
      }
      case SDP_LENGTH -> new Expected(model.put(2, 20, SS, 1, 2, 3, SE), ALL, "12 coded bytes");
      case SDP_PARITY -> {
        model.put(2, 20, SS, 0, 0, 0, 0, 0, 0, 0, SE);
        model.putOnLane(2, 27, 2, 0x05);
        yield new Expected(model.time(2, 23), 2, "05, not 00");
      }
      default -> breakMsa(rule);
    };
  }

  private Expected breakMsa(DpRule rule) {
    List<int[]> msa = model.lines.get(8).subList(4, 16);
    return switch (rule) {
      case MSA_MISSING -> {
        Collections.fill(msa, model.row(0));
        yield new Expected(model.time(10, be), ALL, "no MSA");
      }
      case MSA_PER_FRAME, MSA_OUTSIDE_VBLANK -> {
        int line = rule == DpRule.MSA_PER_FRAME ? 9 : 11;
        Collections.copy(model.lines.get(line).subList(20, 32), msa);
        yield new Expected(model.time(line, 20), ALL, "MSA");
      }
      case MSA_LENGTH -> new Expected(model.put(8, 14, SE, 0) - 10, ALL, "32 bytes");
      case MSA_MVID_COPIES ->
          new Expected(model.putOnLane(8, 8, 1, 0x59) - 2, 1, "135001, not 135000");
      case MSA_RESERVED -> {
        List.of(1, 8, 15).forEach(line -> model.putOnLane(line, 14, 3, 1));
        yield new Expected(model.time(1, 14), 3, "000001");
      }
      case MSA_TIMING -> {
        model.putOnLane(1, 10, 1, 44);
        yield new Expected(model.time(1, 6), ALL, "totals");
      }
      case MSA_ASYNC_NVID -> {
        List.of(1, 8, 15).forEach(line -> model.putOnLane(line, 12, 3, 0x20));
        yield new Expected(model.time(1, 9), 3, "270000");
      }
      case MSA_SIZE -> new Expected(model.putOnLane(8, 9, 2, 0xff), 2, "65357x4");
      case MSA_FORMAT -> new Expected(model.putOnLane(8, 12, 3, 0x23), 3, "MISC0 23");
      case MSA_CHANGES -> new Expected(model.putOnLane(8, 10, 0, 121), 0, "to 79 from 78");
      default -> throw new AssertionError("no test breaks " + rule);
    };
  }

  private Expected idle(int period, int vbId, int mvid, int time, String text) {
    model.idle(0, 2, period, vbId, mvid, 0);
    return new Expected(time, ALL, text);
  }

  /** Moves dummies from a fill to the blanking. */
  private void moveFill(int line, int from, int count) {
    model.stretch(line, from, -count);
    model.stretch(line, 10, count);
  }
}
