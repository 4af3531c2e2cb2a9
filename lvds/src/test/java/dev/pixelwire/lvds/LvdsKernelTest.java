package dev.pixelwire.lvds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.Frame;
import dev.pixelwire.core.FrameExtent;
import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Polarity;
import dev.pixelwire.core.Transmitter;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.spi.KernelSwitch;
import dev.pixelwire.testing.Fixtures;
import dev.pixelwire.testing.Recorder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Both kernel sets against the one-bit-at-a-time model. */
class LvdsKernelTest {
  private static final List<KernelSet> SETS = Fixtures.KERNEL_SETS;

  private record Case(LvdsLink link, VideoTiming timing, List<Frame> frames, LaneWords words) {
    static Case of(Random random) {
      LvdsLink usual = Rig.randomLink(random);
      LvdsLink link = random.nextInt(4) == 0 ? Rig.shuffled(usual, random) : usual;
      int clocks = 1 + random.nextInt(random.nextInt(16) == 0 ? 2500 : 6 << random.nextInt(6));
      VideoTiming timing =
          new VideoTiming(
              0,
              Rig.randomAxis(random, link.ports(), clocks),
              Rig.randomAxis(random, 1, 1 + random.nextInt(5)));
      List<Frame> frames = Rig.noise(link, timing, 1 + random.nextInt(3));
      for (Frame frame : frames) {
        frame.setPixel(0, 0, frame.pixel(0, 0) | (-1 << (3 * link.bpc())));
        int last = frame.width() - 1;
        frame.setPixel(last, 0, frame.pixel(last, 0) | (-1 << (3 * link.bpc())));
      }
      return new Case(link, timing, frames, Model.words(link, timing, frames));
    }

    Optional<VideoTiming> measurable() {
      if (link.syncMode() == SyncMode.SYNC) {
        return Optional.of(timing);
      }
      return timing.height() == 1
          ? Optional.empty()
          : Optional.of(new VideoTiming(0, bare(timing.horizontal()), bare(timing.vertical())));
    }

    private static AxisTiming bare(AxisTiming axis) {
      return new AxisTiming(axis.active(), axis.blanking(), 0, 0, Polarity.POSITIVE);
    }

    @Override
    public String toString() {
      return link + ", " + timing.modeline() + ", " + frames.size() + " frames";
    }
  }

  @Property(seed = "1", tries = 120, shrinking = ShrinkingMode.OFF)
  void transmittersSendTheModelsWordsAndBits(@ForAll long seed) {
    Random random = new Random(seed);
    Case sent = Case.of(random);
    WireBits expected = Model.bits(sent.link, sent.words);
    for (KernelSet kernels : SETS) {
      LaneWords words = new LaneWords(Level.WORDS, sent.words.lanes(), sent.words.length());
      Transmitter ofWords = sent.link.transmitter(sent.timing, kernels);
      Fixtures.sendAll(ofWords, sent.frames, () -> ofWords.nextLine(words));
      for (int lane = 0; lane < words.lanes(); lane++) {
        assertThat(Arrays.copyOf(words.lane(lane), words.length()))
            .as("%s, %s, lane %d", sent, kernels, lane)
            .isEqualTo(Arrays.copyOf(sent.words.lane(lane), sent.words.length()));
      }

      int offset = random.nextInt(16);
      WireBits bits = new WireBits(expected.lanes(), offset + expected.length());
      IntStream.range(0, bits.lanes()).forEach(lane -> Arrays.fill(bits.lane(lane), (byte) -1));
      bits.setLength(offset);
      Transmitter ofBits = sent.link.transmitter(sent.timing, kernels);
      Fixtures.sendAll(ofBits, sent.frames, () -> ofBits.nextLine(bits));
      for (int lane = 0; lane < bits.lanes(); lane++) {
        assertThat(Rig.text(bits, lane))
            .as("%s, %s, lane %d", sent, kernels, lane)
            .isEqualTo("1".repeat(offset) + Rig.text(expected, lane));
      }
    }
  }

  @Property(seed = "2", tries = 120, shrinking = ShrinkingMode.OFF)
  void receiversReadTheModelsBitsAtAnyOffsetInAnyChunks(@ForAll long seed) {
    Random random = new Random(seed);
    Case sent = Case.of(random);
    int[] delays = random.ints(sent.link.ports(), 0, 4).toArray();
    WireBits bits = Rig.delay(Model.bits(sent.link, sent.words), random.nextInt(7), delays);
    for (KernelSet kernels : SETS) {
      Recorder got = new Recorder();
      LvdsReceiver receiver = sent.link.receiver(got, got, kernels);
      int most = 1 << random.nextInt(16);
      for (int from = 0, to; from < bits.length(); from = to) {
        to = Math.min(bits.length(), from + 1 + random.nextInt(most));
        receiver.accept(Rig.slice(bits, from, to));
      }
      assertReceived(sent, receiver, got);
    }
  }

  @Property(seed = "3", tries = 120, shrinking = ShrinkingMode.OFF)
  void receiversReadTheModelsWordsInAnyChunks(@ForAll long seed) {
    Random random = new Random(seed);
    Case sent = Case.of(random);
    for (KernelSet kernels : SETS) {
      Recorder got = new Recorder();
      LvdsReceiver receiver = sent.link.receiver(got, got, kernels);
      int most = 1 << random.nextInt(14);
      for (int from = 0, to; from < sent.words.length(); from = to) {
        to = Math.min(sent.words.length(), from + 1 + random.nextInt(most));
        receiver.accept(Rig.slice(sent.words, from, to));
      }
      assertReceived(sent, receiver, got);
    }
  }

  @Property(seed = "4", tries = 10, shrinking = ShrinkingMode.OFF)
  void autoLosesNoPixelWhenItChangesKernels(@ForAll long seed) {
    LvdsLink link = LvdsLink.of(Mapping.VESA_24, 2);
    int[] pixels = new Random(seed).ints(128 + LvdsKernels.SLACK_PIXELS, 0, 1 << 24).toArray();
    LvdsKernels.Packer packer = LvdsKernels.autoPacker(link, 0, new KernelSwitch(200));
    LvdsKernels.Unpacker unpacker = LvdsKernels.autoUnpacker(link, new KernelSwitch(300));
    for (int line = 0; line < 4; line++) {
      WireBits bits = new WireBits(link.lanes(Level.BITS), 64 * Mapping.SLOTS);
      int[] got = new int[pixels.length];
      packer.pack(pixels, 0, 64, bits, 0, 0);
      unpacker.unpack(bits, 0, new int[2], 64, got, 0);
      assertThat(Arrays.copyOf(got, 128)).isEqualTo(Arrays.copyOf(pixels, 128));
    }
  }

  private static void assertReceived(Case sent, LvdsReceiver receiver, Recorder got) {
    receiver.finish();
    int count = sent.frames.size();
    assertThat(got.findings).as("%s", sent).isEmpty();
    assertThat(Rig.matches(got, sent.frames))
        .as("%s", sent)
        .isEqualTo(IntStream.range(0, count).boxed().toList());
    assertThat(Rig.extents(got))
        .as("%s", sent)
        .containsOnly(count == 1 ? FrameExtent.UNCERTAIN : FrameExtent.WHOLE);
    assertThat(receiver.timing()).as("%s", sent).isEqualTo(sent.measurable());
  }
}
