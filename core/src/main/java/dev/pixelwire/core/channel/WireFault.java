package dev.pixelwire.core.channel;

import dev.pixelwire.core.WireSink;
import dev.pixelwire.core.channel.Overwrite.Effect;
import dev.pixelwire.core.internal.Require;
import java.util.Arrays;

/**
 * A fault on the serial wire of either link. Immutable and thread-safe. Unless its factory says
 * otherwise, it acts on every lane for the whole stream, until a {@code with} method narrows it.
 * Lanes are numbered as at {@link dev.pixelwire.core.Level#BITS}, and bit times from 0.
 *
 * <pre>{@code
 * WireFault fault = WireFault.stuck(0).withLanes(2).withStart(7000).withLength(70);
 * WireSink wire = fault.stage(link.lanes(Level.BITS), InjectionListener.IGNORE, receiver);
 * }</pre>
 *
 * <p>A stage belongs to one thread at a time and allocates nothing once made. It holds back some
 * thousands of bit times until it is finished. Its output depends on the fault and the seed alone:
 * not on how the stream is cut into chunks, nor on the JDK.
 */
public final class WireFault {
  /** The largest slip or delay. */
  public static final int MAX_SLIP_BITS = 1 << 20;

  /** The latest start and the greatest length: years of any link, yet sums do not overflow. */
  static final long MAX_BIT = 1L << 60;

  @FunctionalInterface
  private interface StageMaker {
    WireSink make(int lanes, Extent extent, long seed, InjectionListener listener, WireSink next);
  }

  private final StageMaker maker;
  private final Extent extent;
  private final long seed;

  private WireFault(StageMaker maker, Extent extent, long seed) {
    this.maker = maker;
    this.extent = extent;
    this.seed = seed;
  }

  private static WireFault of(StageMaker maker) {
    return new WireFault(maker, Extent.EVERYWHERE, 0);
  }

  private static WireFault of(Effect effect) {
    return of(
        (lanes, extent, seed, listener, next) -> {
          if (effect == Effect.EXCHANGE && Long.bitCount(extent.laneMask()) % 2 != 0) {
            throw new IllegalArgumentException("a swap needs an even number of lanes");
          }
          return new Overwrite(effect, lanes, extent, seed, listener, next);
        });
  }

  /** Flips each bit with a probability above 0 and at most 1. Each error is reported alone. */
  public static WireFault bitErrors(double rate) {
    if (!(rate > 0 && rate <= 1)) {
      throw new IllegalArgumentException(
          "a bit error rate must be above 0 and at most 1, not " + rate);
    }
    return of(
        (lanes, extent, seed, listener, next) ->
            new BitErrors(rate, lanes, extent, seed, listener, next));
  }

  /** Flips one bit of one lane. */
  public static WireFault flip(int lane, long bit) {
    return invert().withLanes(lane).withStart(bit).withLength(1);
  }

  /** Garbles {@code bits} bit times: the first and the last are wrong, the rest are random. */
  public static WireFault burst(long start, long bits) {
    return of(Effect.NOISE).withStart(start).withLength(bits);
  }

  /** Holds lanes at a level, 0 or 1. */
  public static WireFault stuck(int level) {
    return of(Require.inRange("a stuck lane's level", level, 0, 1) == 0 ? Effect.LOW : Effect.HIGH);
  }

  /** Inverts lanes, as swapping P and N does. */
  public static WireFault invert() {
    return of(Effect.INVERSE);
  }

  /**
   * Swaps the lower half of these lanes with the upper half, each kept in order: two lanes, or all
   * the lanes of two LVDS ports.
   */
  public static WireFault swap(int... lanes) {
    return of(Effect.EXCHANGE).withLanes(lanes);
  }

  /**
   * Makes lanes late by sending their last {@code bits} bits again or, if it is negative, early by
   * losing as many. They slip back when the fault ends. A lasting slip of every lane changes the
   * length of the stream: one that loses a word's worth of bits is a dropped clock.
   */
  public static WireFault slip(int bits) {
    Require.inRange("a slip in bits", bits, -MAX_SLIP_BITS, MAX_SLIP_BITS);
    return of(
        (lanes, extent, seed, listener, next) -> {
          int[] lateBits = new int[lanes];
          Arrays.setAll(lateBits, lane -> extent.has(lane) ? bits : 0);
          return new Shift(lateBits, extent, listener, next);
        });
  }

  /** Returns the same fault on these lanes only. */
  public WireFault withLanes(int... lanes) {
    long mask = 0;
    for (int lane : lanes) {
      mask |= 1L << Require.inRange("a lane", lane, 0, Long.SIZE - 1);
    }
    if (mask == 0 || Long.bitCount(mask) != lanes.length) {
      throw new IllegalArgumentException(
          "a fault needs lanes, each named once, not " + Arrays.toString(lanes));
    }
    return new WireFault(maker, new Extent(mask, extent.start(), extent.bits()), seed);
  }

  /** Returns the same fault, starting at this bit time. */
  public WireFault withStart(long bit) {
    Require.inRange("a fault's first bit time", bit, 0, MAX_BIT);
    return new WireFault(maker, new Extent(extent.laneMask(), bit, extent.bits()), seed);
  }

  /** Returns the same fault, lasting this many bit times. */
  public WireFault withLength(long bits) {
    Require.inRange("a fault's length in bits", bits, 1, MAX_BIT);
    return new WireFault(maker, new Extent(extent.laneMask(), extent.start(), bits), seed);
  }

  /** Returns the same fault with other random choices. The seed is 0 until it is set. */
  public WireFault withSeed(long newSeed) {
    return new WireFault(maker, extent, newSeed);
  }

  /**
   * Makes a stage that puts this fault into a wire of so many lanes and passes it to {@code next}.
   *
   * @throws IllegalArgumentException if the fault names a lane that the wire lacks
   */
  public WireSink stage(int lanes, InjectionListener listener, WireSink next) {
    long present = -1L >>> (Long.SIZE - Require.inRange("lanes", lanes, 1, Long.SIZE));
    if (extent.laneMask() != Extent.ALL_LANES) {
      int highest = Long.SIZE - 1 - Long.numberOfLeadingZeros(extent.laneMask());
      Require.inRange("a fault's lane", highest, 0, lanes - 1);
    }
    Extent here = new Extent(extent.laneMask() & present, extent.start(), extent.bits());
    return maker.make(lanes, here, seed, listener, next);
  }
}
