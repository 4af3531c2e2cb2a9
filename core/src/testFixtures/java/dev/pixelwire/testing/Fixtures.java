package dev.pixelwire.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pixelwire.core.AxisTiming;
import dev.pixelwire.core.Frame;
import dev.pixelwire.core.KernelSet;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Link;
import dev.pixelwire.core.Polarity;
import dev.pixelwire.core.Transmitter;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.WireBits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Whole streams in memory, and the plainest hex and PPM code, apart from the product's own. */
public final class Fixtures {
  /** The modeline {@code 25 64 70 78 88 24 26 29 33 +hsync -vsync}. */
  public static final VideoTiming TINY =
      new VideoTiming(
          25_000_000,
          new AxisTiming(64, 6, 8, 10, Polarity.POSITIVE),
          new AxisTiming(24, 2, 3, 4, Polarity.NEGATIVE));

  /** Mutation testing has no vectors. Any other run without them fails the allocation tests. */
  public static final List<KernelSet> KERNEL_SETS =
      Stream.of(KernelSet.PORTABLE, KernelSet.VECTOR).filter(KernelSet::isAvailable).toList();

  private Fixtures() {}

  /** Returns the stream of the frames, with its tail, as words. */
  public static LaneWords words(Link link, VideoTiming timing, Level level, List<Frame> frames) {
    Transmitter transmitter = link.transmitter(timing);
    LaneWords out = new LaneWords(level, link.lanes(level), clocks(transmitter, timing, frames));
    sendAll(transmitter, frames, () -> transmitter.nextLine(out));
    return out;
  }

  /** Returns the stream of the frames, with its tail, as serial bits. */
  public static WireBits bits(Link link, VideoTiming timing, List<Frame> frames) {
    Transmitter transmitter = link.transmitter(timing);
    int bits = clocks(transmitter, timing, frames) * link.wireLevel().wordBits();
    WireBits out = new WireBits(link.lanes(Level.BITS), bits);
    sendAll(transmitter, frames, () -> transmitter.nextLine(out));
    return out;
  }

  /** Starts each frame and then the tail, and calls {@code nextLine} until each is used up. */
  public static void sendAll(
      Transmitter transmitter, List<Frame> frames, BooleanSupplier nextLine) {
    for (int i = 0; i <= frames.size(); i++) {
      if (i < frames.size()) {
        transmitter.startFrame(frames.get(i));
      } else {
        transmitter.startTail();
      }
      boolean more = true;
      while (more) {
        more = nextLine.getAsBoolean();
      }
    }
  }

  private static int clocks(Transmitter transmitter, VideoTiming timing, List<Frame> frames) {
    return transmitter.maxLineClocks() * (timing.vertical().total() * frames.size() + 2);
  }

  /** Reads a clean hex stream, plain or gzipped. */
  public static LaneWords readHex(Path file, Level level) throws IOException {
    byte[] text;
    try (InputStream raw = Files.newInputStream(file)) {
      text = (file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw).readAllBytes();
    }
    int step = (level.wordBits() + 3) / 4 + 1;
    int lineBytes = new String(text, 0, Math.min(text.length, 200), US_ASCII).indexOf('\n') + 1;
    LaneWords words = new LaneWords(level, lineBytes / step, text.length / lineBytes);
    for (int at = 0; at < text.length; at += step) {
      int word = Integer.parseInt(new String(text, at, step - 1, US_ASCII), 16);
      words.set(at % lineBytes / step, at / lineBytes, word);
    }
    words.setLength(words.capacity());
    return words;
  }

  /** Writes a hex stream. */
  public static void writeHex(LaneWords words, Path file) throws IOException {
    int digits = (words.level().wordBits() + 3) / 4;
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int clock = 0; clock < words.length(); clock++) {
        for (int lane = 0; lane < words.lanes(); lane++) {
          out.write(Integer.toHexString(words.get(lane, clock) | 0x1000), 4 - digits, digits);
          out.write(lane == words.lanes() - 1 ? '\n' : ' ');
        }
      }
    }
  }

  /** Returns a frame as a binary PPM at its own depth. */
  public static byte[] ppm(Frame frame) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int max = (1 << frame.bpc()) - 1;
    out.writeBytes(
        ("P6\n" + frame.width() + " " + frame.height() + "\n" + max + "\n").getBytes(US_ASCII));
    for (int i = 0; i < frame.width() * frame.height() * 3; i++) {
      int pixel = frame.pixel(i / 3 % frame.width(), i / 3 / frame.width());
      int sample = (pixel >> ((2 - i % 3) * frame.bpc())) & max;
      if (max > 255) {
        out.write(sample >> 8);
      }
      out.write(sample);
    }
    return out.toByteArray();
  }
}
