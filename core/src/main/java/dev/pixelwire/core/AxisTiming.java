package dev.pixelwire.core;

import dev.pixelwire.core.internal.Require;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The timing of one direction, in pixels or in lines. Blanking comes first on the wire.
 *
 * <pre>
 * | front porch | sync | back porch | active |
 * </pre>
 *
 * @param active the size of the picture, 1 to {@link Frame#MAX_SIZE}
 * @param frontPorch blanking before the pulse; all of the blanking where no pulse was measured
 * @param sync the length of the pulse, or 0 for none
 * @param backPorch blanking after the pulse
 * @param polarity the level of the pulse; without a pulse, the opposite of the steady level
 */
public record AxisTiming(int active, int frontPorch, int sync, int backPorch, Polarity polarity) {
  /** The largest total: what DisplayPort's 16-bit attributes can state. */
  public static final int MAX_TOTAL = 65_535;

  /** Checks that no part is negative and that the total is at most {@link #MAX_TOTAL}. */
  public AxisTiming {
    Require.inRange("the active size", active, 1, Frame.MAX_SIZE);
    Require.inRange("the front porch", frontPorch, 0, MAX_TOTAL);
    Require.inRange("the sync width", sync, 0, MAX_TOTAL);
    Require.inRange("the back porch", backPorch, 0, MAX_TOTAL);
    Require.inRange("the total", active + frontPorch + sync + backPorch, 1, MAX_TOTAL);
  }

  /** Returns both porches and the sync pulse together. */
  public int blanking() {
    return frontPorch + sync + backPorch;
  }

  /** Returns blanking and picture together. */
  public int total() {
    return blanking() + active;
  }

  // Written out, since linking a record's own would slow a short run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AxisTiming that
        && active == that.active
        && frontPorch == that.frontPorch
        && sync == that.sync
        && backPorch == that.backPorch
        && polarity == that.polarity;
  }

  @Override
  public int hashCode() {
    return Objects.hash(active, frontPorch, sync, backPorch, polarity);
  }
}
