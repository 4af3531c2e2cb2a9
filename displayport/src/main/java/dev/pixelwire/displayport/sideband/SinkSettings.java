package dev.pixelwire.displayport.sideband;

import dev.pixelwire.core.internal.Require;
import dev.pixelwire.core.internal.edid.Edid;
import dev.pixelwire.displayport.DpLink;
import dev.pixelwire.displayport.LinkRate;
import dev.pixelwire.displayport.sideband.internal.AuxRequest;
import dev.pixelwire.displayport.sideband.internal.Drive;
import java.util.Objects;

/** What a {@link SinkModel} can do, and how awkward it is. Immutable and thread-safe. */
public final class SinkSettings {
  private static final int MAX_DEFERS = 1000;

  final DpLink top;
  final byte[] edid;
  final int defers;
  final int maxReadBytes;
  final Drive drive;
  final LinkRate highestWorkingRate;

  private SinkSettings(
      DpLink top, byte[] edid, int defers, int maxReadBytes, Drive drive, LinkRate working) {
    this.top = top;
    this.edid = edid;
    this.defers = defers;
    this.maxReadBytes = maxReadBytes;
    this.drive = drive;
    this.highestWorkingRate = Objects.requireNonNull(working);
  }

  /**
   * Returns a willing sink with no EDID, which offers the lanes and the rate of {@code top} and all
   * below them. If that link has another scrambler seed, the sink offers it as its alternate one.
   */
  public static SinkSettings of(DpLink top) {
    return new SinkSettings(
        top, new byte[0], 0, AuxRequest.MAX_DATA_BYTES, Drive.LOWEST, top.rate());
  }

  /** Returns these settings with a copy of an EDID, of up to 256 blocks. It is not checked. */
  public SinkSettings withEdid(byte[] bytes) {
    Require.inRange("the EDID's size in bytes", bytes.length, 0, Edid.MAX_BYTES);
    return new SinkSettings(top, bytes.clone(), defers, maxReadBytes, drive, highestWorkingRate);
  }

  /** Returns a sink that defers each request so many times, 0 to 1000, before it answers. */
  public SinkSettings withDefers(int times) {
    Require.inRange("the number of defers", times, 0, MAX_DEFERS);
    return new SinkSettings(top, edid, times, maxReadBytes, drive, highestWorkingRate);
  }

  /** Returns a sink that gives at most so many bytes, 1 to 16, in reply to one read. */
  public SinkSettings withShortReads(int maxBytes) {
    Require.inRange("the bytes of a short read", maxBytes, 1, AuxRequest.MAX_DATA_BYTES);
    return new SinkSettings(top, edid, defers, maxBytes, drive, highestWorkingRate);
  }

  /**
   * Returns a sink that asks for these drive levels, 0 to 3 and together at most 3. It recovers no
   * clock with less swing, and does not equalise with less pre-emphasis.
   */
  public SinkSettings withDriveLevels(int swing, int preEmphasis) {
    Drive wanted = new Drive(swing, preEmphasis);
    return new SinkSettings(top, edid, defers, maxReadBytes, wanted, highestWorkingRate);
  }

  /** Returns a sink that offers the same rates, but recovers no clock above this one. */
  public SinkSettings withFailureAbove(LinkRate rate) {
    return new SinkSettings(top, edid, defers, maxReadBytes, drive, rate);
  }
}
