package dev.pixelwire.core.channel;

/** Hears where a fault is put into a stream, on the thread that feeds the stream. */
@FunctionalInterface
public interface InjectionListener {
  /** The length of a fault that lasts to the end of the stream. */
  long TO_THE_END = Long.MAX_VALUE;

  /** Drops every report. */
  InjectionListener IGNORE = (lane, bit, bits) -> {};

  /**
   * Reports that the stream has reached a stretch of one lane that the fault touches.
   *
   * @param lane numbered as at {@link dev.pixelwire.core.Level#BITS}
   * @param bit the first bit time, counted from 0 in the stream that goes into the fault
   * @param bits how long the fault is to last, or {@link #TO_THE_END}; the stream may end sooner
   */
  void onInjection(int lane, long bit, long bits);
}
