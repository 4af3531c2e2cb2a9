package dev.pixelwire.core.channel;

/** Hears of each fault as it is put into a stream. */
@FunctionalInterface
public interface InjectionListener {
  /** Reports that a fault touched {@code bits} bit times of a lane from bit time {@code bit}. */
  void onInjection(String fault, int lane, long bit, long bits);
}
