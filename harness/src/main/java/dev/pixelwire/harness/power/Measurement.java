package dev.pixelwire.harness.power;

/**
 * One occurrence of an interval.
 *
 * @param atFemtos where in the capture to look
 * @param femtos its length, negative where the two events came in the wrong order
 */
record Measurement(Kind kind, long atFemtos, long femtos) {
  /** How much the capture tells. */
  enum Kind {
    /** It shows both ends. */
    EXACT,
    /** One end is outside the capture, so it may be longer. */
    AT_LEAST,
    /** The event that ends it did not come in this time. It can break a maximum, and no more. */
    UNENDED,
    /** The order is wrong, and the event that should have been first is not in the capture. */
    OUT_OF_ORDER
  }
}
