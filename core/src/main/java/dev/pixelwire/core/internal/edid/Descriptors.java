package dev.pixelwire.core.internal.edid;

import dev.pixelwire.core.internal.edid.StatedTiming.Axis;
import org.jspecify.annotations.Nullable;

/** The byte layouts of detailed timings. Multi-byte fields have their low byte first. */
final class Descriptors {
  static final int DTD_BYTES = 18;
  static final int TYPE_1_BYTES = 20;
  static final int TYPE_2_BYTES = 11;

  /** Unused slots are often filled with 01, which reads as 2.57 MHz. No display is this slow. */
  private static final long MIN_DTD_CLOCK_HZ = 10_000_000;

  private Descriptors() {}

  /**
   * Decodes an E-EDID detailed timing descriptor (DTD), or returns null if the slot holds none.
   *
   * <pre>
   * 0-1 clock in 10 kHz   2 H active   3 H blank   4 their high nibbles
   * 5 V active   6 V blank   7 their high nibbles   8 H front   9 H sync
   * 10 nibbles of V front and V sync   11 two high bits of each of those four
   * 15 H border   16 V border   17 bit 7 interlaced, 4-3 kind of sync, 2 VS high, 1 HS high
   * </pre>
   */
  static @Nullable StatedTiming dtd(int[] d) {
    long clockHz = word(d, 0) * 10_000L;
    if (clockHz == 0 || (clockHz < MIN_DTD_CLOCK_HZ && isFiller(d))) {
      return null;
    }
    boolean interlaced = (d[17] & 0x80) != 0;
    // Analogue sync has no polarity bits, and digital composite sync only the horizontal one.
    boolean digital = (d[17] & 0x10) != 0;
    boolean separate = (d[17] & 0x18) == 0x18;
    return new StatedTiming(
        clockHz,
        Axis.ofBlanking(
            d[2] | ((d[4] >> 4) << 8),
            d[3] | ((d[4] & 15) << 8),
            d[8] | ((d[11] >> 6) << 8),
            d[9] | (((d[11] >> 4) & 3) << 8),
            d[15],
            digital && (d[17] & 2) != 0),
        Axis.ofBlanking(
            (d[5] | ((d[7] >> 4) << 8)) * (interlaced ? 2 : 1),
            d[6] | ((d[7] & 15) << 8),
            (d[10] >> 4) | (((d[11] >> 2) & 3) << 4),
            (d[10] & 15) | ((d[11] & 3) << 4),
            d[16],
            separate && (d[17] & 4) != 0),
        interlaced);
  }

  /** Small panels do run below 10 MHz, so the clock alone does not mark a slot as unused. */
  private static boolean isFiller(int[] d) {
    return d[4] >> 4 == 0 && d[2] < 64;
  }

  /**
   * Decodes a DisplayID timing of type I (clock in 10 kHz) or VII (in 1 kHz). Each field is stored
   * less one.
   *
   * <pre>
   * 0-2 clock   3 bit 7 preferred, 4 interlaced   4-11 horizontal   12-19 vertical
   * each of those: | active | blank | front, with bit 15 for a high pulse | sync |
   * </pre>
   */
  static StatedTiming type1(int[] d, int clockUnitHz) {
    long clock = 1L + word(d, 0) + (d[2] << 16);
    return new StatedTiming(
        clock * clockUnitHz, type1Axis(d, 4), type1Axis(d, 12), (d[3] & 0x10) != 0);
  }

  private static Axis type1Axis(int[] d, int at) {
    return Axis.ofBlanking(
        word(d, at) + 1,
        word(d, at + 2) + 1,
        (word(d, at + 4) & 0x7fff) + 1,
        word(d, at + 6) + 1,
        0,
        word(d, at + 4) >= 0x8000);
  }

  /**
   * Decodes a DisplayID timing of type II: as type I, but with widths in cells of 8 pixels.
   *
   * <pre>
   * 3 bit 3 HS high, 2 VS high   4-5 H active (9 bits), H blank (7)   6 H front (4), H sync (4)
   * 7-8 V active (12 bits)   9 V blank   10 V front (4), V sync (4)
   * </pre>
   */
  static StatedTiming type2(int[] d) {
    return new StatedTiming(
        (word(d, 0) + (d[2] << 16) + 1) * 10_000L,
        Axis.ofBlanking(
            8 * ((word(d, 4) & 0x1ff) + 1),
            8 * ((d[5] >> 1) + 1),
            8 * ((d[6] >> 4) + 1),
            8 * ((d[6] & 15) + 1),
            0,
            (d[3] & 8) != 0),
        Axis.ofBlanking(
            (word(d, 7) & 0xfff) + 1,
            d[9] + 1,
            (d[10] >> 4) + 1,
            (d[10] & 15) + 1,
            0,
            (d[3] & 4) != 0),
        (d[3] & 0x10) != 0);
  }

  private static int word(int[] d, int at) {
    return d[at] | (d[at + 1] << 8);
  }
}
