package dev.pixelwire.displayport;

import static dev.pixelwire.core.Severity.ERROR;
import static dev.pixelwire.core.Severity.WARNING;

import dev.pixelwire.core.Rule;
import dev.pixelwire.core.Severity;
import dev.pixelwire.displayport.internal.Symbols;
import java.util.Locale;

/**
 * The rules of the main link. Where a finding has two figures, its value holds what was seen in the
 * high 32 bits and what was expected in the low 32.
 */
public enum DpRule implements Rule {
  /** Every word is a code group, or at sym9 and plain a symbol that has one. */
  CODE("8b10b-code", ERROR, "the word %1$03x is no 8b/10b code"),
  /** Every code group suits the running disparity. */
  DISPARITY("8b10b-disparity", ERROR, "%2$s came at the wrong running disparity"),
  /** A lane keeps its word boundary. */
  BIT_SLIP("bit-slip", ERROR, "the word boundary moved"),
  /** The stream holds a training pattern, or lines that can be descrambled. */
  NO_LINK(
      "no-link",
      ERROR,
      "no training pattern, no SR, and no blanking that shows the scrambler's state"),
  /** The link does not go back to training inside a frame. */
  VIDEO_INTERRUPTED("video-interrupted", ERROR, "a training pattern broke off the frame"),
  /** Lane n lags lane 0 by 2n symbols. */
  SKEW("skew", WARNING, "the lane lags lane 0 by %3$d symbols, not %4$d"),
  /** The lanes' markers lie within the deskew depth. */
  DESKEW("deskew", ERROR, "the lane has no marker within the deskew depth of %1$d symbols"),
  /** The skew between lanes stays as it is. */
  SKEW_CHANGE("skew-change", ERROR, "the lane moved by %1$d symbols against the others"),
  /** A control symbol comes on all lanes at once. */
  LANE_CONTROL("lane-control-mismatch", ERROR, "the lane has %5$s where the others have %6$s"),
  /** All markers have the same, complete form. */
  FRAMING("framing", ERROR, "the marker is incomplete, or not of the form of those before it"),
  /** SR does not come before the 512th marker. */
  SR_SPACING("sr-spacing", WARNING, "SR came after %1$d markers, not 512"),
  /** The 512th marker is SR. */
  SR_MISSING("sr-missing", ERROR, "the 512th marker is not SR"),
  /** SR loads the link's seed; 0 stands for no scrambling. */
  SCRAMBLER_SEED(
      "scrambler-seed",
      ERROR,
      "the scrambler starts from %3$04x, not %4$04x (0000 is no scrambling)"),
  /** The scrambler steps once for each symbol. */
  SCRAMBLER_SYNC("scrambler-sync", ERROR, "the scrambler is out of step by %1$d symbols"),
  /** The four copies of VB-ID, Mvid and Maud are there and agree. */
  VBID_BLOCK("vbid-block", ERROR, "a copy in the VB-ID block has %3$02x, not %4$02x"),
  /** VB-ID has no interlace bit and no reserved bit set. */
  VBID_BITS("vbid-bits", ERROR, "VB-ID %1$02x has interlace or reserved bits set"),
  /** VB-ID bit 0 is set on blank lines and clear between picture lines. */
  VBLANK_FLAG(
      "vblank-flag", ERROR, "the vertical blanking flag is %1$d on a line where it must not be"),
  /** On synchronous clocks the VB-ID block repeats the MSA's Mvid. */
  MVID_LOW_BYTE(
      "mvid-low-byte", ERROR, "the VB-ID block has Mvid %3$02x, but the MSA's ends in %4$02x"),
  /** The idle pattern has four copies of a VB-ID with bit 0 set. */
  IDLE_VBID("idle-vbid", WARNING, "idle VB-ID %1$02x lacks bit 0 or its repeats"),
  /** The idle pattern has Mvid 00. */
  IDLE_MVID("idle-mvid", WARNING, "the idle pattern has Mvid %1$02x, not 00"),
  /** Idle markers are 8192 symbols apart. */
  IDLE_PERIOD("idle-period", WARNING, "the idle period is %1$d symbols, not 8192"),
  /** No pixels follow a VB-ID that says there is no video. */
  VIDEO_WHILE_IDLE("video-while-idle", ERROR, "BE follows a VB-ID that says there is no video"),
  /** Each control symbol stands where it has a meaning. */
  STRAY_CONTROL("stray-control", ERROR, "%2$s has no meaning here"),
  /** Dummy symbols are 00. Reported once a line. */
  DUMMY_NONZERO("dummy-nonzero", WARNING, "a dummy symbol is %1$02x, not 00"),
  /** FE ends each fill. */
  FS_WITHOUT_FE("fs-without-fe", ERROR, "a fill has no FE"),
  /** The marker comes straight after the last pixel symbol. */
  LAST_TU_STUFFED("last-tu-stuffed", WARNING, "the line's last transfer unit is filled"),
  /** A transfer unit has 32 to 64 symbols. */
  TU_SIZE(
      "tu-size",
      WARNING,
      "the first fill ends %1$d symbols after BE, which suits no transfer unit of 32 to 64"),
  /** Each fill ends a transfer unit. Reported once a line. */
  TU_GRID(
      "tu-grid",
      WARNING,
      "a fill that ends %3$d symbols after BE does not suit transfer units of %4$d"),
  /** Transfer units hold, on average, what Mvid / Nvid implies, to within a symbol. */
  TU_RATE(
      "tu-rate",
      WARNING,
      "the line's full transfer units hold %3$d pixel symbols, but the MSA implies %4$d"),
  /** A line has the pixel symbols that width and depth need. */
  LINE_LENGTH("line-length", ERROR, "the line has %3$d pixel symbols on each lane, not %4$d"),
  /** The bits after a lane's last pixel are 0. */
  PADDING_NONZERO(
      "padding-nonzero", WARNING, "the padding after the last pixel holds %1$02x, not 00"),
  /** Markers are Htotal x Nvid / Mvid symbols apart, to within 4. */
  BS_PERIOD("bs-period", WARNING, "the line lasts %3$d symbols, but the MSA implies %4$d"),
  /** A frame has the picture lines that the MSA states. */
  VHEIGHT("vheight", ERROR, "the frame has %3$d picture lines, not %4$d"),
  /** Frames are Vtotal lines apart. */
  VTOTAL("vtotal", WARNING, "the frame lasts %3$d lines, not %4$d"),
  /** Each vertical blanking has an MSA. */
  MSA_MISSING("msa-missing", ERROR, "picture lines came with no MSA before them"),
  /** A vertical blanking has no second MSA. */
  MSA_PER_FRAME("msa-per-frame", WARNING, "the vertical blanking has more than one MSA"),
  /** The MSA comes in vertical blanking. */
  MSA_OUTSIDE_VBLANK("msa-outside-vblank", WARNING, "an MSA came between picture lines"),
  /** An MSA has 36 bytes and ends with SE. */
  MSA_LENGTH("msa-length", ERROR, "the MSA has %1$d bytes, not 36 and then SE"),
  /** The MSA's four copies of Mvid agree. */
  MSA_MVID_COPIES("msa-mvid-copies", ERROR, "a copy of Mvid in the MSA is %3$d, not %4$d"),
  /** The MSA's unused bytes are 00. */
  MSA_RESERVED("msa-reserved", WARNING, "the MSA's unused bytes hold %1$06x, not 0"),
  /** Sync, back porch and picture fit the totals, and neither Mvid nor Nvid is 0. */
  MSA_TIMING(
      "msa-timing",
      ERROR,
      "the MSA's sync, start and size do not fit its totals, or Mvid or Nvid is 0"),
  /** On asynchronous clocks Nvid is 32768. */
  MSA_ASYNC_NVID("msa-async-nvid", WARNING, "Nvid is %1$d on asynchronous clocks, not 32768"),
  /** The picture is 1 to 16384 pixels each way. */
  MSA_SIZE(
      "msa-size", ERROR, "the MSA claims a picture of %3$dx%4$d; each side must be 1 to 16384"),
  /** The pixels are RGB of 6, 8 or 10 bpc. */
  MSA_FORMAT("msa-format", ERROR, "MISC0 %1$02x is not RGB of 6, 8 or 10 bpc"),
  /** The MSA changes only across the idle pattern, but for an asynchronous Mvid. */
  MSA_CHANGES("msa-changes", ERROR, "a byte of the MSA changed to %3$02x from %4$02x"),
  /** A secondary-data packet has a header, 16 to 1024 bytes in sixteens, and SE. */
  SDP_LENGTH(
      "sdp-length", ERROR, "a secondary-data packet of %1$d coded bytes is incomplete or too long"),
  /** Each code word of a secondary-data packet has its parity. */
  SDP_PARITY("sdp-parity", ERROR, "a secondary-data packet has parity %3$02x, not %4$02x");

  private final String id;
  private final Severity severity;

  /**
   * Takes the value (1), it as a symbol (2), its two figures (3, 4), and they as symbols (5, 6).
   */
  private final String format;

  DpRule(String id, Severity severity, String format) {
    this.id = id;
    this.severity = severity;
    this.format = format;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public Severity severity() {
    return severity;
  }

  @Override
  public String describe(long value) {
    int seen = (int) (value >> 32);
    int expected = (int) value;
    return String.format(
        Locale.ROOT,
        format,
        value,
        Symbols.name(expected),
        seen,
        expected,
        controlName(seen),
        controlName(expected));
  }

  /** Makes the value of a finding with two figures. */
  static long pair(long seen, long expected) {
    return (Math.min(seen, Integer.MAX_VALUE) << 32)
        | (Math.min(expected, Integer.MAX_VALUE) & 0xffffffffL);
  }

  private static String controlName(int symbol) {
    return symbol < Symbols.K ? "data" : Symbols.name(symbol);
  }
}
