package dev.pixelwire.displayport;

import static dev.pixelwire.displayport.Model.BS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.pixelwire.core.FrameExtent;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.VideoLine;
import dev.pixelwire.core.VideoListener;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.displayport.Modes.Mode;
import dev.pixelwire.testing.Fixtures;
import dev.pixelwire.testing.Recorder;
import dev.pixelwire.testing.Recorder.Finding;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The stages alone, and where the receiver says that a pixel came from. */
class StageTest {
  /** Longer than the key, so that the scrambler wraps. */
  private static final Model MODEL =
      new Model(new Mode(DpLink.of(2, LinkRate.HBR3).withBpc(10), Fixtures.TINY), 1);

  private static final LaneWords PLAIN = MODEL.words(Level.PLAIN);
  private static final LaneWords SYM10 = MODEL.words(Level.SYM10);

  @Test
  void chainedInChunksTheyGiveTheModelsWireAndBack() {
    Recorder seen = new Recorder();
    Scrambler scrambler = new Scrambler(2, 0xffff);
    Scrambler descrambler = new Scrambler(2, 0xffff);
    Encoder8b10b encoder = new Encoder8b10b(2);
    Decoder8b10b decoder = new Decoder8b10b(2, seen);
    WireBits wire = new WireBits(2, 10 * PLAIN.length());
    LaneWords back = new LaneWords(Level.PLAIN, 2, PLAIN.length());
    for (int at = 0; at < PLAIN.length(); at += 1001) {
      LaneWords sym9 = new LaneWords(Level.SYM9, 2, 1001);
      LaneWords sym10 = new LaneWords(Level.SYM10, 2, 1001);
      scrambler.scramble(Wires.cut(PLAIN, at, Math.min(at + 1001, PLAIN.length())), sym9);
      encoder.encode(sym9, sym10);
      Serializer.serialize(sym10, wire);
      sym9.clear();
      decoder.decode(sym10, sym9);
      descrambler.descramble(sym9, back);
    }
    assertThat(Wires.mismatch(wire, 0, Wires.text(SYM10))).isEqualTo(-1);
    assertThat(Wires.lanes(back)).containsExactlyElementsOf(Wires.lanes(PLAIN));
    assertThat(seen.findings).isEmpty();
  }

  @Test
  void theDecoderReportsEachFaultOnce() {
    LaneWords words = new LaneWords(Level.SYM10, 1, 5);
    int[] codes = {0x283, 0x17c, 0x17c, 0x000, 0x17c};
    for (int clock = 0; clock < 5; clock++) {
      words.set(0, clock, codes[clock]);
    }
    words.setLength(5);
    Recorder seen = new Recorder();
    LaneWords symbols = new LaneWords(Level.SYM9, 1, 5);
    new Decoder8b10b(1, seen).decode(words, symbols);

    assertThat(Wires.lanes(symbols).get(0)).containsExactly(0x1bc, 0x1bc, 0x1bc, 0, 0x1bc);
    assertThat(seen.findings)
        .containsExactly(
            new Finding(DpRule.DISPARITY, 2, 0, -1, -1, 0x1bc),
            new Finding(DpRule.CODE, 3, 0, -1, -1, 0));
  }

  @Test
  void refuseWrongBuffersAndSymbols() {
    LaneWords bad = new LaneWords(Level.SYM9, 1, 1);
    bad.set(0, 0, 0x100);
    bad.setLength(1);
    Encoder8b10b encoder = new Encoder8b10b(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> encoder.encode(bad, new LaneWords(Level.SYM10, 1, 1)))
        .withMessageContaining("K0.0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> encoder.encode(bad, new LaneWords(Level.SYM10, 1, 0)))
        .withMessageContaining("clocks");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> encoder.encode(bad, new LaneWords(Level.SYM10, 2, 1)))
        .withMessageContaining("needs 1 sym10");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Serializer.serialize(bad, new WireBits(1, 10)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Serializer.serialize(SYM10, new WireBits(2, 10)));
  }

