package dev.pixelwire.bench;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Link;
import dev.pixelwire.core.Polarity;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.LinkRate;
import dev.pixelwire.harness.panel.Panel;
import dev.pixelwire.harness.panel.Panels;
import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.Mapping;

/** A link with a timing: the two headline panels, and modes that differ from them in one thing. */
public enum Mode {
  LVDS("LVDS WUXGA"),
  LVDS_JEIDA("LVDS jeida-24"),
  LVDS_1_PORT("LVDS 1 port"),
  LVDS_10_BPC("LVDS 10 bpc"),
  LVDS_8K("LVDS 8K"),
  DP("DP QHD"),
  DP_2_LANES("DP 2 lanes"),
  DP_10_BPC("DP 10 bpc"),
  DP_8K("DP 8K");

  final String title;

  Mode(String title) {
    this.title = title;
  }

  /** Returns the mode that this one is compared with. */
  Mode headline() {
    return compareTo(DP) < 0 ? LVDS : DP;
  }

  Link link() {
    Link usual = panel().link();
    return switch (this) {
      case LVDS_JEIDA -> LvdsLink.of(Mapping.JEIDA_24, 2);
      case LVDS_1_PORT -> LvdsLink.of(Mapping.VESA_24, 1);
      case LVDS_10_BPC -> LvdsLink.of(Mapping.VESA_30, 2);
      case DP_2_LANES -> ((DpLink) usual).withLanes(2).withRate(LinkRate.HBR2);
      case DP_10_BPC -> ((DpLink) usual).withBpc(10);
      default -> usual;
    };
  }

  /** 8K keeps the panel's pixel clock, so that the link is as full as in the headline mode. */
  VideoTiming timing() {
    VideoTiming usual = panel().timing();
    return this == LVDS_8K || this == DP_8K
        ? new VideoTiming(
            usual.pixelClockHz(),
            new AxisTiming(7680, 48, 32, 80, Polarity.POSITIVE),
            new AxisTiming(4320, 3, 5, 115, Polarity.NEGATIVE))
        : usual;
  }

  long pixels() {
    VideoTiming timing = timing();
    return (long) timing.width() * timing.height();
  }

  /** Returns the bits of all lanes in one frame period. */
  double wireBits() {
    return link().bitRate(timing()).bitsPerSecond()
        * link().lanes(Level.BITS)
        / timing().refreshHz();
  }

  private Panel panel() {
    return Panels.named(headline() == LVDS ? "lm240wu8" : "lm270wq1");
  }
}
