package dev.pixelwire.core.internal;

/** Argument checks that name the value and the limit, and allocate only to throw. */
public final class Require {
  private Require() {}

  /** Returns {@code value} if it lies from {@code min} to {@code max}, both included. */
  public static int inRange(String what, int value, int min, int max) {
    return (int) inRange(what, (long) value, min, max);
  }

  /** Returns {@code value} if it lies from {@code min} to {@code max}, both included. */
  public static long inRange(String what, long value, long min, long max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          what + " must be " + min + " to " + max + ", not " + value);
    }
    return value;
  }

  /** Returns {@code value} if it is one of three. */
  public static int oneOf(String what, int value, int first, int second, int third) {
    if (value != first && value != second && value != third) {
      throw new IllegalArgumentException(
          what + " must be " + first + ", " + second + " or " + third + ", not " + value);
    }
    return value;
  }

  /** Returns {@code bpc} if it is a colour depth that frames can have. */
  public static int colourDepth(int bpc) {
    return oneOf("bits per colour", bpc, 6, 8, 10);
  }
}
