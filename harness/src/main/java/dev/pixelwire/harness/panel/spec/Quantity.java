package dev.pixelwire.harness.panel.spec;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.harness.io.Fields;
import java.util.List;

/** The figures of a timing that a panel may limit. Horizontal ones count pixels, never clocks. */
public enum Quantity {
  PIXEL_CLOCK(Unit.MEGAHERTZ),
  LINE_RATE(Unit.KILOHERTZ),
  REFRESH(Unit.HERTZ),
  H_ACTIVE(Unit.COUNT),
  H_FRONT_PORCH(Unit.COUNT),
  H_SYNC(Unit.COUNT),
  H_BACK_PORCH(Unit.COUNT),
  H_BLANKING(Unit.COUNT),
  H_TOTAL(Unit.COUNT),
  V_ACTIVE(Unit.COUNT),
  V_FRONT_PORCH(Unit.COUNT),
  V_SYNC(Unit.COUNT),
  V_BACK_PORCH(Unit.COUNT),
  V_BLANKING(Unit.COUNT),
  V_TOTAL(Unit.COUNT);

  /** The quantities of one direction, and the letter that their names start with. */
  public record Axis(
      String letter,
      Quantity active,
      Quantity front,
      Quantity sync,
      Quantity back,
      Quantity blanking,
      Quantity total) {
    /** In pixels. */
    public static final Axis HORIZONTAL =
        new Axis("h", H_ACTIVE, H_FRONT_PORCH, H_SYNC, H_BACK_PORCH, H_BLANKING, H_TOTAL);

    /** In lines. */
    public static final Axis VERTICAL =
        new Axis("v", V_ACTIVE, V_FRONT_PORCH, V_SYNC, V_BACK_PORCH, V_BLANKING, V_TOTAL);

    /** Horizontal, then vertical. */
    public static final List<Axis> BOTH = List.of(HORIZONTAL, VERTICAL);

    /** Returns all six. */
    public List<Quantity> all() {
      return List.of(active, front, sync, back, blanking, total);
    }

    /** Returns the three that make up the blanking. */
    public List<Quantity> parts() {
      return List.of(front, sync, back);
    }

    /** Returns this direction of a timing. */
    public AxisTiming of(VideoTiming timing) {
      return isVertical() ? timing.vertical() : timing.horizontal();
    }

    /** Returns whether it counts lines. */
    public boolean isVertical() {
      return active == V_ACTIVE;
    }
  }

  private final Unit unit;

  Quantity(Unit unit) {
    this.unit = unit;
  }

  /** Returns the stable name, as in {@code h-front-porch}. It is the key in a panel file too. */
  public String id() {
    return Fields.id(this);
  }

  /** Returns the unit of {@link #of}. */
  public Unit unit() {
    return unit;
  }

  /** Returns whether this depends on the blanking between two frames. */
  public boolean needsVerticalBlanking() {
    return this == REFRESH || (this != V_ACTIVE && Axis.VERTICAL.all().contains(this));
  }

  /** Returns whether a timing has this figure: rates take a clock, and porches a sync pulse. */
  public boolean isShownBy(VideoTiming timing) {
    return unit == Unit.COUNT
        ? Axis.BOTH.stream()
            .noneMatch(axis -> axis.parts().contains(this) && axis.of(timing).sync() == 0)
        : timing.pixelClockHz() != VideoTiming.UNKNOWN_CLOCK;
  }

  /** Returns this figure of a timing. */
  public double of(VideoTiming timing) {
    AxisTiming axis = name().startsWith("H_") ? timing.horizontal() : timing.vertical();
    return switch (this) {
      case PIXEL_CLOCK -> timing.pixelClockHz() / 1e6;
      case LINE_RATE -> timing.pixelClockHz() / 1e3 / timing.horizontal().total();
      case REFRESH -> timing.refreshHz();
      case H_ACTIVE, V_ACTIVE -> axis.active();
      case H_FRONT_PORCH, V_FRONT_PORCH -> axis.frontPorch();
      case H_SYNC, V_SYNC -> axis.sync();
      case H_BACK_PORCH, V_BACK_PORCH -> axis.backPorch();
      case H_BLANKING, V_BLANKING -> axis.blanking();
      case H_TOTAL, V_TOTAL -> axis.total();
    };
  }
}
