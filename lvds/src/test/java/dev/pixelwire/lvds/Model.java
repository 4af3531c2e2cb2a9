package dev.pixelwire.lvds;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.Frame;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Polarity;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.WireBits;
import java.util.List;

/** The link one bit at a time. It shares only the mapping tables with the product. */
final class Model {
  private Model() {}

  static LaneWords words(LvdsLink link, VideoTiming timing, List<Frame> frames) {
    int lanes = link.mapping().lanes();
    int lineClocks = timing.horizontal().total() / link.ports();
    int frameClocks = lineClocks * timing.vertical().total();
    LaneWords words = new LaneWords(Level.WORDS, lanes * link.ports(), frameClocks * frames.size());
    for (int clock = 0; clock < words.capacity(); clock++) {
      Frame frame = frames.get(clock / frameClocks);
      for (int lane = 0; lane < words.lanes(); lane++) {
        int word = 0;
        for (int slot = 0; slot < 7; slot++) {
          Signal signal = link.mapping().signal(lane % lanes, link.dataMirror() ? 6 - slot : slot);
          boolean high = level(link, timing, frame, clock % frameClocks, lane / lanes, signal);
          word = 2 * word + (high ? 1 : 0);
        }
        words.set(lane, clock, word);
      }
    }
    words.setLength(words.capacity());
    return words;
  }

  static WireBits bits(LvdsLink link, LaneWords words) {
    int lanes = link.mapping().lanes();
    WireBits bits = new WireBits((lanes + 1) * link.ports(), 7 * words.length());
    for (int wire = 0; wire < bits.lanes(); wire++) {
      int lane = wire % (lanes + 1);
      for (int time = 0; time < bits.capacity(); time++) {
        int word =
            lane == lanes ? 0b1100011 : words.get(wire / (lanes + 1) * lanes + lane, time / 7);
        bits.set(wire, time, word >> (6 - time % 7));
      }
    }
    bits.setLength(bits.capacity());
    return bits;
  }

  private static boolean level(
      LvdsLink link, VideoTiming timing, Frame frame, int clock, int port, Signal signal) {
    AxisTiming h = timing.horizontal();
    AxisTiming v = timing.vertical();
    int column = clock * link.ports() % h.total();
    int line = clock * link.ports() / h.total();
    boolean de = column >= h.blanking() && line >= v.blanking();
    boolean sync = link.syncMode() == SyncMode.SYNC;
    return switch (signal) {
      case DE -> de;
      case HS -> sync && syncLevel(h, column);
      case VS -> sync && syncLevel(v, column < h.frontPorch() ? line - 1 : line);
      case RESERVED -> false;
      default -> {
        int x = x(link, h.active(), (column - h.blanking()) / link.ports(), port);
        int pixel = de ? frame.pixel(x, line - v.blanking()) : 0;
        int sample = Frame.sample(pixel, "RGB".indexOf(signal.name().charAt(0)), link.bpc());
        yield ((sample >> (signal.name().charAt(1) - '0')) & 1) == 1;
      }
    };
  }

  private static int x(LvdsLink link, int width, int clock, int port) {
    return switch (link.portOrder()) {
      case ODD_EVEN -> clock * link.ports() + port;
      case LEFT_RIGHT -> port * width / link.ports() + clock;
      case SPLIT_ODD_EVEN -> port / 2 * width / 2 + 2 * clock + port % 2;
    };
  }

  private static boolean syncLevel(AxisTiming axis, int position) {
    boolean pulse = position >= axis.frontPorch() && position < axis.frontPorch() + axis.sync();
    return pulse == (axis.polarity() == Polarity.POSITIVE);
  }
}
