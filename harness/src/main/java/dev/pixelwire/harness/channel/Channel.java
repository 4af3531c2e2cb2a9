package dev.pixelwire.harness.channel;

import dev.pixelwire.core.BitRate;
import dev.pixelwire.core.EdgeTimes;
import dev.pixelwire.core.FindingListener;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.Link;
import dev.pixelwire.core.StreamSink;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.core.internal.SplitMix;
import dev.pixelwire.harness.io.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What lies between a transmitter and whatever takes its stream: the plan, checked against a link
 * and a timing. Immutable; each stream gets a {@link ChannelRun} of its own.
 *
 * <pre>
 * protocol faults -> wire faults -> slips -> skew and jitter -> sampler -> words
 *  (DisplayPort)                          |-> timed: bits, with edge times beside them
 * </pre>
 */
public final class Channel {
  /** The most faults in one run. Each is a stage, which the whole stream goes through. */
  private static final int MAX_FAULTS = 100;

  /**
   * Keeps the channel's random choices apart from those of the noise picture with the same seed.
   */
  private static final long SEED_SALT = 0x6368616e6e656cL;

  final ChannelRequest request;
  final Places places;
  final List<Fault> faults = new ArrayList<>();

  /** Whether the stream opens with frame 0, so that a clock tells its frame and line. */
  final boolean opensWithVideo;

  private final Units units;
  private final Optional<Sampling> sampling;
  private final double[] delaysPicos;

  /** Reads and checks a request. {@code tolerance} is the panel's, which the request overrides. */
  public Channel(
      ChannelRequest request, Link link, VideoTiming timing, Tolerance tolerance, long seed) {
    this.request = request;
    this.units = new Units(link, timing);
    this.places = new Places(link, timing);
    this.opensWithVideo = true;
    WireTimes times = new WireTimes(request, units);
    if (link.wireLevel() == Level.WORDS) {
      Sampling lvds =
          new Sampling(
              times.timedWire(SplitMix.at(seed ^ SEED_SALT, 0)),
              tolerance.overriddenBy(request, units));
      this.sampling = Optional.of(lvds);
      this.delaysPicos = new double[link.lanes(Level.BITS)];
      Arrays.setAll(delaysPicos, lvds.wire()::delayPicos);
    } else if (request.needsLvds()) {
      throw new BadInputException(
          "jitter, spread, port skew, setup and hold are for LVDS: on DisplayPort each lane recovers"
              + " its own clock, so use --skew for lane delays and --fault ber:RATE for a poor eye");
    } else {
      this.sampling = Optional.empty();
      this.delaysPicos = times.laneDelaysPicos();
    }
    if (request.faults().size() > MAX_FAULTS) {
      throw new BadInputException("at most " + MAX_FAULTS + " faults fit in one run");
    }
    for (String text : request.faults()) {
      faults.add(
          FaultParser.parse(
              text, units, places, SplitMix.at(seed ^ SEED_SALT, faults.size() + 1L)));
    }
  }

  private Channel(Channel whole, boolean lasting) {
    this.request = lasting ? whole.request : ChannelRequest.ofFaults(whole.request.faults());
    this.places = whole.places;
    this.opensWithVideo = !lasting;
    this.units = whole.units;
    this.sampling = whole.sampling;
    this.delaysPicos = lasting ? whole.delaysPicos : new double[whole.delaysPicos.length];
    whole.faults.stream()
        .filter(fault -> lasting == (fault instanceof Fault.OnWire onWire && onWire.lasting()))
        .forEach(faults::add);
  }

  /**
   * Returns the part that belongs to the cable: skew, and the faults with no place and no end. Its
   * stream opens with training, so its reports give clocks and no frames or lines.
   */
  public Channel lasting() {
    return new Channel(this, true);
  }

  /** Returns the rest: the faults that have a place in the video, or an end. */
  public Channel placed() {
    return new Channel(this, false);
  }

  /** Returns the link and timing that this was planned for. */
  public Units units() {
    return units;
  }

  /** Returns whether nothing was asked for, so that the channel can be left out of the path. */
  public boolean isClean() {
    return faults.isEmpty() && !hasTiming();
  }

  /** Returns whether there is skew, jitter, spread or an aperture to sample with. */
  public boolean hasTiming() {
    return request.needsLvds() || !request.skews().isEmpty();
  }

  /** Returns whether edges move by more than each lane's {@link #delayPicos}. */
  public boolean hasJitter() {
    return request.hasJitter();
  }

  /** Returns the level at which the transmitter must send, for a stream that is to come out so. */
  public Level feedLevel(Level out) {
    if (faults.stream().anyMatch(fault -> fault.kind().isProtocol())) {
      return Level.PLAIN;
    }
    return isClean() ? out : Level.BITS;
  }

  /** Returns the timed wire and its receiver, on LVDS. */
  public Optional<Sampling> sampling() {
    return sampling;
  }

  /** Returns the fixed delay of a lane, numbered as at {@link Level#BITS}. */
  public double delayPicos(int lane) {
    return delaysPicos[lane];
  }

  /**
   * Returns each DisplayPort lane's delay in whole bits, as a lane's own clock recovery sees it.
   */
  public int[] delayBits() {
    return Arrays.stream(delaysPicos)
        .mapToInt(picos -> (int) Math.round(picos / units.bitPicos()))
        .toArray();
  }

  /** Returns when the bits of a {@link #timed} run start. */
  public EdgeTimes edges() {
    BitRate rate = units.link().bitRate(units.timing());
    if (!hasTiming()) {
      return rate;
    }
    if (sampling.isPresent()) {
      return sampling.get().wire();
    }
    // The whole bits of a DisplayPort lane's delay are in its bits, so that it never starts idle.
    int[] whole = delayBits();
    return (lane, bit) ->
        rate.startFemtos(lane, bit)
            + Math.round(1000 * (delaysPicos[lane] - whole[lane] * units.bitPicos()));
  }

  /**
   * Starts a stream that comes out as a receiver's input stage reads it, with skew and jitter
   * turned into bits.
   *
   * @param findings hears of aperture violations, on the thread that feeds the run
   * @throws BadInputException if the level cannot show what was asked for, or an aperture is
   *     missing
   */
  public ChannelRun sampled(Level out, FindingListener findings, StreamSink sink) {
    return new ChannelRun(this, out, true, findings, sink);
  }

  /** Starts a stream of serial bits that carry the faults, to be played at {@link #edges()}. */
  public ChannelRun timed(StreamSink sink) {
    return new ChannelRun(this, Level.BITS, false, FindingListener.IGNORE, sink);
  }
}
