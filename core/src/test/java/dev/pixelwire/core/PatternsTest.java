package dev.pixelwire.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PatternsTest {
  @Test
  void noiseIsMurmurOverKeysThatTheJdksSplitMixGives() {
    // MurmurHash3's published hashes of no bytes, which are the finaliser of the seed alone.
    assertThat(Noise.mix(1)).isEqualTo(0x514e28b7);
    assertThat(Noise.mix(0xffffffff)).isEqualTo(0x81f16f39);
    long frameSeed = new SplittableRandom(7).longs().skip(2).findFirst().orElseThrow();
    long key = new SplittableRandom(frameSeed).longs().skip(1).findFirst().orElseThrow();
    assertThat(row(Patterns.noise(7).frame(2, 99, 2, 10), 1))
        .isEqualTo(
            IntStream.range(0, 99)
                .map(x -> Noise.mix((x * 0x9e3779b9 + (int) key) ^ (int) (key >> 32)) & 0x3fffffff)
                .toArray());
  }

  @Test
  void barsRunFromWhiteToBlack() {
    assertThat(row(Patterns.colourBars().frame(0, 8, 1, 8), 0))
        .containsExactly(0xffffff, 0xffff00, 0x00ffff, 0x00ff00, 0xff00ff, 0xff0000, 0x0000ff, 0);
  }

  @Test
  void rampsReachEveryLevelInGreyRedGreenAndBlue() {
    Frame frame = Patterns.ramps().frame(0, 256, 4, 8);
    int[] units = {0x010101, 0x010000, 0x000100, 0x000001};
    for (int y = 0; y < 4; y++) {
      int unit = units[y];
      assertThat(row(frame, y)).isEqualTo(IntStream.range(0, 256).map(x -> x * unit).toArray());
    }
  }

  @Test
  void greyStepsAreTheLevelsOfTheDatasheetsGreyScaleTable() {
    assertThat(IntStream.of(row(Patterns.greySteps().frame(0, 9, 1, 8), 0)).map(p -> p / 0x010101))
        .containsExactly(0, 31, 63, 95, 127, 159, 191, 223, 255);
  }

  @Test
  void macbethEqualsTheDatasheetsAtEightAndTenBits() {
    assertThat(Patterns.macbeth().frame(0, 6, 4, 8).pixel(3, 2))
        .isEqualTo(Frame.pack(241, 212, 36, 8));
    Frame deep = Patterns.macbeth().frame(0, 6, 4, 10);
    assertThat(deep.pixel(0, 0)).isEqualTo(Frame.pack(395, 227, 183, 10));
    assertThat(deep.pixel(4, 1)).isEqualTo(Frame.pack(643, 775, 235, 10));
    assertThat(deep.pixel(5, 3)).isEqualTo(Frame.pack(91, 91, 91, 10));
  }

  @Test
  void mosaicAndStripesAlternateFromWhite() {
    Frame mosaic = Patterns.mosaic().frame(0, 16, 12, 6);
    assertThat(row(mosaic, 1)).startsWith(0x3ffff, 0x3ffff, 0, 0, 0x3ffff);
    assertThat(row(mosaic, 2)).startsWith(0, 0, 0x3ffff);
    assertThat(row(Patterns.verticalStripes().frame(0, 3, 1, 6), 0))
        .containsExactly(0x3ffff, 0, 0x3ffff);
  }

  @Test
  void coordinatesWalkingOnesAndSolidStateWhatTheyPromise() {
    assertThat(Patterns.coordinates().frame(0, 0x124, 0x46, 8).pixel(0x123, 0x45))
        .isEqualTo(0x123045);
    assertThat(row(Patterns.walkingOnes().frame(21, 3, 2, 8), 1))
        .containsExactly(0x400000, 0x800000, 1);
    assertThat(Patterns.solid(0xff8000).frame(0, 1, 1, 10).pixel(0, 0))
        .isEqualTo(Frame.pack(1023, 514, 0, 10));
    assertThat(Patterns.solid(0xff0703).frame(0, 1, 1, 6).pixel(0, 0))
        .isEqualTo(Frame.pack(63, 1, 0, 6));
  }

  private static int[] row(Frame frame, int y) {
    int[] row = new int[frame.width()];
    frame.getRow(y, row, 0);
    return row;
  }
}
