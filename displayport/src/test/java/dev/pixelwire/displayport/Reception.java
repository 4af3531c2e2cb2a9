package dev.pixelwire.displayport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Severity;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.testing.Fixtures;
import dev.pixelwire.testing.Recorder;
import dev.pixelwire.testing.Recorder.Finding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;

/** A receiver with all that it has reported. */
final class Reception {
  /** A secondary-data packet as it came. */
  record Packet(long clock, SecondaryPacket packet, boolean parityGood) {}

  final Recorder seen = new Recorder();
  final List<Packet> packets = new ArrayList<>();
  final DpReceiver receiver;

  Reception(DpLink link, KernelSet kernels) {
    receiver = link.receiver(seen, seen, kernels);
    receiver.setPacketListener(
        (clock, header, payload, length, good) ->
            packets.add(
                new Packet(
                    clock, SecondaryPacket.of(header, Arrays.copyOf(payload, length)), good)));
  }

  static Reception of(DpLink link, LaneWords words) {
    return new Reception(link, KernelSet.PORTABLE).feed(words, words::length);
  }

  static Reception of(DpLink link, WireBits bits) {
    return new Reception(link, KernelSet.PORTABLE).feed(bits, bits::length);
  }

  /** Feeds a whole stream in chunks of the given sizes, and finishes. */
  Reception feed(LaneWords words, IntSupplier sizes) {
    LaneWords chunk = new LaneWords(words.level(), words.lanes(), words.length());
    for (int at = 0; at < words.length(); at += chunk.length()) {
      chunk.clear();
      chunk.append(words, at, Math.min(sizes.getAsInt(), words.length() - at));
      receiver.accept(chunk);
    }
    receiver.finish();
    return this;
  }

  Reception feed(WireBits bits, IntSupplier sizes) {
    WireBits chunk = new WireBits(bits.lanes(), bits.length());
    for (int at = 0; at < bits.length(); at += chunk.length()) {
      chunk.clear();
      chunk.append(bits, at, Math.min(sizes.getAsInt(), bits.length() - at));
      receiver.accept(chunk);
    }
    receiver.finish();
    return this;
  }

  List<Finding> errors() {
    return seen.findings.stream().filter(f -> f.rule().severity() == Severity.ERROR).toList();
  }

  /** Asserts that the whole frames are exactly these. */
  Reception shows(List<Frame> expected) {
    assertThat(seen.wholeFrames().stream().map(Fixtures::ppm))
        .as("whole frames, with findings %s", seen.ruleIds())
        .containsExactlyElementsOf(expected.stream().map(Fixtures::ppm).toList());
    return this;
  }

  /** Asserts that just these rules were broken. */
  Reception breaks(DpRule... rules) {
    assertThat(seen.findings.stream().map(Finding::rule).distinct())
        .as("%s", seen.findings.stream().limit(6).toList())
        .containsExactlyInAnyOrder(rules);
    return this;
  }
}
