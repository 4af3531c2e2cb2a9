package dev.pixelwire.harness.link.lvds.inspect;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Receiver;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.Signal;
import java.util.Optional;

/** Passes LVDS on to a receiver, and in words counts how often the slots of HS and VS change. */
final class SyncEdgeCounter implements Receiver {
  private final Receiver next;
  private final int lane;
  private final int hsyncBit;
  private final int vsyncBit;
  private int previous;
  private long hsyncEdges;
  private long vsyncEdges;
  private boolean serial;

  SyncEdgeCounter(LvdsLink link, Receiver next) {
    this.next = next;
    this.lane = link.bitTable().laneOf(Signal.HS);
    this.hsyncBit = ControlBit.of(link, Signal.HS);
    this.vsyncBit = ControlBit.of(link, Signal.VS);
  }

  @Override
  public void accept(LaneWords words) {
    for (int clock = 0; clock < words.length(); clock++) {
      int changed = previous ^ words.get(lane, clock);
      previous ^= changed;
      hsyncEdges += (changed >> hsyncBit) & 1;
      vsyncEdges += (changed >> vsyncBit) & 1;
    }
    next.accept(words);
  }

  @Override
  public void accept(WireBits bits) {
    serial = true;
    next.accept(bits);
  }

  @Override
  public void finish() {
    next.finish();
  }

  @Override
  public Optional<VideoTiming> timing() {
    return next.timing();
  }

  long hsyncEdges() {
    return hsyncEdges;
  }

  long vsyncEdges() {
    return vsyncEdges;
  }

  /** Returns whether the stream came as serial bits, in which nothing is counted. */
  boolean isSerial() {
    return serial;
  }
}
