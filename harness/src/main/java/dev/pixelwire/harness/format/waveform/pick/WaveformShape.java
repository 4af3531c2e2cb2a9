package dev.pixelwire.harness.format.waveform.pick;

import dev.pixelwire.core.Level;
import dev.pixelwire.core.Link;
import dev.pixelwire.harness.io.Names;
import dev.pixelwire.harness.link.LinkKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a link lies in a waveform.
 *
 * @param ports the groups of lanes that each have a clock lane; 0 if the link has none
 * @param lanes the data lanes of all ports
 * @param level {@link Level#BITS} for serial lanes, and otherwise that of a parallel bus
 * @param symbolsPerWord link clocks in each word of a parallel bus
 */
public record WaveformShape(LinkKind kind, int ports, int lanes, Level level, int symbolsPerWord) {
  private static final List<Integer> ONE_TWO_FOUR = List.of(1, 2, 4);

  private static WaveformShape of(Link link, Level level, int symbols) {
    int lanes = link.lanes(link.wireLevel());
    return new WaveformShape(
        LinkKind.of(link), link.lanes(Level.BITS) - lanes, lanes, level, symbols);
  }

  /** Returns the shapes that a link may have, the likeliest first. */
  static List<WaveformShape> of(Link link, @Nullable Level level) {
    List<WaveformShape> shapes = new ArrayList<>();
    Level words = level == null ? link.wireLevel() : level;
    if (level != Level.BITS) {
      ONE_TWO_FOUR.forEach(symbols -> shapes.add(of(link, words, symbols)));
    }
    if (level == null || level == Level.BITS || level == link.wireLevel()) {
      shapes.add(level == null ? 0 : shapes.size(), of(link, Level.BITS, 1));
    }
    return shapes;
  }

  /** Returns the shapes of all links, the likeliest first. */
  static List<WaveformShape> all() {
    List<Link> links =
        LinkKind.all().stream().flatMap(kind -> kind.waveforms().laneCounts().stream()).toList();
    List<WaveformShape> shapes = new ArrayList<>();
    links.forEach(link -> shapes.add(of(link, Level.BITS, 1)));
    for (Level level : links.stream().flatMap(link -> link.levels().stream()).distinct().toList()) {
      for (int symbols : level == Level.BITS ? List.<Integer>of() : ONE_TWO_FOUR) {
        links.stream()
            .filter(link -> link.levels().contains(level))
            .forEach(link -> shapes.add(of(link, level, symbols)));
      }
    }
    return shapes;
  }

  /** Returns whether the link sends its clock beside the data, and not in a line code. */
  boolean hasClockLanes() {
    return ports > 0;
  }

  /** Returns whether each lane is one wire. */
  public boolean isSerial() {
    return level == Level.BITS;
  }

  /** Returns the bits of one lane's word. */
  int wordBits() {
    return level.wordBits() * symbolsPerWord;
  }

  @Override
  public String toString() {
    String count =
        Names.count(lanes, (isSerial() ? "serial " : "parallel ") + kind.title() + " lane");
    return isSerial() ? count : count + " of " + wordBits() + " bits";
  }

  // Written out, since linking a record's own would slow a short run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WaveformShape that
        && kind.equals(that.kind)
        && ports == that.ports
        && lanes == that.lanes
        && level == that.level
        && symbolsPerWord == that.symbolsPerWord;
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, ports, lanes, level, symbolsPerWord);
  }
}
