package dev.pixelwire.core.spi;

import dev.pixelwire.core.Level;
import dev.pixelwire.core.Link;
import org.jspecify.annotations.Nullable;

/** Checks that both ends of both links make on what a caller hands them. */
public final class Streams {
  private Streams() {}

  /**
   * Checks that a buffer suits a link.
   *
   * @param earlier the level of the stream so far, or null at its start
   */
  public static void checkShape(Link link, @Nullable Level earlier, Level level, int lanes) {
    if (level != earlier) {
      if (earlier != null) {
        throw new IllegalArgumentException(
            "a stream keeps one level: it began as " + earlier.id() + ", not " + level.id());
      }
      if (!link.levels().contains(level)) {
        throw new IllegalArgumentException(link.id() + " has no level " + level.id());
      }
    }
    if (lanes != link.lanes(level)) {
      throw new IllegalArgumentException(
          "the link has %s lanes at level %s, not %s"
              .formatted(link.lanes(level), level.id(), lanes));
    }
  }
}
