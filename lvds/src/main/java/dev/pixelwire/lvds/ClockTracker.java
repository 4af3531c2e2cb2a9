package dev.pixelwire.lvds;

import static dev.pixelwire.core.FindingListener.NOWHERE;
import static dev.pixelwire.lvds.LvdsLink.CLOCK_WORD;
import static dev.pixelwire.lvds.Mapping.SLOTS;
import static dev.pixelwire.lvds.SerialWords.WORD_MASK;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.core.internal.Bits;

/**
 * Finds each port's word boundary from its clock lane, and follows it. Like a PLL it runs on
 * through wrong clock words, and moves only to a boundary that several words in a row confirm.
 */
final class ClockTracker {
  /** A fault on one port wastes the scan of the others, so runs start this short after each. */
  private static final int FIRST_RUN_CLOCKS = 1024;

  /** Chunks are read where they lie, but for this much, which is joined to the last one's end. */
  private static final int SEAM_BITS = 128;

  /** How far another port, or a slip, may reach back from port 0's next word. */
  private static final int HISTORY_BITS = 2 * SLOTS;

  /** The clock 1100001 of some FPGA reference designs, as a serial word. */
  private static final int SHORT_CLOCK_WORD = 0b1000011;

  private static final int LOCK_WORDS = 4;
  private static final int LOCK_BITS = LOCK_WORDS * SLOTS;

  /** The furthest that the nearest word boundary can be. */
  private static final int REACH = SLOTS / 2;

  private static final int NONE = Integer.MIN_VALUE;

  private final LvdsLink link;
  private final int maxRunClocks;
  private final AlignedSink sink;
  private final FindingListener findings;

  // The bits being read, the buffer that holds them between chunks, and the one to use next.
  private WireBits bits;
  private WireBits seam;
  private WireBits spare;

  // For each port: where its next word starts, its clock word, whether the last one was wrong.
  private final int[] starts;
  private final int[] clockWords;
  private final boolean[] failing;

  private long droppedBits;
  private long clock;
  private int runClocks = FIRST_RUN_CLOCKS;
  private boolean locked;
  private int portWithoutClock;

  ClockTracker(LvdsLink link, int maxRunClocks, AlignedSink sink, FindingListener findings) {
    this.link = link;
    this.maxRunClocks = maxRunClocks;
    this.sink = sink;
    this.findings = findings;
    seam = new WireBits(link.lanes(Level.BITS), 2 * SEAM_BITS);
    spare = new WireBits(link.lanes(Level.BITS), 2 * SEAM_BITS);
    bits = seam;
    starts = new int[link.ports()];
    clockWords = new int[link.ports()];
    failing = new boolean[link.ports()];
  }

  void accept(WireBits chunk) {
    int kept = seam.length();
    seam.append(chunk, 0, Math.min(SEAM_BITS, chunk.length()));
    drain(false);
    if (chunk.length() > SEAM_BITS) {
      moveTo(chunk, kept);
      drain(false);
    }
    int used = Math.max(0, starts[0] - HISTORY_BITS);
    WireBits rest = spare;
    rest.clear();
    rest.append(bits, used, bits.length() - used);
    spare = seam;
    seam = rest;
    moveTo(rest, used);
  }

  void finish() {
    drain(true);
    if (!locked && droppedBits + bits.length() >= LOCK_BITS + SLOTS) {
      report(LvdsRule.NO_CLOCK, portWithoutClock, 0);
    }
  }

  private void drain(boolean atEnd) {
    if (!locked && !search(atEnd)) {
      return;
    }
    while (true) {
      int room = bits.length() - lastStart();
      int good = goodWords(Math.min(room / SLOTS, runClocks));
      if (good > 0) {
        pass(good);
        runClocks = good == runClocks ? Math.min(2 * good, maxRunClocks) : runClocks;
        for (int port = 0; port < failing.length; port++) {
          failing[port] = false;
        }
      } else if (room >= (atEnd ? SLOTS : 2 * SLOTS + REACH + LOCK_BITS)) {
        passWrongWord();
        runClocks = FIRST_RUN_CLOCKS;
      } else {
        return;
      }
    }
  }

