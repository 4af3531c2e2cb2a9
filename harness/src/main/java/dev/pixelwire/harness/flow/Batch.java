package dev.pixelwire.harness.flow;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.StreamSink;
import dev.pixelwire.core.WireBits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Kept copies of the next few chunks of a stream. Its buffers are used again. */
final class Batch implements StreamSink {
  /** Small enough to stay in one core's second-level cache. */
  private static final long ENOUGH_BYTES = 700_000;

  private static final int ENOUGH_CHUNKS = 64;

  private final List<Slot> slots = new ArrayList<>();
  private int used;
  private long bytes;

  /** Takes chunks until there are enough, and returns whether the source has more. */
  boolean fill(StreamSource source) {
    used = 0;
    bytes = 0;
    boolean more = true;
    for (int calls = 0; more && bytes < ENOUGH_BYTES && calls < ENOUGH_CHUNKS; calls++) {
      more = source.feed(this);
    }
    return more;
  }

  /** Hands the chunks to a sink, and returns false if it has had enough before their end. */
  boolean drain(StreamSink sink, BooleanSupplier enough) {
    for (int i = 0; i < used; i++) {
      if (enough.getAsBoolean()) {
        return false;
      }
      slots.get(i).sendTo(sink);
    }
    return !enough.getAsBoolean();
  }

  @Override
  public void accept(LaneWords words) {
    nextSlot().copy(words);
    bytes += (long) words.length() * words.lanes() * Short.BYTES;
  }

  @Override
  public void accept(WireBits bits) {
    nextSlot().copy(bits);
    bytes += (long) bits.length() * bits.lanes() / Byte.SIZE;
  }

  private Slot nextSlot() {
    if (used == slots.size()) {
      slots.add(new Slot());
    }
    return slots.get(used++);
  }

  @Override
  public void finish() {}
}
