package dev.pixelwire.harness.link;

import dev.pixelwire.core.Link;
import dev.pixelwire.harness.channel.ChannelModel;
import dev.pixelwire.harness.channel.ChannelRequest;
import dev.pixelwire.harness.channel.Units;
import dev.pixelwire.harness.check.LinkCheck;
import dev.pixelwire.harness.diagnosis.PictureFaults;
import dev.pixelwire.harness.format.rows.LinkRows;
import dev.pixelwire.harness.format.waveform.sample.LinkWaveforms;
import dev.pixelwire.harness.hdl.LinkBench;
import dev.pixelwire.harness.inspect.LinkInspector;
import dev.pixelwire.harness.io.BadInputException;
import dev.pixelwire.harness.io.Io;
import dev.pixelwire.harness.link.dp.DpKind;
import dev.pixelwire.harness.link.lvds.LvdsKind;
import dev.pixelwire.harness.panel.spec.PanelSpec;
import dev.pixelwire.harness.power.PowerSequence;
import dev.pixelwire.harness.run.LinkExtras;
import dev.pixelwire.harness.run.LinkReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that differs between the links, as one narrow interface for each subject. Shared code asks
 * {@code LinkKind.of(link)} for the part that it needs, and never tests which link it has.
 */
public interface LinkKind {
  /** Returns every kind of link. A new one is added here. */
  static List<LinkKind> all() {
    return List.of(LvdsKind.INSTANCE, DpKind.INSTANCE);
  }

  /** Returns the kind of a link. */
  static LinkKind of(Link link) {
    for (LinkKind kind : all()) {
      if (kind.id().equals(link.id())) {
        return kind;
      }
    }
    throw new IllegalArgumentException("unknown kind of link: " + link.id());
  }

  /** Returns the name that {@code --link} and files use, as {@link Link#id} does. */
  String id();

  /** Returns the name for messages. */
  String title();

  /** Returns the table of settings. */
  LinkSettings<?> settings();

  /** Returns a monitor of the sideband. That of a link without one reports nothing. */
  default LockMonitor lockMonitor(LockMonitor.Listener listener) {
    return (femtos, high) -> {};
  }

  /** Reads and checks what is to be sent, or expected, beside the pictures. */
  default LinkExtras extras(Io io, Extras asked) {
    if (!asked.isEmpty()) {
      throw new BadInputException(
          "audio, packets and extra lines are for DisplayPort, but the link is " + title());
    }
    return LinkExtras.NONE;
  }

  /** Returns how its panels are powered up. */
  PowerSequence powerSequence();

  /** Returns this link's part in a diagnosis that has no stream. */
  default PictureFaults pictureFaults(Link link) {
    return PictureFaults.ofPixelLanes(link);
  }

  /** Returns what opens a stream of this link. */
  LinkReader reader();

  /** Returns what identifies and inspects a stream of this link. */
  LinkInspector inspector();

  /** Starts its part of a check. */
  LinkCheck check(LinkCheck.Setup setup);

  /**
   * Returns the names that {@code --allow} takes for the limits and checks of {@link LinkCheck}.
   */
  default List<String> limitNames() {
    return List.of();
  }

  /** Reads the options that move edges, and returns this link's part of a channel. */
  ChannelModel channel(ChannelRequest request, Units units, @Nullable PanelSpec panel, long seed);

  /** Returns the part of a testbench that depends on a link of this kind. */
  LinkBench bench(Link link);

  /** Returns its part in hex, mem and bin files and in listings. */
  LinkRows rows();

  /** Returns its part in VCD and CSV files. */
  LinkWaveforms waveforms();
}
