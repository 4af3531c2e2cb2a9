package dev.pixelwire.displayport.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Finding and reading whole transfer units. A p is a pixel symbol, a dot a dummy, S FS, E FE and ?
 * an illegal word.
 */
class UnitsKernelTest {
  static DpKernels[] kernels() {
    return DisparityKernelTest.kernels();
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void stopsAtTheEndOfTheMarksAndAtTheLimitOnPixels(DpKernels kernels) {
    String line = "pppS..E" + "ppppppE" + "pS....E";

    assertThat(find(kernels, line, 21, 10).count()).isEqualTo(3);
    assertThat(find(kernels, line, 21, 9).count()).isEqualTo(2);
    assertThat(find(kernels, line, 20, 10).count()).isEqualTo(2);
    assertThat(find(kernels, line, 6, 10).count()).isZero();
    assertThat(find(kernels, line, 21, 2).count()).isZero();
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void listsUnitsOfTheUsualFormAndOneSizeWhateverSymbolIsChanged(DpKernels kernels) {
    for (int size : new int[] {2, 3, 31, 32, 33, 34, 63, 64, 65}) {
      String line = units(size);
      for (int place = 0; place < line.length(); place++) {
        for (char symbol : "pSE?".toCharArray()) {
          StringBuilder changed = new StringBuilder(line.replace('.', 'p'));
          changed.setCharAt(place, symbol);
          List<Integer> expected = new ArrayList<>();
          Matcher unit = Pattern.compile("\\G(p+)(Sp*)?E").matcher(changed);
          int first = changed.indexOf("E") + 1;
          while (unit.find() && unit.group().length() == first && first <= 64) {
            expected.add(unit.group(1).length());
          }

          ReceivedUnits found = find(kernels, changed.toString(), line.length(), 999);

          assertThat(IntStream.range(0, found.count()).map(found::pixels).boxed())
              .as("%s", changed)
              .containsExactlyElementsOf(expected);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void joinsThePixelsAndSeesEveryDummyAndNothingElse(DpKernels kernels) {
    for (int size : new int[] {5, 32, 33, 47, 64}) {
      gatherWithEachSymbolChanged(kernels, units(size));
    }
  }

  /** Returns units with no FS, with the most dummies, with none, and with some. */
  private static String units(int size) {
    return IntStream.of(size - 1, 1, size - 2, size / 2, size * 3 / 4)
        .mapToObj(
            pixels -> ("p".repeat(pixels) + "S" + ".".repeat(size)).substring(0, size - 1) + "E")
        .collect(Collectors.joining());
  }

  private static void gatherWithEachSymbolChanged(DpKernels kernels, String line) {
    int pixels = line.replaceAll("[^p]", "").length();
    ReceivedUnits units = find(kernels, line, line.length(), pixels);
    byte[] key = new byte[line.length() + DpKernels.SLACK];
    new Random(1).nextBytes(key);
    for (int lanes = 1; lanes <= 4; lanes *= 2) {
      int[] from = Arrays.copyOf(new int[] {0, 2, 4, 6}, lanes);
      for (int place = 0; place < line.length(); place++) {
        int odd = place % lanes;
        byte[][] sources = new byte[lanes][key.length + 6];
        for (int lane = 0; lane < lanes; lane++) {
          System.arraycopy(key, 0, sources[lane], from[lane], key.length);
        }
        sources[odd][from[odd] + place] ^= 0x40;
        byte[][] targets = new byte[lanes][key.length];

        boolean zeros = kernels.runs().gatherUnits(sources, from, key, 0, units, targets, 0);

        assertThat(zeros).isEqualTo(line.charAt(place) != '.');
        for (int lane = 0; lane < lanes; lane++) {
          byte[] expected = new byte[pixels];
          if (lane == odd && line.charAt(place) == 'p') {
            expected[line.substring(0, place).replaceAll("[^p]", "").length()] = 0x40;
          }
          assertThat(Arrays.copyOf(targets[lane], pixels)).isEqualTo(expected);
        }
      }
    }
  }

  private static ReceivedUnits find(DpKernels kernels, String line, int end, int maxPixels) {
    byte[] marks = new byte[line.length() + DpKernels.SLACK];
    for (int i = 0; i < line.length(); i++) {
      marks[i] =
          switch (line.charAt(i)) {
            case 'S' -> (byte) 0xfe;
            case 'E' -> (byte) 0xf7;
            case '?' -> 1;
            default -> 0;
          };
    }
    ReceivedUnits units = new ReceivedUnits(line.length());
    units.find(kernels.runs(), marks, 0, end, maxPixels);
    return units;
  }
}