  /** Looks for the first bit at which port 0's clock runs, with every other port's close by. */
  private boolean search(boolean atEnd) {
    for (; starts[0] + LOCK_BITS + (atEnd ? 0 : REACH) <= bits.length(); starts[0]++) {
      if (runsAt(0, starts[0]) && othersRunNear(starts[0])) {
        locked = true;
        clock = (droppedBits + starts[0]) / SLOTS;
        for (int port = 0; port < starts.length; port++) {
          adoptClockWord(port, starts[port]);
        }
        return true;
      }
    }
    return false;
  }

  private boolean othersRunNear(int bit) {
    for (int port = 1; port < starts.length; port++) {
      int offset = boundaryNear(port, bit);
      if (offset == NONE) {
        portWithoutClock = port;
        return false;
      }
      starts[port] = bit + offset;
    }
    return true;
  }

  private int boundaryNear(int port, int bit) {
    for (int offset = -REACH; offset <= REACH; offset++) {
      if (runsAt(port, bit + offset)) {
        return offset;
      }
    }
    return NONE;
  }

  private boolean runsAt(int port, int bit) {
    if (bit < 0 || bit + LOCK_BITS > bits.length()) {
      return false;
    }
    long words = Bits.peek(clockLane(port), bit);
    long first = words & WORD_MASK;
    return (first == CLOCK_WORD || first == SHORT_CLOCK_WORD)
        && (words ^ (first * SerialWords.EACH_WORD)) << (Long.SIZE - LOCK_BITS) == 0;
  }

  private void adoptClockWord(int port, int bit) {
    int word = SerialWords.get(clockLane(port), bit);
    if (word == SHORT_CLOCK_WORD && clockWords[port] != word) {
      report(LvdsRule.CLOCK_DUTY, port, 0);
    }
    clockWords[port] = word;
  }

  private int goodWords(int limit) {
    // A port whose clock has stopped must not cost a long scan of the others for each word.
    for (int port = 0; port < starts.length; port++) {
      if (limit <= 0 || SerialWords.get(clockLane(port), starts[port]) != clockWords[port]) {
        return 0;
      }
    }
    int good = limit;
    for (int port = 0; port < starts.length; port++) {
      good = SerialWords.countRepeats(clockLane(port), starts[port], good, clockWords[port]);
    }
    return good;
  }

  /** Classifies a clock in which some port's clock word is wrong, by the words that follow it. */
  private void passWrongWord() {
    for (int port = 0; port < starts.length; port++) {
      int word = SerialWords.get(clockLane(port), starts[port]);
      boolean wrong = word != clockWords[port];
      int slip = wrong ? boundaryNear(port, starts[port] + SLOTS) : NONE;
      if (slip != NONE && slip != 0) {
        report(LvdsRule.CLOCK_SLIP, port, slip);
      } else if (wrong && !failing[port]) {
        report(LvdsRule.CLOCK_PATTERN, port, SerialWords.reverse(word));
      }
      if (slip != NONE) {
        starts[port] += slip;
        adoptClockWord(port, starts[port] + SLOTS);
      }
      failing[port] = wrong;
    }
    pass(1);
    // Slips that add up must not part the ports without bound: words pair up within one clock.
    for (int port = 1; port < starts.length; port++) {
      starts[port] = starts[0] + (starts[port] - starts[0]) % SLOTS;
    }
  }

  private void pass(int clocks) {
    sink.onWords(bits, starts, clock, clocks);
    clock += clocks;
    for (int port = 0; port < starts.length; port++) {
      starts[port] += clocks * SLOTS;
    }
  }

  private int lastStart() {
    int last = 0;
    for (int start : starts) {
      last = Math.max(last, start);
    }
    return last;
  }

  /** Reads on in a buffer whose first bit is bit {@code first} of the present one. */
  private void moveTo(WireBits next, int first) {
    bits = next;
    droppedBits += first;
    for (int port = 0; port < starts.length; port++) {
      starts[port] -= first;
    }
  }

  private byte[] clockLane(int port) {
    return bits.lane(link.clockLane(port));
  }

  private void report(LvdsRule rule, int port, int figure) {
    findings.onFinding(rule, clock, NOWHERE, NOWHERE, NOWHERE, LvdsRule.value(port, figure));
  }
}
