package dev.pixelwire.displayport.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.internal.Bits;
import dev.pixelwire.core.spi.KernelSwitch;
import dev.pixelwire.displayport.internal.Symbols;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The vector 8b/10b against the portable one. */
class VectorCodeKernelTest {
  private final DpKernels portable = new PortableDpKernels();
  private final DpKernels vector = new VectorDpKernels();

  @Test
  void encodesAlike() {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      byte[] data = new byte[4096];
      random.nextBytes(data);
      ControlSymbols controls = new ControlSymbols(data.length, data.length);
      for (int place = 0; place < data.length; place += 1 + random.nextInt(20)) {
        int symbol = Symbols.K | (random.nextBoolean() ? 0x1c + 32 * random.nextInt(8) : 0xf7);
        controls.add(place, symbol);
        data[place] = ControlSymbols.standIn(symbol);
      }
      byte[][] wires = new byte[2][5400];
      int count = DpKernels.GROUP * (1 + 3 * round);
      assertThat(vector.encode(data, controls, round, count, round % 2, wires[0], 3))
          .isEqualTo(portable.encode(data, controls, round, count, round % 2, wires[1], 3));
      assertThat(Arrays.copyOf(wires[0], 3 + count / 8 * 10))
          .isEqualTo(Arrays.copyOf(wires[1], 3 + count / 8 * 10));
    }
  }

  @Test
  void judgesEveryWordAlikeAtBothDisparities() {
    for (int i = 0; i < 2048; i++) {
      byte[] wire = new byte[320];
      int place = i % 61;
      for (int word = 0; word < 64; word++) {
        Bits.poke(wire, i % 7 + 10 * word, word == place ? i / 2 : 0x2aa);
      }
      assertThat(decoded(vector, wire, i % 7, i % 2))
          .isEqualTo(decoded(portable, wire, i % 7, i % 2));
    }
  }

  @Test
  void autoChangesToVectorsOnceTheWorkOfAllItsUsersIsEnough() {
    KernelSwitch encoding = new KernelSwitch(100);
    DpKernels first = new AutoDpKernels(encoding);
    DpKernels second = new AutoDpKernels(encoding);
    DpKernels receiving = new AutoDpKernels(new KernelSwitch(100));
    byte[] data = new byte[256];
    byte[] wire = new byte[320];

    first.encode(data, new ControlSymbols(64, 0), 0, 64, 0, wire, 0);
    assertThat(first.set()).isEqualTo(KernelSet.PORTABLE);
    second.encode(data, new ControlSymbols(64, 0), 0, 64, 0, wire, 0);
    assertThat(second.set()).isEqualTo(DpKernels.of(KernelSet.VECTOR).set());

    String early = decoded(receiving, wire, 0, 0);
    assertThat(receiving.set()).isEqualTo(KernelSet.PORTABLE);
    decoded(receiving, wire, 0, 0);
    assertThat(receiving.set()).isEqualTo(second.set());
    assertThat(decoded(receiving, wire, 0, 0)).isEqualTo(early).startsWith("128[");
  }

  private static String decoded(DpKernels kernels, byte[] wire, int bit, int disparity) {
    byte[] data = new byte[256];
    byte[] marks = new byte[256];
    int result = kernels.decode(wire, bit, 64, disparity, data, marks, 0);
    return result
        + Arrays.toString(Arrays.copyOf(data, result / 2))
        + Arrays.toString(Arrays.copyOf(marks, result / 2));
  }
}
