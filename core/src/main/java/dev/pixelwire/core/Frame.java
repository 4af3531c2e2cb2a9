package dev.pixelwire.core;

import dev.pixelwire.core.PixelFormat.Component;
import dev.pixelwire.core.internal.Require;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A picture. In RGB of 6, 8 or 10 bits per colour (bpc), a pixel is one {@code int}:
 *
 * <pre>
 * | ignored | red: bpc bits | green: bpc bits | blue: bpc bits |
 *                                                      bit 0 ^
 * </pre>
 *
 * <p>At 8 bpc that is {@code 0xRRGGBB}, and an alpha byte above it does no harm. Only the factory
 * methods allocate. Threads may read a frame together while none writes to it.
 *
 * <p>A frame of a {@linkplain PixelFormat#isWide wide format} holds a {@code long} for each pixel,
 * and its methods that take or give {@code int} pixels throw {@link UnsupportedOperationException}.
 * {@link #getWideRow}, {@link #setWideRow}, {@link #getSample} and {@link #setSample} serve every
 * format.
 */
public final class Frame {
  /** The largest width and the largest height. */
  public static final int MAX_SIZE = 16_384;

  private final int width;
  private final int height;
  private final PixelFormat format;
  private final PixelStore store;

  private Frame(int width, int height, int bpc, PixelStore store) {
    this(width, height, PixelFormat.rgb(Require.colourDepth(bpc)), store);
  }

  private Frame(int width, int height, PixelFormat format, PixelStore store) {
    Require.inRange("pixels in the memory given", store.pixels(), area(width, height), 1L << 31);
    this.width = format.requireWidth(width);
    this.height = height;
    this.format = format;
    this.store = store;
  }

  /** Makes a black frame. */
  public static Frame allocate(int width, int height, int bpc) {
    return wrap(new int[area(width, height)], width, height, bpc);
  }

  /** Makes a frame of any format, with every sample 0. */
  public static Frame allocate(int width, int height, PixelFormat format) {
    int area = area(width, height);
    return new Frame(
        width,
        height,
        format,
        format.isWide()
            ? new PixelStore.Longs(new long[area])
            : new PixelStore.Ints(new int[area]));
  }

  /** Makes a frame of a wide format on the caller's array, row after row from index 0. */
  public static Frame wrap(long[] pixels, int width, int height, PixelFormat format) {
    if (!format.isWide()) {
      throw new IllegalArgumentException("a pixel of " + format + " is an int, not a long");
    }
    return new Frame(width, height, format, new PixelStore.Longs(pixels));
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
   * quick and {@link #pixel} is slow and allocates, as {@link #getWideRow} does. Writing to it
   * throws {@link UnsupportedOperationException}.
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
    return format.bpc();
  }

  /** Returns the format. A frame that was made with a depth alone is full-range sRGB. */
  public PixelFormat format() {
    return format;
  }

  /** Returns the frame's own array, row after row from index 0, or null if it has none. */
  public int @Nullable [] array() {
    return store instanceof PixelStore.Ints ints ? ints.array : null;
  }

  /** Returns one pixel, with the ignored bits zero. */
  public int pixel(int x, int y) {
    return store.get(rowStart(y) + Objects.checkIndex(x, width)) & (int) usedBits();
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

  /** As {@link #getRow}, for any format. Ignored bits come as they were stored, or as zeros. */
  public void getWideRow(int y, long[] row, int offset) {
    store.readWide(rowStart(y), row, offset, width);
  }

  /** As {@link #setRow}, for any format. */
  public void setWideRow(int y, long[] row, int offset) {
    store.writeWide(rowStart(y), row, offset, width);
  }

  /** Returns one sample. In 4:2:2, pixels 2k and 2k + 1 give the same Cb, and the same Cr. */
  public int getSample(int x, int y, Component component) {
    int holder = format.holder(Objects.checkIndex(x, width), component);
    long pixel = store.getWide(rowStart(y) + holder);
    return (int) (pixel >>> format.shift(holder, component)) & ((1 << bpc()) - 1);
  }

  /** Stores one sample, which must fit the depth. */
  public void setSample(int x, int y, Component component, int sample) {
    int max = (1 << bpc()) - 1;
    long value = Require.inRange("a sample", sample, 0, max);
    int holder = format.holder(Objects.checkIndex(x, width), component);
    int shift = format.shift(holder, component);
    int index = rowStart(y) + holder;
    store.setWide(index, (store.getWide(index) & ~((long) max << shift)) | (value << shift));
  }

  /**
   * Returns whether another frame has the same size, encoding, depth and pixels. Allocates two
   * rows.
   */
  public boolean samePicture(Frame other) {
    if (other.width != width || other.height != height || !other.format.sameLayout(format)) {
      return false;
    }
    long[] ours = new long[width];
    long[] theirs = new long[width];
    long different = 0;
    for (int y = 0; y < height && (different & usedBits()) == 0; y++) {
      getWideRow(y, ours, 0);
      other.getWideRow(y, theirs, 0);
      for (int x = 0; x < width; x++) {
        different |= ours[x] ^ theirs[x];
      }
    }
    return (different & usedBits()) == 0;
  }

  private long usedBits() {
    return (1L << format.bitsPerPixel()) - 1;
  }

  private int rowStart(int y) {
    return Objects.checkIndex(y, height) * width;
  }

  @Override
  public String toString() {
    return width + "x" + height + " at " + format;
  }
}
