package outside;

import dev.pixelwire.core.Link;
import dev.pixelwire.lvds.LvdsLink;
import dev.pixelwire.lvds.Mapping;

final class Chosen {
  static final Link LINK = LvdsLink.of(Mapping.VESA_24, 2);

  private Chosen() {}
}
