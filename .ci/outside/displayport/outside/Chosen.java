package outside;

import dev.pixelwire.core.Link;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.LinkRate;

final class Chosen {
  static final Link LINK = DpLink.of(4, LinkRate.RBR);

  private Chosen() {}
}
