package dev.pixelwire.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WireBitsTest {
  @Test
  void theEarliestBitIsBitZeroOfByteZero() {
    WireBits bits = new WireBits(1, 16);
    bits.set(0, 0, 1);
    bits.set(0, 9, 1);
    assertThat(bits.lane(0)).startsWith(0x01, 0x02);
  }

  @Property(seed = "1", tries = 2000)
  void appendEqualsCopyingOneBitAtATime(
      @ForAll long seed,
      @ForAll @IntRange(max = 70) int held,
      @ForAll @IntRange(max = 70) int from,
      @ForAll @IntRange(max = 300) int count) {
    WireBits source = noise(seed, from + count, from + count);
    WireBits before = noise(seed + 1, held, held + count);
    WireBits target = noise(seed + 1, held, held + count);
    target.append(source, from, count);
    assertThat(target.length()).isEqualTo(held + count);
    for (int time = 0; time < held + count; time++) {
      assertThat(target.get(1, time))
          .isEqualTo(time < held ? before.get(1, time) : source.get(1, from + time - held));
    }
  }

  @Test
  void appendRefusesWhatDoesNotFit() {
    assertThatThrownBy(() -> new WireBits(2, 8).append(noise(1, 9, 9), 0, 9))
        .hasMessage("bits to append must be 0 to 8, not 9");
    assertThatThrownBy(() -> new WireBits(1, 8).append(noise(1, 8, 8), 0, 8))
        .hasMessageContaining("2 lanes");
  }

  private static WireBits noise(long seed, int length, int capacity) {
    WireBits bits = new WireBits(2, capacity);
    new Random(seed).nextBytes(bits.lane(1));
    bits.setLength(length);
    return bits;
  }
}
