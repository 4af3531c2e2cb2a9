package dev.pixelwire.harness.outcome;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.Frame;
import dev.pixelwire.core.FrameExtent;
import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.VideoLine;
import dev.pixelwire.core.VideoListener;
import dev.pixelwire.harness.capture.Capture;
import dev.pixelwire.harness.capture.FrameGrabber;
import dev.pixelwire.harness.capture.PictureShape;
import dev.pixelwire.harness.check.ExpectedPictures;
import dev.pixelwire.harness.check.FrameJudge;
import dev.pixelwire.harness.check.PictureSequence;
import org.jspecify.annotations.Nullable;

/** One frame of a capture, read again, beside the picture that it was held against. */
final class FramePair implements VideoListener {
  /** Without a frame to look for, the first whole one comes among so many or not at all. */
  private static final int MAX_FRAMES = 4;

  private final long wanted;
  private final @Nullable PictureShape shape;
  private final @Nullable ExpectedPictures pictures;
  private final @Nullable PictureSequence sequence;
  private final FrameJudge judge;
  private final FrameGrabber grabber = new FrameGrabber(this::onFrame);
  private @Nullable Frame actual;
  private long number;
  private long pictureNumber;
  private boolean done;

  private FramePair(
      @Nullable PictureShape shape, @Nullable ExpectedPictures pictures, long wanted) {
    this.wanted = wanted;
    this.shape = shape;
    this.pictures = pictures;
    this.sequence = pictures == null || shape == null ? null : pictures.sequence(shape);
    this.judge = new FrameJudge(shape, sequence);
  }

  /** Finds frame {@code wanted}, or with -1 the first whole one, or failing that the tallest. */
  static FramePair find(
      Capture capture,
      @Nullable PictureShape shape,
      @Nullable ExpectedPictures pictures,
      long wanted) {
    FramePair pair = new FramePair(shape, pictures, wanted);
    capture.play(
        capture.link().receiver(pair, FindingListener.IGNORE, KernelSet.PORTABLE), () -> pair.done);
    return pair;
  }

  @Override
  public void onLine(VideoLine line) {
    judge.onLine(line);
    grabber.onLine(line);
  }

  @Override
  public void onFrameEnd(int height, FrameExtent extent) {
    judge.onFrameEnd(height, extent);
    grabber.onFrameEnd(height, extent);
  }

  private void onFrame(long frame, Frame picture, FrameExtent extent) {
    if (done) {
      return;
    }
    boolean found = wanted >= 0 ? frame == wanted : judge.wholeFrames() > 0;
    if (found || (wanted < 0 && (actual == null || picture.height() > actual.height()))) {
      actual = FrameGrabber.copyOf(picture);
      number = frame;
      pictureNumber = sequence == null ? 0 : Math.max(0, sequence.current());
    }
    done = found || (wanted < 0 && frame >= MAX_FRAMES);
  }

  long number() {
    return number;
  }

  @Nullable Frame actual() {
    return actual;
  }

  @Nullable Frame expected() {
    return pictures == null || shape == null ? null : pictures.frame(pictureNumber, shape);
  }
}
