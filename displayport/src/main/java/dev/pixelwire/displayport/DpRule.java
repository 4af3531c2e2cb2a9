package dev.pixelwire.displayport;

import static dev.pixelwire.core.Severity.ERROR;
import static dev.pixelwire.core.Severity.WARNING;

import dev.pixelwire.core.Rule;
import dev.pixelwire.core.Severity;
import dev.pixelwire.displayport.internal.Symbols;
import java.util.Locale;

/**
 * The rules of the main link, each with its section of DisplayPort 1.1a. Where a finding has two
 * figures, its value holds what was seen in the high 32 bits and what was expected in the low 32.
 */
public enum DpRule implements Rule {
  /** Every word is a code group, or at sym9 and plain a symbol that has one. */
  CODE("8b10b-code", "3.5.1.2", ERROR, "the word %1$03x is no 8b/10b code"),
  /** Every code group suits the running disparity. */
  DISPARITY("8b10b-disparity", "3.5.1.2", ERROR, "%2$s came at the wrong running disparity"),
  /** A lane keeps its word boundary. */
  BIT_SLIP("bit-slip", "3.5.1.2", ERROR, "the word boundary moved"),
  /** The stream holds a training pattern, or lines that can be descrambled. */
  NO_LINK(
      "no-link",
      "3.5.1.1",
      ERROR,
      "no training pattern, no SR, and no blanking that shows the scrambler's state"),
  /** The link does not go back to training inside a frame. */
  VIDEO_INTERRUPTED(
      "video-interrupted", "2.2.1.1", ERROR, "a training pattern broke off the frame"),
  /** Lane n lags lane 0 by 2n symbols. */
  SKEW("skew", "2.2.1.6", WARNING, "the lane lags lane 0 by %3$d symbols, not %4$d"),
  /** The lanes' markers lie within the deskew depth. */
  DESKEW(
      "deskew", "2.2.1.6", ERROR, "the lane has no marker within the deskew depth of %1$d symbols"),
  /** The skew between lanes stays as it is. */
  SKEW_CHANGE("skew-change", "2.2.1.6", ERROR, "the lane moved by %1$d symbols against the others"),
  /** A control symbol comes on all lanes at once. */
  LANE_CONTROL(
      "lane-control-mismatch", "2.2.1.1", ERROR, "the lane has %5$s where the others have %6$s"),
  /** All markers have the same, complete form. */
  FRAMING(
      "framing",
      "2.2.1.2",
      ERROR,
      "the marker is incomplete, or not of the form of those before it"),
  /** SR does not come before the 512th marker. */
  SR_SPACING("sr-spacing", "2.2.1.1", WARNING, "SR came after %1$d markers, not 512"),
  /** The 512th marker is SR. */
  SR_MISSING("sr-missing", "2.2.1.1", ERROR, "the 512th marker is not SR"),
  /** SR loads the link's seed; 0 stands for no scrambling. */
  SCRAMBLER_SEED(
      "scrambler-seed",
      "3.5.1.1",
      ERROR,
      "the scrambler starts from %3$04x, not %4$04x (0000 is no scrambling)"),
  /** The scrambler steps once for each symbol. */
  SCRAMBLER_SYNC(
      "scrambler-sync", "3.5.1.1", ERROR, "the scrambler is out of step by %1$d symbols"),
  /** The four copies of VB-ID, Mvid and Maud are there and agree. */
  VBID_BLOCK("vbid-block", "2.2.1.3", ERROR, "a copy in the VB-ID block has %3$02x, not %4$02x"),
  /** VB-ID has no reserved bit set, and no stray bit of interlace or compression. */
  VBID_BITS("vbid-bits", "2.2.1.3", ERROR, "VB-ID %1$02x has interlace or reserved bits set"),
  /** VB-ID bit 0 is set on blank lines and clear between picture lines. */
  VBLANK_FLAG(
      "vblank-flag",
      "2.2.1.3",
      ERROR,
      "the vertical blanking flag is %1$d on a line where it must not be"),
  /** The VB-ID block repeats the low byte of the MSA's Mvid, as far as Mvid stands still. */
  MVID_LOW_BYTE(
      "mvid-low-byte",
      "2.2.3",
      ERROR,
      "the VB-ID block has Mvid %3$02x, but the MSA's ends in %4$02x"),
  /** The idle pattern has four copies of a VB-ID with bit 0 set. */
  IDLE_VBID("idle-vbid", "2.2.1.3", WARNING, "idle VB-ID %1$02x lacks bit 0 or its repeats"),
  /** The idle pattern has Mvid 00. */
  IDLE_MVID("idle-mvid", "2.2.1.3", WARNING, "the idle pattern has Mvid %1$02x, not 00"),
  /** Idle markers are 8192 symbols apart. */
  IDLE_PERIOD("idle-period", "2.2.1.1", WARNING, "the idle period is %1$d symbols, not 8192"),
  /** No pixels follow a VB-ID that says there is no video. */
  VIDEO_WHILE_IDLE(
      "video-while-idle", "2.2.1.3", ERROR, "BE follows a VB-ID that says there is no video"),
  /** Each control symbol stands where it has a meaning. */
  STRAY_CONTROL("stray-control", "2.2.1.1", ERROR, "%2$s has no meaning here"),
  /**
   * Dummy symbols are 00, which the standard demands only of the error-rate pattern. Reported once
   * a line.
   */
  DUMMY_NONZERO("dummy-nonzero", "2.5.3.5.2", WARNING, "a dummy symbol is %1$02x, not 00"),
  /** FE ends each fill. */
  FS_WITHOUT_FE("fs-without-fe", "2.2.1.4", ERROR, "a fill has no FE"),
  /** The marker comes straight after the last pixel symbol. */
  LAST_TU_STUFFED("last-tu-stuffed", "2.2.1.4", WARNING, "the line's last transfer unit is filled"),
  /** A transfer unit has 32 to 64 symbols. */
  TU_SIZE(
      "tu-size",
      "2.2.1.4",
      WARNING,
      "the first fill ends %1$d symbols after BE, but a transfer unit has 32 to 64"),
  /** Each fill ends a transfer unit. Reported once a line. */
  TU_GRID(
      "tu-grid",
      "2.2.1.4",
      WARNING,
      "a fill that ends %3$d symbols after BE does not suit transfer units of %4$d"),
  /** Transfer units hold, on average, what Mvid / Nvid implies, to within a symbol. */
  TU_RATE(
      "tu-rate",
      "2.2.1.4",
      WARNING,
      "the line's full transfer units hold %3$d pixel symbols, but the MSA implies %4$d"),
  /** A line has the pixel symbols that width and depth need. */
  LINE_LENGTH(
      "line-length", "2.2.1.3", ERROR, "the line has %3$d pixel symbols on each lane, not %4$d"),
  /** The bits after a lane's last pixel are 0. */
  PADDING_NONZERO(
      "padding-nonzero",
      "2.2.1.3",
      WARNING,
      "the padding after the last pixel holds %1$02x, not 00"),
  /** Markers are Htotal x Nvid / Mvid symbols apart, to within 4. */
  BS_PERIOD(
      "bs-period", "2.2.1.1", WARNING, "the line lasts %3$d symbols, but the MSA implies %4$d"),
  /** A frame has the picture lines that the MSA states. */
  VHEIGHT("vheight", "2.2.4", ERROR, "the frame has %3$d picture lines, not %4$d"),
  /** Frames are Vtotal lines apart, unless adaptive sync is on. */
  VTOTAL("vtotal", "2.2.4", WARNING, "the frame lasts %3$d lines, not %4$d"),
  /** Each vertical blanking has an MSA. */
  MSA_MISSING("msa-missing", "2.2.4", ERROR, "picture lines came with no MSA before them"),
  /** A vertical blanking has no second MSA. */
  MSA_PER_FRAME("msa-per-frame", "2.2.4", WARNING, "the vertical blanking has more than one MSA"),
  /** The MSA comes in vertical blanking. */
  MSA_OUTSIDE_VBLANK("msa-outside-vblank", "2.2.4", WARNING, "an MSA came between picture lines"),
  /** An MSA has 36 bytes and ends with SE. */
  MSA_LENGTH("msa-length", "2.2.4", ERROR, "the MSA has %1$d bytes, not 36 and then SE"),
  /** The MSA's four copies of Mvid agree. */
  MSA_MVID_COPIES("msa-mvid-copies", "2.2.4", ERROR, "a copy of Mvid in the MSA is %3$d, not %4$d"),
  /** The MSA's unused bytes are 00. */
  MSA_RESERVED("msa-reserved", "2.2.4", WARNING, "the MSA's unused bytes hold %1$06x, not 0"),
  /** Sync, back porch and picture fit the totals, and neither Mvid nor Nvid is 0. */
  MSA_TIMING(
      "msa-timing",
      "2.2.4",
      ERROR,
      "the MSA's sync, start and size do not fit its totals, or Mvid or Nvid is 0"
          + " (legal if the sink has agreed to ignore them, 2.2.4.1: then use --allow msa-timing)"),
  /** On asynchronous clocks Nvid is 32768. */
  MSA_ASYNC_NVID(
      "msa-async-nvid", "2.2.3", WARNING, "Nvid is %1$d on asynchronous clocks, not 32768"),
  /** The picture is 1 to 16384 pixels each way. */
  MSA_SIZE(
      "msa-size",
      "2.2.4",
      ERROR,
      "the MSA claims a picture of %3$dx%4$d; each side must be 1 to 16384"),
  /** MISC0 states a pixel format that exists. */
  MSA_FORMAT("msa-format", "2.2.4", ERROR, "MISC0 %1$02x states no pixel format that can be read"),
  /** The MSA changes only across the idle pattern, but for the stereo bits and a moving Mvid. */
  MSA_CHANGES(
      "msa-changes",
      "2.2.2",
      ERROR,
      "a byte of the MSA changed to %3$02x from %4$02x"
          + " (if it is timing that the sink has agreed to ignore, use --allow msa-changes)"),
  /**
   * A secondary-data packet has a header, 16 to 1024 bytes in sixteens (audio: in eights), and SE.
   */
  SDP_LENGTH(
      "sdp-length",
      "2.2.6",
      ERROR,
      "a secondary-data packet of %1$d coded bytes is incomplete or too long"),
  /** Each code word of a secondary-data packet has its parity. */
  SDP_PARITY("sdp-parity", "2.2.6", ERROR, "a secondary-data packet has parity %3$02x, not %4$02x"),
  /** The first pixel symbol comes straight after BE. */
  FILL_AFTER_BE(
      "fill-after-be",
      "2.2.1.1",
      WARNING,
      "a fill follows BE, where the first pixel symbol belongs"),
  /** Transfer units keep their size for as long as the mode lasts. */
  TU_CHANGES(
      "tu-changes",
      "2.2.1.4",
      WARNING,
      "the mode has transfer units of both %3$d and %4$d symbols"),
  /** Fills hold the pixels to the pace of Mvid / Nvid. */
  TU_STUFFING(
      "tu-stuffing",
      "2.2.1.4",
      ERROR,
      "the fills do not pace the pixels: %3$d pixel symbols came in the time of %4$d"),
  /** Picture lines last Htotal x Nvid / Mvid symbols on average, to within 2%. */
  MVID_RATE(
      "mvid-rate",
      "2.2.3",
      ERROR,
      "picture lines last %3$d symbols on average, but Htotal x Nvid / Mvid is %4$d"
          + " (if the sink has agreed to ignore those, use --allow mvid-rate)"),
  /** Mvid moves only as it does under down-spread. Reported once a frame. */
  MVID_VARIES(
      "mvid-varies",
      "2.2.4",
      WARNING,
      "Mvid moves by %1$d, which is right only if the link clock is down-spread"),
  /** Maud is 00 in a stream with no audio packets. */
  MAUD_WITHOUT_AUDIO(
      "maud-without-audio",
      "2.2.1.3",
      WARNING,
      "Maud is %1$02x, not 00, but a whole frame has passed with no audio packet"),
  /** The pixel clock of Mvid / Nvid fits the lanes. */
  MSA_BANDWIDTH(
      "msa-bandwidth",
      "2.2.1.4",
      ERROR,
      "Mvid / Nvid is impossible: pixels at that rate need %1$d%% of the link's symbols"),
  /**
   * MISC1 has bits 5 to 3 clear, not the reserved stereo code, and bit 7 only for Y-only or RAW.
   */
  MSA_MISC1(
      "msa-misc1",
      "2.2.4",
      ERROR,
      "MISC1 %1$02x has the reserved stereo code 10, one of bits 5 to 3 set, or bit 7 with a MISC0 that is neither Y-only nor RAW"),
  /** An MSA comes between the idle pattern and the first picture line. */
  MSA_AFTER_IDLE(
      "msa-after-idle",
      "5.1.3.1",
      WARNING,
      "the first picture line after idle came before any MSA, so a sink cannot show this frame"),
  /** Five idle periods come before a new mode. An embedded link may have fewer. */
  IDLE_TOO_SHORT(
      "idle-too-short",
      "5.1.3.1",
      WARNING,
      "the mode changed after %1$d idle periods, not 5 or more"),
  /** A packet's type is an InfoFrame's, or one that has a name. */
  SDP_TYPE(
      "sdp-type",
      "2.2.5",
      WARNING,
      "a secondary-data packet has type %1$02x, which DisplayPort 1.1a reserves"),
  /** An InfoFrame of version 1.1 states 28 bytes, and has them and 4 of 00. */
  INFOFRAME_LENGTH(
      "infoframe-length",
      "2.2.5.1",
      WARNING,
      "the InfoFrame with header %1$08x is not 28 bytes, stated as 1b, and then 4 of 00"),
  /** An InfoFrame comes in vertical blanking, and each type once. */
  INFOFRAME_PLACE(
      "infoframe-place",
      "2.2.5.1",
      WARNING,
      "InfoFrame %1$d came between picture lines, or twice in one vertical blanking"),
  /** A packet of 3 to 8 audio channels ends with a whole sample of 32 bytes. */
  AUDIO_SAMPLE_SPLIT(
      "audio-sample-split",
      "2.2.5.3.2",
      ERROR,
      "an audio packet of %3$d bytes ends inside a sample of %4$d channels"),
  /**
   * A packet of 1 or 2 audio channels has 16 to 256 bytes in sixteens; 2.2.5.3.2 lets it end after
   * 8.
   */
  AUDIO_PACKET_LENGTH(
      "audio-packet-length",
      "7.4",
      WARNING,
      "an audio packet of 1 or 2 channels has %1$d bytes, not 16 to 256 in sixteens"),
  /** The stream is of a kind that pixelwire models. If not, it may still be legal. */
  NOT_MODELLED("not-modelled", "2.2", ERROR, ""),
  /** A VSC packet states the pixel format where MISC1 bit 6 says so. */
  VSC_MISSING(
      "vsc-missing",
      "2.2.4",
      ERROR,
      "MISC1 bit 6 leaves the pixel format to the VSC packet, but none has stated it"),
  /** The VSC packet states a pixel format that exists. */
  VSC_FORMAT(
      "vsc-format",
      "2.2.4",
      ERROR,
      "DB16 and DB17 of the VSC packet, %1$04x, state no pixel format"),
  /**
   * An audio stream packet has the IEC 60958 coding, and no reserved bit set. Others are not read.
   */
  AUDIO_CODING(
      "audio-coding",
      "2.2.5.3.1",
      WARNING,
      "an audio packet has HB2 and HB3 %1$04x, which is not the IEC 60958 coding"),
  /** Sample, V, U, C and P of a subframe have even parity. Reported once a packet. */
  AUDIO_PARITY(
      "audio-parity", "2.2.5.3.4", WARNING, "audio channel %1$d has a subframe of odd parity"),
  /** All subframes of a sampling instant have the same SP bit. Reported once a packet. */
  AUDIO_PRESENT(
      "audio-present",
      "2.2.5.3.2",
      ERROR,
      "audio channel %1$d differs from channel 1 in its sample-present bit"),
  /** PR is 0 or 1 on channel 1, and 2 on channel 2. Reported once a packet. */
  AUDIO_PREAMBLE(
      "audio-preamble", "2.2.5.3.4", ERROR, "audio channel %3$d has the preamble code %4$d"),
  /** A block of channel status starts every 192 samples. */
  AUDIO_BLOCK(
      "audio-block",
      "2.2.5.3.4",
      WARNING,
      "a block of channel status must have 192 samples, but this one reached %1$d"),
  /** An audio time stamp has four equal copies of Maud and of Naud. */
  AUDIO_TIME_STAMP(
      "audio-time-stamp",
      "2.2.5.2",
      ERROR,
      "a copy of Maud or Naud in the audio time stamp is %3$d, not %4$d"),
  /** Each frame with audio samples has a time stamp, with neither Maud nor Naud 0. */
  AUDIO_TIME_STAMP_MISSING(
      "audio-time-stamp-missing",
      "2.2.5.3",
      WARNING,
      "a whole frame had audio samples, but no time stamp that gives their rate"),
  /** Each frame with more than 2 audio channels has an audio InfoFrame. */
  AUDIO_INFOFRAME_MISSING(
      "audio-infoframe-missing",
      "2.2.5.3",
      WARNING,
      "a whole frame had %1$d audio channels, but no audio InfoFrame"),
  /** The audio InfoFrame has the channel count of the stream packets. Reported once a frame. */
  AUDIO_CHANNELS(
      "audio-channels",
      "2.2.5.3",
      WARNING,
      "the audio InfoFrame states %3$d channels, but the stream packets %4$d"),
  /** The VB-ID block repeats the low byte of the time stamp's Maud. Reported once a frame. */
  MAUD_LOW_BYTE(
      "maud-low-byte",
      "2.2.1.3",
      WARNING,
      "the VB-ID block has Maud %3$02x, but the time stamp's ends in %4$02x"),
  /** Audio samples come at the rate of Maud / Naud. */
  AUDIO_RATE(
      "audio-rate", "2.2.5.2", ERROR, "%3$d audio samples came in the time of %4$d by Maud / Naud"),
  /** The mute flag is set before the number of audio channels changes. */
  AUDIO_MUTE(
      "audio-mute", "7.3.1", WARNING, "the audio changed to %3$d channels from %4$d with no mute");

