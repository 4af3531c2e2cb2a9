package dev.pixelwire.bench;

import dev.pixelwire.core.KernelSet;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The links at work on a frame of noise with its blanking. */
public class FrameBenchmark extends PerFrame {
  /** A link and a kernel set. */
  @State(Scope.Thread)
  public abstract static class Ends {
    @Param({"LVDS", "DP"})
    public Mode mode = Mode.LVDS;

    @Param({"PORTABLE", "VECTOR"})
    public KernelSet kernels = KernelSet.PORTABLE;

    Loop loop;

    /** Makes the link and runs it until its kernels are compiled. */
    @Setup
    public void start() {
      loop = new Loop(mode.link(), mode.timing(), kernels);
      Allocated.warmUp(this::warmUpFrame);
    }

    abstract void warmUpFrame();
  }

  /** A link of which only the transmitter runs. */
  public static class Sending extends Ends {
    @Override
    void warmUpFrame() {
      loop.transmit();
    }
  }

  /** A link of which both ends run. */
  public static class Looping extends Ends {
    @Override
    void warmUpFrame() {
      loop.roundTrip();
    }

    /** Fails the benchmark unless the picture came back. */
    @TearDown
    public void check() {
      loop.roundTrip(); // The last line of a frame ends only with the start of the next.
      loop.checkPicture();
    }
  }

  /** A link whose next frame is on the wire. */
  public static class Receiving extends Looping {
    /** Transmits, off the clock. A DisplayPort frame cannot be looped: its scrambler runs on. */
    @Setup(Level.Invocation)
    public void nextFrame() {
      loop.transmit();
    }
  }

  /** As many bytes as one frame has on the wire. */
  @State(Scope.Thread)
  public static class Bytes {
    @Param({"LVDS", "DP"})
    public Mode mode = Mode.LVDS;

    byte[] source;
    byte[] target;

    /** Makes the arrays. */
    @Setup
    public void start() {
      source = new byte[(int) (mode.wireBits() / Byte.SIZE)];
      target = new byte[source.length];
    }
  }

  /** The baseline: what it costs just to move a frame of wire bytes. */
  @Benchmark
  public byte[] copy(Bytes bytes, Allocated allocated) {
    allocated.begin();
    System.arraycopy(bytes.source, 0, bytes.target, 0, bytes.source.length);
    allocated.end();
    return bytes.target;
  }

  /** From a picture in memory to serial bits in memory. */
  @Benchmark
  public int transmit(Sending link, Allocated allocated) {
    allocated.begin();
    int bitTimes = link.loop.transmit();
    allocated.end();
    return bitTimes;
  }

  /** From serial bits in memory to a picture in memory, with every check on. */
  @Benchmark
  public void receive(Receiving link, Allocated allocated) {
    allocated.begin();
    link.loop.receive();
    allocated.end();
  }

  /** From picture to picture, through serial bits that stay in cache. */
  @Benchmark
  public void roundTrip(Looping link, Allocated allocated) {
    allocated.begin();
    link.loop.roundTrip();
    allocated.end();
  }
}
