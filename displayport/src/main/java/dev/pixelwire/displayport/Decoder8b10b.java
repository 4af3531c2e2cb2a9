package dev.pixelwire.displayport;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.displayport.internal.Code8b10b;
import java.util.Arrays;

/**
 * 8b/10b decoding as a stage of its own, from sym10 to sym9. A lane may start at either running
 * disparity. Ten bits that are no code group are a finding and decode as data 00.
 *
 * <p>Serves one stream on one thread at a time, and allocates nothing after construction.
 */
public final class Decoder8b10b {
  private final FindingListener findings;
  private final int[] disparity;
  private long clock;

  /** Makes a stage for 1, 2 or 4 lanes that reports illegal codes and wrong disparities. */
  public Decoder8b10b(int lanes, FindingListener findings) {
    this.findings = findings;
    this.disparity = new int[DpLink.requireLanes(lanes)];
    Arrays.fill(disparity, Code8b10b.UNKNOWN);
  }

  /** Appends all of {@code sym10} to {@code sym9}, decoded. */
  public void decode(LaneWords sym10, LaneWords sym9) {
    Stages.check(disparity.length, sym10, Level.SYM10, sym9, Level.SYM9);
    for (int i = 0; i < sym10.length(); i++, clock++) {
      for (int lane = 0; lane < disparity.length; lane++) {
        int code = sym10.lane(lane)[i];
        int symbol = Code8b10b.decode(code);
        if (symbol == Code8b10b.ILLEGAL) {
          report(DpRule.CODE, lane, code);
        } else if (!Code8b10b.isLegal(code, disparity[lane])) {
          report(DpRule.DISPARITY, lane, symbol);
        }
        disparity[lane] = Code8b10b.disparityAfter(code, disparity[lane]);
        sym9.lane(lane)[sym9.length() + i] = (short) Math.max(symbol, 0);
      }
    }
    sym9.setLength(sym9.length() + sym10.length());
  }

  private void report(DpRule rule, int lane, int value) {
    findings.onFinding(rule, clock, lane, FindingListener.NOWHERE, FindingListener.NOWHERE, value);
  }
}
