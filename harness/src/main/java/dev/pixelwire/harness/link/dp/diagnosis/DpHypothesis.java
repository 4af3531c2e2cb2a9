package dev.pixelwire.harness.link.dp.diagnosis;

import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.Frame;
import dev.pixelwire.core.FrameExtent;
import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.VideoLine;
import dev.pixelwire.core.VideoListener;
import dev.pixelwire.core.WordSink;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.harness.diagnosis.Cause;
import dev.pixelwire.harness.diagnosis.Hypothesis;
import dev.pixelwire.harness.diagnosis.Hypothesis.Carriers;
import dev.pixelwire.harness.diagnosis.Hypothesis.Decoded;
import dev.pixelwire.harness.diagnosis.Sample;
import dev.pixelwire.harness.format.image.PictureShape;
import dev.pixelwire.harness.report.FindingLog;
import dev.pixelwire.harness.run.BothListeners;
import dev.pixelwire.harness.run.FrameGrabber;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Up to two DisplayPort mistakes, tried by decoding the sample with them undone. */
final class DpHypothesis implements Hypothesis {
  private static final int BLOCK_CLOCKS = 2048;

  /** Several of the longest lines, by which a right guess may lock later. */
  private static final int LOCK_CLOCKS = 1 << 16;

  /** Notes whether a picture line has come. */
  private static final class FirstLine implements VideoListener {
    boolean seen;

    @Override
    public void onLine(VideoLine line) {
      seen = true;
    }

    @Override
    public void onFrameEnd(int height, FrameExtent extent) {}
  }

  /** What all the guesses for one stream share. */
  static final class Context {
    final DpLink link;
    final Sample sample;

    /** Under the wrong one the receiver may never lock, and so be followed to the sample's end. */
    final DpBitOrder bitOrder;

    /**
     * Whether the start of the stream, as it stands, has an error. Known once that has been tried.
     */
    boolean breaksRules;

    /** Bounds the search on a large stream in which wrong guesses are slow to show. */
    long wordsLeft = 1_500_000_000L;

    /** A right guess shows a frame about as soon as the stream as it stands, if that shows one. */
    long lastClock = Long.MAX_VALUE;

    /**
     * The same for its first line, if the stream as it stands keeps the rules. A guess under which
     * the receiver never locks breaks none, and would otherwise be followed for two frames.
     */
    long lastLineClock = Long.MAX_VALUE;

    /** The mistakes that gave no frame. They give none for another shape either. */
    final Set<List<DpMistake>> failed = new HashSet<>();

    Context(DpLink link, Sample sample) {
      this.link = link;
      this.sample = sample;
      this.bitOrder = new DpBitOrder(sample.words());
    }
  }

  private final Context context;
  private final List<DpMistake> mistakes;
  private final DpLink link;
  private final DpRewiring rewiring;
  private final @Nullable PictureShape shape;

  /** With no shape it serves only to find one. */
  DpHypothesis(Context context, List<DpMistake> mistakes, @Nullable PictureShape shape) {
    this.shape = shape;
    this.context = context;
    this.mistakes = mistakes;
    DpLink sent = context.link;
    DpRewiring wired = DpRewiring.inOrder(sent.lanes(), 0);
    for (DpMistake mistake : mistakes) {
      sent = mistake.relink().apply(sent);
      wired = wired.and(mistake.rewiring());
    }
    this.link = sent;
    this.rewiring = wired;
  }

  @Override
  public List<Cause> causes() {
    return mistakes.stream().map(DpMistake::cause).toList();
  }

  /** Returns the shape of the first whole frame with the mistakes undone, or null. */
  @Nullable PictureShape shape() {
    Frame frame = firstFrame();
    return frame == null ? null : PictureShape.of(frame);
  }

  @Override
  public @Nullable Decoded decode() {
    Frame frame = firstFrame();
    return frame == null || shape == null || !PictureShape.of(frame).sameLayout(shape)
        ? null
        : new Decoded(
            frame.height(),
            frame::pixel,
            context.breaksRules && mistakes.isEmpty() ? Decoded.BROKEN_PROTOCOL : 0);
  }

  @Override
  public boolean isShownByProtocol() {
    return context.breaksRules && !mistakes.isEmpty();
  }

  @Override
  public WordSink receiver(VideoListener video, FindingListener findings) {
    return rewiring.undo(link.receiver(video, findings, KernelSet.PORTABLE));
  }

  @Override
  public Carriers carriers() {
    return new Carriers("lane", link.lanes(), link.lanes(), x -> x % link.lanes());
  }

  /** A guess must mend the protocol as well. The stream as it stands is taken with any findings. */
  private @Nullable Frame firstFrame() {
    if (context.failed.contains(mistakes)
        || (!mistakes.isEmpty() && context.bitOrder.rulesOut(rewiring))) {
      return null;
    }
    Frame[] found = new Frame[1];
    FindingLog findings = new FindingLog();
    FrameGrabber grabber =
        new FrameGrabber(
            (number, frame, extent) -> {
              if (extent == FrameExtent.WHOLE && found[0] == null) {
                found[0] = FrameGrabber.copyOf(frame);
              }
            });

    FirstLine line = new FirstLine();
    WordSink undo = receiver(new BothListeners(grabber, line), findings);
    LaneWords words = context.sample.words();
    LaneWords block = new LaneWords(words.level(), words.lanes(), BLOCK_CLOCKS);
    int from = 0;
    int lineFrom = 0;
    for (;
        from < words.length()
            && from <= context.lastClock
            && (line.seen || from <= context.lastLineClock)
            && found[0] == null
            && (mistakes.isEmpty() || !findings.fails())
            && context.wordsLeft > 0;
        from += BLOCK_CLOCKS) {
      block.clear();
      block.append(words, from, Math.min(BLOCK_CLOCKS, words.length() - from));
      lineFrom = line.seen ? lineFrom : from;
      undo.accept(block);
      context.wordsLeft -= (long) BLOCK_CLOCKS * words.lanes();
    }
    if (from >= words.length()) {
      undo.finish();
    }
    if (mistakes.isEmpty() && found[0] != null) {
      context.lastClock = 2L * from;
      context.lastLineClock = findings.fails() ? Long.MAX_VALUE : 2L * lineFrom + LOCK_CLOCKS;
    }
    context.breaksRules |= mistakes.isEmpty() && findings.fails();
    if (found[0] == null || (!mistakes.isEmpty() && findings.fails())) {
      context.failed.add(mistakes);
      return null;
    }
    return found[0];
  }
}
