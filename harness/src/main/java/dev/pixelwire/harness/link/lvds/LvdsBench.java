package dev.pixelwire.harness.link.lvds;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.harness.diagnosis.ReceiverModel;
import dev.pixelwire.harness.hdl.Bench;
import dev.pixelwire.harness.hdl.Direction;
import dev.pixelwire.harness.hdl.LinkBench;
import dev.pixelwire.harness.hdl.VideoSide;
import dev.pixelwire.harness.link.lvds.diagnosis.LvdsReceiverModel;
import dev.pixelwire.harness.link.lvds.inspect.ControlBit;
import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.Mapping;
import dev.pixelwire.lvds.Signal;
import java.util.List;
import java.util.function.BiConsumer;

/** The constants and example designs of an LVDS bench. */
record LvdsBench(LvdsLink link) implements LinkBench {
  private static final long PORT_CLOCK_HZ = 75_000_000;

  @Override
  public boolean hasSymbols() {
    return false;
  }

  @Override
  public String wordClock() {
    return "pixel_clk";
  }

  @Override
  public List<String> examples(Direction direction, boolean transceiver) {
    String tables = link.bitTable().mapping().isPresent() ? "lvds_pkg" : "lvds_table_pkg";
    return direction == Direction.RX
        ? List.of(tables, "lvds_deserializer", "lvds_unmapper", "lvds_rx")
        : List.of(tables, "lvds_mapper", "serializer", "lvds_tx");
  }

  @Override
  public void declare(Bench bench, BiConsumer<String, Object> constant) {
    constant.accept("PORTS", link.ports());
    constant.accept("JEIDA", link.bitTable().name().startsWith("jeida"));
    constant.accept("MIRROR", link.dataMirror());
    if (link.bitTable().mapping().isEmpty()) {
      constant.accept("BIT_TABLE", pixelBits());
    }
    constant.accept("SEGMENTS", segments());
    if (bench.videoSide() instanceof VideoSide.FreeRunning) {
      constant.accept("DE_LANE", link.bitTable().laneOf(Signal.DE));
      constant.accept("DE_BIT", ControlBit.of(link, Signal.DE));
    }
  }

  @Override
  public int pixelsPerClock(Direction direction) {
    return link.ports();
  }

  @Override
  public ReceiverModel receiverModel(VideoTiming timing, Frame sent) {
    return new LvdsReceiverModel(link, timing, sent);
  }

  /** Returns 1 + the bit of {DE, HS, VS, R, G, B} in each bit of a port's words, from the top. */
  private byte[] pixelBits() {
    int lanes = link.bitTable().lanes();
    byte[] bits = new byte[lanes * Mapping.SLOTS];
    for (int i = 0; i < bits.length; i++) {
      Signal signal = link.signal(lanes - 1 - i / Mapping.SLOTS, i % Mapping.SLOTS);
      int control = List.of(Signal.VS, Signal.HS, Signal.DE).indexOf(signal);
      bits[i] = (byte) (1 + (control < 0 ? signal.pixelBit(link.bpc()) : 3 * link.bpc() + control));
    }
    return bits;
  }

  /** Returns into how many parts the ports cut a line. */
  private int segments() {
    return switch (link.portOrder()) {
      case ODD_EVEN -> 1;
      case LEFT_RIGHT -> link.ports();
      case SPLIT_ODD_EVEN -> Math.min(2, link.ports());
    };
  }

  @Override
  public long usualPixelClockHz() {
    return PORT_CLOCK_HZ * link.ports();
  }
}
