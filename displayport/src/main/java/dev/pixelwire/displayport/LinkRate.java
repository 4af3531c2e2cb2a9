package dev.pixelwire.displayport;

import java.math.BigDecimal;
import java.util.Locale;

/** The bit rate of each lane, from the lowest to the highest. */
public enum LinkRate {
  /** 1.62 Gbit/s. */
  RBR(1_620_000_000L),
  /** 2.7 Gbit/s. */
  HBR(2_700_000_000L),
  /** 5.4 Gbit/s. */
  HBR2(5_400_000_000L),
  /** 8.1 Gbit/s. */
  HBR3(8_100_000_000L);

  private final long bitsPerSecond;

  LinkRate(long bitsPerSecond) {
    this.bitsPerSecond = bitsPerSecond;
  }

  /** Returns the name used on the command line and in manifests, such as {@code hbr2}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the bits a second on one lane. */
  public long bitsPerSecond() {
    return bitsPerSecond;
  }

  /** Returns the link symbol clock: a tenth of the bit rate. */
  public long symbolClockHz() {
    return bitsPerSecond / 10;
  }

  /** Returns the rate for people: {@code 2.7 Gbit/s (hbr)}. */
  String describe() {
    return BigDecimal.valueOf(bitsPerSecond, 9).stripTrailingZeros() + " Gbit/s (" + id() + ")";
  }
}
