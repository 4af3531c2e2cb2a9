package dev.pixelwire.displayport;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Receiver;
import dev.pixelwire.core.VideoListener;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.WireBits;
import dev.pixelwire.displayport.kernel.DpKernels;
import java.util.Optional;

/** A DisplayPort sink's main link. It cannot decode yet. */
public final class DpReceiver implements Receiver {
  /** The most symbols by which lanes may differ, beyond the nominal skew. */
  public static final int DESKEW_DEPTH = 32;

  @SuppressWarnings("UnusedVariable")
  DpReceiver(DpLink link, VideoListener video, FindingListener findings, DpKernels kernels) {}

  @Override
  public void accept(LaneWords words) {
    throw new UnsupportedOperationException("the DisplayPort receiver cannot decode yet");
  }

  @Override
  public void accept(WireBits bits) {
    throw new UnsupportedOperationException("the DisplayPort receiver cannot decode yet");
  }

  @Override
  public void finish() {}

  @Override
  public Optional<VideoTiming> timing() {
    return Optional.empty();
  }
}