  @Test
  void eachPixelBitIsWhereItsLineSays() {
    List<int[]> lanes = Wires.lanes(PLAIN);
    int[] matching = {0};
    DpReceiver receiver =
        MODEL.link.receiver(
            new VideoListener() {
              @Override
              public void onLine(VideoLine line) {
                for (int i = 0; i < 64 * 30; i++) {
                  int x = i / 30;
                  int bit = i % 30;
                  int symbol = lanes.get(line.laneOf(x, bit))[(int) line.clockOf(x, bit)];
                  int place = 7 - (x / 2 * 30 + 29 - bit) % 8;
                  matching[0] += ~((symbol >> place) ^ (line.pixels()[x] >> bit)) & 1;
                }
              }

              @Override
              public void onFrameEnd(int height, FrameExtent extent) {}
            },
            new Recorder());
    receiver.accept(SYM10);
    assertThat(matching[0]).isEqualTo(64 * 24 * 30);
  }

  @Test
  void eachStageRefusesAnInputOfAnotherLevel() {
    LaneWords sym9 = new LaneWords(Level.SYM9, 2, PLAIN.length());
    LaneWords plain = new LaneWords(Level.PLAIN, 2, PLAIN.length());
    Scrambler scrambler = new Scrambler(2, 0xffff);
    assertThatIllegalArgumentException().isThrownBy(() -> scrambler.scramble(SYM10, sym9));
    assertThatIllegalArgumentException().isThrownBy(() -> scrambler.descramble(SYM10, plain));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Decoder8b10b(2, new Recorder()).decode(PLAIN, sym9));
  }

  @Test
  void whatABufferAlreadyHoldsIsNoRoom() {
    LaneWords words = new LaneWords(Level.SYM10, 2, 10);
    WireBits wire = new WireBits(2, 100);
    words.setLength(1);
    wire.setLength(1);
    PatternTransmitter patterns = MODEL.link.patternTransmitter();
    List<Runnable> appends =
        List.of(
            () ->
                new Encoder8b10b(2)
                    .encode(Wires.pattern(MODEL.link, TrainingPattern.TPS2, 1, Level.SYM9), words),
            () -> Serializer.serialize(Wires.cut(SYM10, 0, 10), wire),
            () -> patterns.append(TrainingPattern.TPS2, 1, words),
            () -> patterns.append(TrainingPattern.TPS2, 1, wire));
    for (Runnable append : appends) {
      assertThatIllegalArgumentException()
          .isThrownBy(append::run)
          .withMessageMatching("(clocks to append|the periods that fit).*");
    }
  }

  @Test
  void theSerializerAppendsAtAnyBitAndOverAnythingStale() {
    LaneWords words = Wires.cut(SYM10, 0, 9);
    for (int start = 0; start < 8; start++) {
      WireBits wire = new WireBits(2, 100);
      Arrays.fill(wire.lane(0), (byte) -1);
      Arrays.fill(wire.lane(1), (byte) -1);
      wire.setLength(start);
      Serializer.serialize(words, wire);
      StringBuilder[] expected = Wires.text(words);
      for (StringBuilder lane : expected) {
        lane.insert(0, "1".repeat(start));
      }
      assertThat(Wires.mismatch(wire, 0, expected)).isEqualTo(-1);
    }
  }

  @Test
  void theEncoderLeavesWhatLiesBeyondItsInput() {
    LaneWords symbols = new LaneWords(Level.SYM9, 1, 2);
    LaneWords codes = new LaneWords(Level.SYM10, 1, 2);
    symbols.set(0, 0, BS);
    symbols.set(0, 1, BS);
    symbols.setLength(1);
    Encoder8b10b encoder = new Encoder8b10b(1);
    encoder.encode(symbols, codes);
    encoder.encode(symbols, codes);
    assertThat(Wires.lanes(codes).get(0)).containsExactly(0x17c, 0x283);
  }
}
