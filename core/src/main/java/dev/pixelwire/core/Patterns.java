package dev.pixelwire.core;

/** The standard test pictures. All but noise and walking ones are the same in every frame. */
public final class Patterns {
  /** White, yellow, cyan, green, magenta, red, blue, black, as the bits R, G, B. */
  private static final int[] BARS = {7, 6, 3, 2, 5, 4, 1, 0};

  /** The chart in LG's LM240WU2 datasheet, row by row. */
  private static final int[] MACBETH = {
    0x62382d, 0xce8e7b, 0x5570a1, 0x4d662e, 0x8176b9, 0x72c7b2,
    0xdb6818, 0x3845ae, 0xd34357, 0x4c2756, 0xa0c13a, 0xe6a21d,
    0x1a2091, 0x489441, 0xc51b25, 0xf1d424, 0xcf3e97, 0x237eac,
    0xf0f0f0, 0xcecece, 0x9b9b9b, 0x6e6e6e, 0x3f3f3f, 0x161616
  };

  private Patterns() {}

  /** Returns noise that depends on the seed, the frame's number and the pixel's place. */
  public static Pattern noise(long seed) {
    return new Noise(seed);
  }

  /** Returns eight full-scale bars: white, yellow, cyan, green, magenta, red, blue, black. */
  public static Pattern colourBars() {
    return of((number, x, y, width, height, bpc) -> primaries(BARS[x * 8 / width], -1, bpc));
  }

  /** Returns four bands, grey, red, green and blue, that rise from left to right. */
  public static Pattern ramps() {
    return of(
        (number, x, y, width, height, bpc) -> {
          int band = y * 4 / height;
          int level = width == 1 ? 0 : x * ((1 << bpc) - 1) / (width - 1);
          return primaries(band == 0 ? 7 : 8 >> band, level, bpc);
        });
  }

  /** Returns pixels with one bit set: bit {@code (x + y + frame) mod (3 * bpc)}. */
  public static Pattern walkingOnes() {
    return of((number, x, y, width, height, bpc) -> 1 << Math.floorMod(number + x + y, 3 * bpc));
  }

  /**
   * Returns pixels that state their place, so that a wrong one tells where it came from: x in the
   * upper half of the pixel's bits and y in the lower. At 8 bpc that reads {@code 0xXXXYYY}.
   */
  public static Pattern coordinates() {
    return of(
        (number, x, y, width, height, bpc) -> {
          int half = 3 * bpc / 2;
          int mask = (1 << half) - 1;
          return ((x & mask) << half) | (y & mask);
        });
  }

  /** Returns one colour, given as {@code 0xRRGGBB}: cut to 6 bits, or scaled to 10. */
  public static Pattern solid(int rgb) {
    return of(
        (number, x, y, width, height, bpc) ->
            Frame.pack(scaled(rgb >> 16, bpc), scaled(rgb >> 8, bpc), scaled(rgb, bpc), bpc));
  }

  /** Returns the datasheets' mosaic: 8 by 6 fields of white and black, white at the top left. */
  public static Pattern mosaic() {
    return of(
        (number, x, y, width, height, bpc) ->
            primaries((x * 8 / width + y * 6 / height) % 2 == 0 ? 7 : 0, -1, bpc));
  }

  /** Returns white and black columns, each one pixel wide, white first. */
  public static Pattern verticalStripes() {
    return of((number, x, y, width, height, bpc) -> primaries(x % 2 == 0 ? 7 : 0, -1, bpc));
  }

  /** Returns the datasheets' nine grey levels as columns: 0, 31, 63 and so on to 255 at 8 bpc. */
  public static Pattern greySteps() {
    return of(
        (number, x, y, width, height, bpc) ->
            primaries(7, Math.max(0, ((x * 9 / width) << (bpc - 3)) - 1), bpc));
  }

  /** Returns the datasheets' Macbeth chart, 6 by 4 patches. */
  public static Pattern macbeth() {
    return of(
        (number, x, y, width, height, bpc) -> {
          int rgb = MACBETH[y * 4 / height * 6 + x * 6 / width];
          return Frame.pack(patch(rgb >> 16, bpc), patch(rgb >> 8, bpc), patch(rgb, bpc), bpc);
        });
  }

  /** The LM240WU8 datasheet prints the chart at 10 bits, as each 8-bit value times 4 plus 3. */
  private static int patch(int sample, int bpc) {
    return ((sample & 0xff) * 4 + 3) >> (10 - bpc);
  }

  private static int scaled(int sample, int bpc) {
    return bpc < 8
        ? (sample & 0xff) >> (8 - bpc)
        : ((sample & 0xff) * ((1 << bpc) - 1) + 127) / 255;
  }

  /** Sets the colours named by the bits R, G, B of {@code which} to a level; -1 is full scale. */
  private static int primaries(int which, int level, int bpc) {
    return Frame.pack((which >> 2) * level, ((which >> 1) & 1) * level, (which & 1) * level, bpc);
  }

  private static Pattern of(PixelFunction function) {
    return (number, y, width, height, bpc, row) -> {
      for (int x = 0; x < width; x++) {
        row[x] = function.at(number, x, y, width, height, bpc);
      }
    };
  }

  private interface PixelFunction {
    int at(long number, int x, int y, int width, int height, int bpc);
  }
}
