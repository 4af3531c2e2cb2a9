package dev.pixelwire.lvds;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.testing.Recorder;
import java.util.List;

/** The model's words for some frames of noise, which a test may damage. */
record Sent(LvdsLink link, VideoTiming timing, List<Frame> frames, LaneWords words) {
  static final int DE = 0x40;
  static final int VS = 0x20;
  static final int HS = 0x10;

  static Sent of(LvdsLink link, VideoTiming timing, int count) {
    List<Frame> frames = Rig.noise(link, timing, count);
    return new Sent(link, timing, frames, Model.words(link, timing, frames));
  }

  int lineClocks() {
    return timing.horizontal().total() / link.ports();
  }

  int activeClocks() {
    return timing.width() / link.ports();
  }

  /** Returns the clock at which DE rises for a line. Lines below 0 are vertical blanking. */
  int rise(int frame, int y) {
    int line = frame * timing.vertical().total() + timing.vertical().blanking() + y;
    return (line + 1) * lineClocks() - activeClocks();
  }

  /** Drives a control signal of every port for some clocks. */
  Sent drive(int signal, boolean high, int from, int clocks) {
    for (int lane = 2; lane < words.lanes(); lane += link.mapping().lanes()) {
      for (int clock = from; clock < from + clocks; clock++) {
        words.set(lane, clock, (words.get(lane, clock) & ~signal) | (high ? signal : 0));
      }
    }
    return this;
  }

  Sent flip(int lane, int clock, int bits) {
    words.set(lane, clock, words.get(lane, clock) ^ bits);
    return this;
  }

  /** Goes on from clock {@code to} at clock {@code from}, which drops clocks or repeats them. */
  Sent jump(int from, int to) {
    return with(Rig.join(Rig.slice(words, 0, from), Rig.slice(words, to, words.length())));
  }

  Sent cut(int from, int to) {
    return with(Rig.slice(words, from, to));
  }

  Sent after(LaneWords before) {
    return with(Rig.join(before, words));
  }

  Sent with(LaneWords other) {
    return new Sent(link, timing, frames, other);
  }

  WireBits bits() {
    return Model.bits(link, words);
  }

  Recorder receive() {
    return Rig.receive(link, words);
  }
}
