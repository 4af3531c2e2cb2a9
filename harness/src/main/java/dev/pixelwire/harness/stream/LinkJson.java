package dev.pixelwire.harness.stream;

import dev.pixelwire.core.Link;
import dev.pixelwire.harness.io.Json;
import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.Mapping;
import dev.pixelwire.lvds.PortOrder;
import dev.pixelwire.lvds.SyncMode;

/** A link's settings as JSON, for manifests and for every command's {@code --json}. */
public final class LinkJson {
  private LinkJson() {}

  /** Returns {@code link}, {@code bpc}, {@code ports} or {@code lanes}, and all other settings. */
  public static Json of(Link link) {
    Json json = new Json().put("link", link.id()).put("bpc", link.bpc());
    if (link instanceof LvdsLink lvds) {
      json.put("mapping", lvds.mapping().id())
          .put("ports", lvds.ports())
          .put("port_order", lvds.portOrder().id())
          .put("data_mirror", lvds.dataMirror())
          .put("de_only", lvds.syncMode() == SyncMode.DE_ONLY);
    }
    return json;
  }

  static Link read(Fields fields) {
    fields.choice("link", new String[] {"lvds"}, id -> id);
    return readLvds(fields);
  }

  private static LvdsLink readLvds(Fields fields) {
    Mapping mapping = fields.choice("mapping", Mapping.values(), Mapping::id);
    if (fields.count("bpc") != mapping.bpc()) {
      throw fields.damage("bpc", "must be " + mapping.bpc() + " for " + mapping.id());
    }
    LvdsLink plain = fields.checked("ports", () -> LvdsLink.of(mapping, fields.count("ports")));
    PortOrder order = fields.choice("port_order", PortOrder.values(), PortOrder::id);
    return fields
        .checked("port_order", () -> plain.withPortOrder(order))
        .withDataMirror(fields.flag("data_mirror"))
        .withSyncMode(fields.flag("de_only") ? SyncMode.DE_ONLY : SyncMode.SYNC);
  }
}
