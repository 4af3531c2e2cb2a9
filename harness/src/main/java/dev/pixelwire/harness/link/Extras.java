package dev.pixelwire.harness.link;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a caller wants sent beside the pictures.
 *
 * @param audio the name of a WAV file
 * @param packets each as {@code HEADER:PAYLOAD[@FRAME]}, in hex
 * @param extraLines the blank lines added to each frame, in a cycle
 */
public record Extras(@Nullable String audio, List<String> packets, List<Integer> extraLines) {
  public static final Extras NONE = new Extras(null, List.of(), List.of());

  /** Copies the lists. */
  public Extras {
    packets = List.copyOf(packets);
    extraLines = List.copyOf(extraLines);
  }

  /** Returns whether nothing is wanted. */
  public boolean isEmpty() {
    return audio == null && packets.isEmpty() && extraLines.isEmpty();
  }
}
