package dev.pixelwire.displayport;

import dev.pixelwire.displayport.internal.VbId;

/** The last VB-ID block that a receiver read: the majority of its four copies. */
final class VbIdBlock {
  private static final int COPIES = 4;
  private static final int FIELDS = 3;

  /** In symbols. Commas that come closer are a training pattern that was not recognised. */
  private static final int SHORTEST_LINE = 16;

  /** The bits of VB-ID that stay as they are throughout a mode. */
  private static final int STEADY_FLAGS =
      VbId.RESERVED | VbId.COMPRESSED | VbId.NO_VIDEO | VbId.INTERLACE;

  private final int lanes;
  private final Descrambler descrambler;
  private final Reporter reporter;
  private final int[] copies = new int[COPIES * FIELDS];
  private final int[] fields = new int[FIELDS];
  private boolean known;

  /** The last block, if it showed interlace or compression and is not yet confirmed; else 0. */
  private int heldFlags;

  private int heldMvid;
  private int heldMaud;
  private long heldTime;

  VbIdBlock(int lanes, Descrambler descrambler, Reporter reporter) {
    this.lanes = lanes;
    this.descrambler = descrambler;
    this.reporter = reporter;
  }

  /** Returns whether a block has been read since the link came up. */
  boolean known() {
    return known;
  }

  void forget() {
    reportHeldFlags();
    known = false;
    fields[0] = 0;
  }

  boolean verticalBlanking() {
    return (fields[0] & VbId.VERTICAL_BLANKING) != 0;
  }

  boolean idle() {
    return (fields[0] & VbId.NO_VIDEO) != 0;
  }

  /** Returns whether VB-ID, Mvid and Maud are all 00. */
  boolean allZero() {
    return (fields[0] | fields[1] | fields[2]) == 0;
  }

  boolean audioMuted() {
    return (fields[0] & VbId.AUDIO_MUTE) != 0;
  }

  int mvid() {
    return fields[1];
  }

  int maud() {
    return fields[2];
  }

  /** Reads and checks the block at a time, and returns the time after it. */
  long read(long time, LaneCheck laneCheck, boolean inFrame) {
    int symbols = VbId.blockSymbols(lanes);
    for (int i = 0; i < symbols; i++) {
      int control = laneCheck.vote(time + i);
      if (control != 0) {
        reporter.report(DpRule.VBID_BLOCK, time + i, DpRule.pair(control, fields[i % FIELDS]));
        return time + i;
      }
      laneCheck.check(time + i);
      for (int lane = 0; lane < lanes; lane++) {
        copies[lane * symbols + i] = descrambler.byteAt(lane, time + i);
      }
    }
    known = true;
    boolean unrepeated = !inFrame && isUnrepeatedIdle(symbols);
    boolean agree = true;
    for (int field = 0; field < FIELDS; field++) {
      fields[field] = unrepeated ? copies[field] : majority(field);
    }
    for (int i = 0; i < copies.length && agree && !unrepeated; i++) {
      agree = copies[i] == fields[i % FIELDS];
      if (!agree) {
        reporter.report(
            DpRule.VBID_BLOCK,
            time + i % symbols,
            i / symbols,
            DpRule.pair(copies[i], fields[i % FIELDS]));
      }
    }
    checkFields(time, unrepeated);
    return time + symbols;
  }

  /** Reports a block whose flags no second one has confirmed. */
  void reportHeldFlags() {
    if (heldFlags != 0) {
      reporter.report(DpRule.VBID_BITS, heldTime, heldFlags);
    }
    heldFlags = 0;
  }

  /** One block may be damage, or a wrong key. Two in a row that agree are the source's intent. */
  private void checkFlags(long time) {
    int flags = fields[0];
    boolean alike =
        time - heldTime >= SHORTEST_LINE
            && ((flags ^ heldFlags) & STEADY_FLAGS) == 0
            && Math.abs((byte) (mvid() - heldMvid)) <= 1
            && Math.abs((byte) (maud() - heldMaud)) <= 1;
    if (heldFlags != 0 && alike) {
      reporter.reportUnmodelled(
          (flags & VbId.COMPRESSED) != 0 ? Unmodelled.DSC : Unmodelled.INTERLACE, heldTime);
    }
    reportHeldFlags();
    int steady = flags & STEADY_FLAGS;
    if (steady == VbId.INTERLACE || steady == VbId.COMPRESSED) {
      heldFlags = flags;
      heldMvid = mvid();
      heldMaud = maud();
      heldTime = time;
    } else if ((flags & VbId.NOT_PROGRESSIVE) != 0) {
      reporter.report(DpRule.VBID_BITS, time, flags);
    }
  }

  private void checkFields(long time, boolean unrepeated) {
    checkFlags(time);
    if (idle() && (unrepeated || !verticalBlanking())) {
      reporter.report(DpRule.IDLE_VBID, time, fields[0]);
    }
    if (idle() && mvid() != 0) {
      reporter.report(DpRule.IDLE_MVID, time + 1, mvid());
    }
  }

  /** Returns whether each lane has one idle VB-ID, and dummies in place of its repeats. */
  private boolean isUnrepeatedIdle(int symbols) {
    int dummy = copies[symbols - 1];
    boolean unrepeated = symbols > FIELDS && (copies[0] & VbId.NO_VIDEO) != 0 && copies[0] != dummy;
    for (int i = 0; i < copies.length; i++) {
      unrepeated &= copies[i] == (i % symbols < FIELDS ? copies[i % symbols] : dummy);
    }
    return unrepeated;
  }

  /** Three equal copies win at once. The value of the block before settles a tie. */
  private int majority(int field) {
    int best = 0;
    int bestVotes = 0;
    for (int copy = 0; copy < COPIES && bestVotes <= COPIES + 1; copy++) {
      int value = copies[copy * FIELDS + field];
      int votes = value == fields[field] ? 1 : 0;
      for (int other = 0; other < COPIES; other++) {
        votes += copies[other * FIELDS + field] == value ? 2 : 0;
      }
      if (votes > bestVotes) {
        bestVotes = votes;
        best = value;
      }
    }
    return best;
  }
}
