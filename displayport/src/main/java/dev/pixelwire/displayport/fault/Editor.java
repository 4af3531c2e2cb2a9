package dev.pixelwire.displayport.fault;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.WordSink;

/**
 * Holds some of a stream back, and offers each clock from a start on to an edit until it is made.
 */
final class Editor implements WordSink {
  private static final int STEP_CLOCKS = 4096;

  /** A change that waits for its symbol. */
  @FunctionalInterface
  interface Edit {
    /**
     * Makes the change if it belongs at index {@code at}, and says whether it did.
     *
     * @param origin the stream's clock at index 0
     */
    boolean tryAt(LaneWords held, int at, long origin);

    /** Sees each chunk as it leaves. The clocks from {@code from} on come after the change. */
    default void follow(LaneWords held, int from) {}
  }

  private final Edit edit;
  private final long start;
  private final int aheadClocks;
  private final WordSink next;
  private LaneWords held;
  private LaneWords spare;
  private long origin;
  private boolean made;

  Editor(Edit edit, Level level, int lanes, long start, int aheadClocks, WordSink next) {
    this.edit = edit;
    this.start = start;
    this.aheadClocks = aheadClocks;
    this.next = next;
    this.held = new LaneWords(level, lanes, STEP_CLOCKS + 2 * aheadClocks);
    this.spare = new LaneWords(level, lanes, held.capacity());
  }

  @Override
  public void accept(LaneWords words) {
    for (int at = 0; at < words.length(); ) {
      int count = Math.min(words.length() - at, held.capacity() - held.length());
      held.append(words, at, count);
      at += count;
      if (held.length() == held.capacity()) {
        send(held.length() - aheadClocks);
      }
    }
  }

  @Override
  public void finish() {
    send(held.length());
    next.finish();
  }

  private void send(int count) {
    int at = made ? 0 : (int) Math.max(0, Math.min(count, start - origin));
    while (!made && at < count) {
      made = edit.tryAt(held, at++, origin);
    }
    spare.clear();
    spare.append(held, count, held.length() - count);
    held.setLength(count);
    edit.follow(held, at);
    next.accept(held);
    origin += count;
    LaneWords sent = held;
    held = spare;
    spare = sent;
  }
}
