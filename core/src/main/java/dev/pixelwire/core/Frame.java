package dev.pixelwire.core;

import dev.pixelwire.core.internal.Require;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A picture of 6, 8 or 10 bits per colour (bpc). A pixel is one {@code int}:
 *
 * <pre>
 * | ignored | red: bpc bits | green: bpc bits | blue: bpc bits |
 *                                                      bit 0 ^
 * </pre>
 *
 * <p>At 8 bpc that is {@code 0xRRGGBB}, and an alpha byte above it does no harm. Only the factory
 * methods allocate. Threads may read a frame together while none writes to it.
 */
public final class Frame {
  /** The largest width and the largest height. */
  public static final int MAX_SIZE = 16_384;

  private final int width;
  private final int height;
  private final int bpc;
  private final PixelStore store;

  private Frame(int width, int height, int bpc, PixelStore store) {
    Require.inRange("pixels in the memory given", store.pixels(), area(width, height), 1L << 31);
    this.width = width;
    this.height = height;
    this.bpc = Require.colourDepth(bpc);
    this.store = store;
  }

  /** Makes a black frame. */
  public static Frame allocate(int width, int height, int bpc) {
    return wrap(new int[area(width, height)], width, height, bpc);
  }

  /** Makes a frame that reads and writes the caller's array, row after row from index 0. */
  public static Frame wrap(int[] pixels, int width, int height, int bpc) {
    return new Frame(width, height, bpc, new PixelStore.Ints(pixels));
  }

  /**
   * Makes a frame that reads and writes the caller's buffer from its position on, as the bytes R,
   * G, B of each pixel in turn. At 10 bpc a sample takes two bytes, in the buffer's byte order.
   * Samples lie in the low bits. The buffer's position and limit stay as they are.
   */
  public static Frame wrap(ByteBuffer samples, int width, int height, int bpc) {
    return new Frame(
        width, height, bpc, new PixelStore.Samples(samples.slice().order(samples.order()), bpc));
  }

  /**
   * Makes a frame that has no memory: each row is drawn when it is read, so {@link #getRow} is
   * quick and {@link #pixel} is slow and allocates. Writing to it throws {@link
   * UnsupportedOperationException}.
   */
  public static Frame drawnBy(Pattern pattern, long number, int width, int height, int bpc) {
    return new Frame(width, height, bpc, new PixelStore.Drawn(pattern, number, width, height, bpc));
  }

  /** Packs three samples into a pixel. Bits above {@code bpc} are dropped. */
  public static int pack(int red, int green, int blue, int bpc) {
    int max = (1 << bpc) - 1;
    return ((red & max) << (2 * bpc)) | ((green & max) << bpc) | (blue & max);
  }

  /** Returns one sample of a pixel: {@code colour} 0 is red, 1 green and 2 blue. */
  public static int sample(int pixel, int colour, int bpc) {
    return (pixel >>> ((2 - colour) * bpc)) & ((1 << bpc) - 1);
  }

  private static int area(int width, int height) {
    return Require.inRange("width", width, 1, MAX_SIZE)
        * Require.inRange("height", height, 1, MAX_SIZE);
  }

  /** Returns the width in pixels. */
  public int width() {
    return width;
  }

  /** Returns the height in lines. */
  public int height() {
    return height;
  }

  /** Returns the bits per colour. */
  public int bpc() {
    return bpc;
  }

  /** Returns the frame's own array, row after row from index 0, or null if it has none. */
  public int @Nullable [] array() {
    return store instanceof PixelStore.Ints ints ? ints.array : null;
  }

  /** Returns one pixel, with the ignored bits zero. */
  public int pixel(int x, int y) {
    return store.get(rowStart(y) + Objects.checkIndex(x, width)) & ((1 << (3 * bpc)) - 1);
  }

  /** Stores one pixel. */
  public void setPixel(int x, int y, int pixel) {
    store.set(rowStart(y) + Objects.checkIndex(x, width), pixel);
  }

  /** Copies a row to {@code row} from {@code offset} on. Ignored bits come as they were stored. */
  public void getRow(int y, int[] row, int offset) {
    store.read(rowStart(y), row, offset, width);
  }

  /** Stores a row, taken from {@code row} from {@code offset} on. */
  public void setRow(int y, int[] row, int offset) {
    store.write(rowStart(y), row, offset, width);
  }

  /** Returns whether another frame has the same size, depth and pixels. Allocates two rows. */
  public boolean samePicture(Frame other) {
    if (other.width != width || other.height != height || other.bpc != bpc) {
      return false;
    }
    int[] ours = new int[width];
    int[] theirs = new int[width];
    int different = 0;
    for (int y = 0; y < height; y++) {
      getRow(y, ours, 0);
      other.getRow(y, theirs, 0);
      for (int x = 0; x < width; x++) {
        different |= ours[x] ^ theirs[x];
      }
    }
    return (different & ((1 << (3 * bpc)) - 1)) == 0;
  }

  private int rowStart(int y) {
    return Objects.checkIndex(y, height) * width;
  }

  @Override
  public String toString() {
    return width + "x" + height + " at " + bpc + " bpc";
  }
}
