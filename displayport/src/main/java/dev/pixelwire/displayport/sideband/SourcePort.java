package dev.pixelwire.displayport.sideband;

import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.TrainingPattern;

/**
 * The hardware that a {@link SourceModel} drives: implement it to put your own sink on the other
 * end. All calls come on one thread. Time passes in {@link #reply} and {@link #waitMicros}, and the
 * main link keeps sending its pattern meanwhile.
 */
public interface SourcePort extends AuxTarget {
  /** Returns the HPD pin. */
  boolean hpd();

  /** Lets time pass. */
  void waitMicros(int micros);

  /** Starts the main link with TPS1. It carries this timing, should training go well. */
  void startMainLink(DpLink link, VideoTiming timing);

  /** Changes the pattern on the main link. */
  void send(TrainingPattern pattern);

  /** Silences the main link. */
  void stopMainLink();
}