  private final String id;
  private final String section;
  private final Severity severity;

  /**
   * Takes the value (1), it as a symbol (2), its two figures (3, 4), and they as symbols (5, 6).
   */
  private final String format;

  DpRule(String id, String section, Severity severity, String format) {
    this.id = id;
    this.section = section;
    this.severity = severity;
    this.format = format;
  }

  @Override
  public String id() {
    return id;
  }

  /** Returns the section of DisplayPort 1.1a that the rule rests on, such as {@code 2.2.1.4}. */
  public String section() {
    return section;
  }

  @Override
  public Severity severity() {
    return severity;
  }

  @Override
  public String describe(long value) {
    if (this == NOT_MODELLED) {
      Unmodelled[] kinds = Unmodelled.values();
      return kinds[Math.floorMod(value, kinds.length)].describe();
    }
    int seen = (int) (value >> 32);
    int expected = (int) value;
    String text =
        String.format(
            Locale.ROOT,
            format,
            value,
            Symbols.name(expected),
            seen,
            expected,
            controlName(seen),
            controlName(expected));
    // A garbled Nvid can imply a line that is longer than a pair holds.
    return this == BS_PERIOD || this == MVID_RATE
        ? text.replace(Integer.toString(Integer.MAX_VALUE), "over two billion")
        : text;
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
