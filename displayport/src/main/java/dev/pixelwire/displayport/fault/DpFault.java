package dev.pixelwire.displayport.fault;

import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.WordSink;
import dev.pixelwire.core.channel.InjectionListener;
import dev.pixelwire.core.internal.Require;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.Framing;
import dev.pixelwire.displayport.fault.Editor.Edit;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A mistake of a DisplayPort source, made once: at the first symbol that suits it, from its start
 * on. Immutable and thread-safe.
 *
 * <p>A fault's stage takes and gives words of the fault's {@link #level()}, with lane n sent 2n
 * clocks behind lane 0. Take them from a transmitter, and pass them through {@link
 * dev.pixelwire.displayport.Scrambler} and the stages after it, or straight to a receiver.
 *
 * <p>A stage belongs to one thread at a time and allocates nothing once made. It holds back some
 * thousands of clocks until it is finished. Its output does not depend on how the stream is cut.
 */
public final class DpFault {
  static final int CODE_BITS = 10;

  private static final int MAX_LANE = 3;

  private final Level level;
  private final int lane;
  private final boolean needsWholeLine;
  private final BiFunction<DpLink, InjectionListener, Edit> maker;
  private final long start;

  private DpFault(
      Level level,
      int lane,
      boolean needsWholeLine,
      BiFunction<DpLink, InjectionListener, Edit> maker,
      long start) {
    this.level = level;
    this.lane = Require.inRange("a fault's lane", lane, 0, MAX_LANE);
    this.needsWholeLine = needsWholeLine;
    this.maker = maker;
    this.start = start;
  }

  private static DpFault inSymbols(
      int lane, boolean needsWholeLine, Function<SymbolEdits, Edit> edit) {
    return new DpFault(
        Level.PLAIN,
        lane,
        needsWholeLine,
        (link, listener) ->
            edit.apply(new SymbolEdits(link.lanes(), link.framing() == Framing.ENHANCED, listener)),
        0);
  }

  /** Sends a code group of the wrong running disparity, and carries on from there. */
  public static DpFault disparityError(int lane) {
    return new DpFault(
        Level.SYM10, lane, false, (link, listener) -> new DisparityError(lane, listener), 0);
  }

  /** Sends ten bits that are no code group in place of one. */
  public static DpFault illegalCode(int lane) {
    return new DpFault(
        Level.SYM10, lane, false, (link, listener) -> new IllegalCode(lane, listener), 0);
  }

  /** Sends BS in place of an SR, so that the scrambler runs on. */
  public static DpFault missingSr() {
    return inSymbols(0, false, edits -> edits::missingSr);
  }

  /** Flips the lowest bit of one field of an MSA. */
  public static DpFault corruptMsa(MsaField field) {
    return inSymbols(
        0, false, edits -> (held, at, origin) -> edits.corruptMsa(field, held, at, origin));
  }

  /** Flips the vertical blanking flag in a lane's first copy of a VB-ID. */
  public static DpFault corruptVbid(int lane) {
    return inSymbols(
        lane, false, edits -> (held, at, origin) -> edits.corruptVbid(lane, held, at, origin));
  }

  /**
   * Ends a picture line early, without the last {@code symbols} pixel symbols of each lane. The
   * next line is on time. A line that has no more than that many is left alone.
   */
  public static DpFault shortLine(int symbols) {
    Require.inRange("the symbols to leave out", symbols, 1, Integer.MAX_VALUE);
    return inSymbols(
        0, true, edits -> (held, at, origin) -> edits.shortLine(symbols, held, at, origin));
  }

  /** Returns the same fault, starting at this link clock and not at 0. */
  public DpFault withStart(long clock) {
    Require.inRange("a fault's first clock", clock, 0, Long.MAX_VALUE / CODE_BITS);
    return new DpFault(level, lane, needsWholeLine, maker, clock);
  }

  /** Returns where the fault acts: {@link Level#PLAIN} or {@link Level#SYM10}. */
  public Level level() {
    return level;
  }

  /**
   * Makes a stage that puts this fault into a stream of this link and timing.
   *
   * @throws IllegalArgumentException if the link lacks the fault's lane or cannot carry the timing
   */
  public WordSink stage(
      DpLink link, VideoTiming timing, InjectionListener listener, WordSink next) {
    Require.inRange("a fault's lane", lane, 0, link.lanes() - 1);
    int lineClocks =
        needsWholeLine ? link.transmitter(timing, KernelSet.PORTABLE).maxLineClocks() : 0;
    return new Editor(
        maker.apply(link, listener),
        level,
        link.lanes(),
        start,
        lineClocks + SymbolEdits.AHEAD_CLOCKS,
        next);
  }
}
