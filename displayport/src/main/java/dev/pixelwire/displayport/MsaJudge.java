package dev.pixelwire.displayport;

/** Checks each MSA, and holds the mode in force: the last usable MSA's, or else the assumed one. */
final class MsaJudge {
  private static final int MVID_BYTES = 3;
  private static final int ASYNCHRONOUS_NVID = 32_768;

  private final int lanes;
  private final Reporter reporter;
  private final DpFacts facts;
  private final Msa received = new Msa();
  private final Msa inForce = new Msa();

  /** The MSA before the last change: a return to it ends a fault, and is not a second one. */
  private final Msa former = new Msa();

  private int width;
  private int height;
  private int bpc;
  private boolean current;
  private int mvid;
  private double symbolsPerPixel;
  private double lineSymbols;
  private boolean synchronous;

  MsaJudge(DpLink link, Reporter reporter, DpFacts facts) {
    this.lanes = link.lanes();
    this.reporter = reporter;
    this.facts = facts;
    this.width = link.assumedMode().width();
    this.height = link.assumedMode().height();
    this.bpc = link.assumedMode().bpc();
  }

  /** Returns the picture's width, or 0 while there is no mode. */
  int width() {
    return width;
  }

  /** Returns the picture's height, or 0 if it is not known. */
  int height() {
    return height;
  }

  int bpc() {
    return bpc;
  }

  /** Returns the lines of a frame, or 0 without a current MSA. */
  int vtotal() {
    return current ? inForce.vtotal() : 0;
  }

  /** Returns the symbols of a line, or 0 without a current MSA. */
  double lineSymbols() {
    return current ? lineSymbols : 0;
  }

  /** Returns the share of a lane's symbols that pixels take, or 0 without a current MSA. */
  double pixelShare() {
    return current && symbolsPerPixel > 0 ? 3.0 * bpc / (8 * lanes * symbolsPerPixel) : 0;
  }

  /** Returns the relative error of the clock ratio: a measured Mvid may be off by one. */
  double drift() {
    return synchronous ? 0 : 1.0 / mvid;
  }

  /** Notes that video has stopped, so that it may come back in another mode. */
  void expire() {
    current = false;
    former.clear();
  }

  /** Checks the Mvid of a VB-ID block that lies at a time. */
  void checkLowByte(int lowByte, long time) {
    if (current && synchronous && lowByte != (mvid & 0xff)) {
      reporter.report(DpRule.MVID_LOW_BYTE, time, DpRule.pair(lowByte, mvid & 0xff));
    }
  }

  /**
   * Takes an MSA whose first byte lies at a time.
   *
   * @param damaged whether it came with errors, which makes it the last resort: it has no parity
   */
  void accept(byte[][] laneBytes, long time, boolean damaged) {
    facts.msas++;
    if (damaged && current) {
      return;
    }
    received.load(laneBytes);
    checkFields(time);
    if (!received.hasUsableSize()) {
      report(DpRule.MSA_SIZE, time, 2, 3, DpRule.pair(received.width(), received.height()));
    } else if (!received.hasUsableFormat()) {
      report(DpRule.MSA_FORMAT, time, 3, 6, received.misc0());
    } else {
      checkTiming(time);
      checkChange(time);
      adopt();
    }
    facts.sawMsa(current ? inForce : received);
  }

  private void checkFields(long time) {
    for (int group = 0; group < 4; group++) {
      if (received.mvidCopy(group) != received.mvid()) {
        report(
            DpRule.MSA_MVID_COPIES,
            time,
            group,
            0,
            DpRule.pair(received.mvidCopy(group), received.mvid()));
      }
    }
    int unused = (received.get(2, 7, 2) << 8) | received.get(3, 8, 1);
    if (unused != 0) {
      report(DpRule.MSA_RESERVED, time, unused > 0xff ? 2 : 3, unused > 0xffff ? 7 : 8, unused);
    }
    if (!received.synchronous() && received.nvid() != ASYNCHRONOUS_NVID) {
      report(DpRule.MSA_ASYNC_NVID, time, 3, 3, received.nvid());
    }
  }

  private void checkTiming(long time) {
    if (!received.addsUp() || received.mvid() == 0 || received.nvid() == 0) {
      reporter.report(DpRule.MSA_TIMING, time, 0);
    }
  }

  private void checkChange(long time) {
    int changed = current ? firstDifference(inForce) : -1;
    if (changed >= 0 && firstDifference(former) >= 0) {
      int group = changed / Msa.GROUP_BYTES;
      int at = changed % Msa.GROUP_BYTES;
      report(
          DpRule.MSA_CHANGES,
          time,
          group,
          at,
          DpRule.pair(received.get(group, at, 1), inForce.get(group, at, 1)));
      former.load(inForce);
    }
  }

  /** Returns the first byte in which the received MSA says something else than another, or -1. */
  private int firstDifference(Msa other) {
    boolean mvidDiffers = received.synchronous() && received.mvid() != other.mvid();
    for (int i = 0; i < Msa.BYTES; i++) {
      int group = i / Msa.GROUP_BYTES;
      int at = i % Msa.GROUP_BYTES;
      if ((at >= MVID_BYTES || mvidDiffers)
          && received.get(group, at, 1) != other.get(group, at, 1)) {
        return i;
      }
    }
    return -1;
  }

  private void adopt() {
    inForce.load(received);
    current = true;
    width = received.width();
    height = received.height();
    bpc = received.bpc();
    mvid = received.mvid();
    synchronous = received.synchronous();
    symbolsPerPixel = mvid == 0 ? 0 : (double) received.nvid() / mvid;
    lineSymbols = received.htotal() * symbolsPerPixel;
  }

  private void report(DpRule rule, long time, int group, int at, long value) {
    reporter.report(rule, time + group / lanes * (long) Msa.GROUP_BYTES + at, group % lanes, value);
  }
}
