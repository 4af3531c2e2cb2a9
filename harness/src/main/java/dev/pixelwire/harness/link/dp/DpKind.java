package dev.pixelwire.harness.link.dp;

import dev.pixelwire.core.Link;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.harness.channel.ChannelModel;
import dev.pixelwire.harness.channel.ChannelRequest;
import dev.pixelwire.harness.channel.Units;
import dev.pixelwire.harness.check.LinkCheck;
import dev.pixelwire.harness.format.rows.LinkRows;
import dev.pixelwire.harness.format.waveform.sample.LinkWaveforms;
import dev.pixelwire.harness.hdl.LinkBench;
import dev.pixelwire.harness.inspect.LinkInspector;
import dev.pixelwire.harness.io.Io;
import dev.pixelwire.harness.link.Extras;
import dev.pixelwire.harness.link.LinkKind;
import dev.pixelwire.harness.link.LinkSettings;
import dev.pixelwire.harness.link.LockMonitor;
import dev.pixelwire.harness.link.dp.inspect.DpInspector;
import dev.pixelwire.harness.link.dp.sideband.AuxCapture;
import dev.pixelwire.harness.link.dp.sideband.MainLinkCheck;
import dev.pixelwire.harness.panel.spec.PanelSpec;
import dev.pixelwire.harness.power.PowerSequence;
import dev.pixelwire.harness.power.Role;
import dev.pixelwire.harness.run.LinkExtras;
import dev.pixelwire.harness.run.LinkReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of the harness that are particular to DisplayPort. */
public final class DpKind implements LinkKind {
  /** It has no state. */
  public static final DpKind INSTANCE = new DpKind();

  private DpKind() {}

  @Override
  public String id() {
    return "dp";
  }

  @Override
  public String title() {
    return "DisplayPort";
  }

  @Override
  public List<String> limitNames() {
    return MainLinkCheck.RULES;
  }

  @Override
  public LockMonitor lockMonitor(LockMonitor.Listener listener) {
    return AuxCapture.lockMonitor(listener);
  }

  @Override
  public PowerSequence powerSequence() {
    // It is the sink that says when its video is valid.
    return new PowerSequence(
        List.of(Role.SUPPLY, Role.HPD, Role.LOCK, Role.VIDEO_ON, Role.BACKLIGHT),
        true,
        "Only the order at power-on is certain: the datasheet's other times are not confirmed"
            + " by its figures.");
  }

  @Override
  public LinkExtras extras(Io io, Extras asked) {
    return asked.isEmpty() ? LinkExtras.NONE : new DpExtras(io, asked);
  }

  @Override
  public LinkReader reader() {
    return new DpReader();
  }

  @Override
  public LinkInspector inspector() {
    return new DpInspector();
  }

  @Override
  public LinkCheck check(LinkCheck.Setup setup) {
    return new DpCheck(setup);
  }

  @Override
  public LinkSettings<?> settings() {
    return DpSettings.INSTANCE;
  }

  @Override
  public ChannelModel channel(
      ChannelRequest request, Units units, @Nullable PanelSpec panel, long seed) {
    return new DpChannel(request, units);
  }

  @Override
  public LinkBench bench(Link link) {
    return new DpBench((DpLink) link);
  }

  @Override
  public LinkRows rows() {
    return new DpRows();
  }

  @Override
  public LinkWaveforms waveforms() {
    return new DpWaveforms();
  }
}
