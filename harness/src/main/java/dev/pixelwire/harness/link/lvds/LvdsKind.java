package dev.pixelwire.harness.link.lvds;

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
import dev.pixelwire.harness.link.LinkKind;
import dev.pixelwire.harness.link.LinkSettings;
import dev.pixelwire.harness.link.lvds.diagnosis.LvdsPictureFaults;
import dev.pixelwire.harness.link.lvds.inspect.LvdsInspector;
import dev.pixelwire.harness.panel.spec.PanelSpec;
import dev.pixelwire.harness.power.PowerSequence;
import dev.pixelwire.harness.power.Role;
import dev.pixelwire.harness.run.LinkReader;
import dev.pixelwire.lvds.LvdsLink;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of the harness that are particular to 7:1 LVDS. */
public final class LvdsKind implements LinkKind {
  /** It has no state. */
  public static final LvdsKind INSTANCE = new LvdsKind();

  private LvdsKind() {}

  @Override
  public String id() {
    return "lvds";
  }

  @Override
  public String title() {
    return "LVDS";
  }

  @Override
  public PowerSequence powerSequence() {
    return new PowerSequence(
        List.of(Role.SUPPLY, Role.VALID, Role.BACKLIGHT),
        false,
        "Which events each interval spans is the usual reading of the datasheet's table,"
            + " not confirmed by its figure.");
  }

  @Override
  public PictureFaults pictureFaults(Link link) {
    return new LvdsPictureFaults((LvdsLink) link);
  }

  @Override
  public LinkReader reader() {
    return new LvdsReader();
  }

  @Override
  public LinkInspector inspector() {
    return new LvdsInspector();
  }

  @Override
  public LinkCheck check(LinkCheck.Setup setup) {
    return new LvdsCheck(setup);
  }

  @Override
  public List<String> limitNames() {
    return LvdsLimits.NAMES;
  }

  @Override
  public LinkSettings<?> settings() {
    return LvdsSettings.INSTANCE;
  }

  @Override
  public ChannelModel channel(
      ChannelRequest request, Units units, @Nullable PanelSpec panel, long seed) {
    return new LvdsChannel(request, units, panel, seed);
  }

  @Override
  public LinkBench bench(Link link) {
    return new LvdsBench((LvdsLink) link);
  }

  @Override
  public LinkRows rows() {
    return new LvdsRows();
  }

  @Override
  public LinkWaveforms waveforms() {
    return new LvdsWaveforms();
  }
}
