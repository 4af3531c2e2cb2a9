package dev.pixelwire.harness.channel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pixelwire.harness.Cli;
import dev.pixelwire.harness.io.Json;
import dev.pixelwire.testing.Outside;
import dev.pixelwire.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Spoilt hex files, held against clean ones, their manifests and the independent judge. */
class EncodeFaultsTest {
  private static final String LVDS = "lm240wu8";
  private static final String DP = "lm270wq1";

  private final Path file;

  EncodeFaultsTest(@TempDir Path folder) {
    this.file = folder.resolve("stream.hex");
  }

  private Run run(String panel, String... options) {
    return Cli.run("encode", "--panel", panel, "--timing", Cli.TINY, "-o", file, List.of(options));
  }

  private List<String> encode(String panel, String... options) throws IOException {
    Run run = run(panel, options);
    assertEquals(0, run.status(), run.toString());
    return Files.readAllLines(file);
  }

  private Json listedFault() throws IOException {
    Json manifest = Json.parse("manifest", Files.readString(Path.of(file + ".json")));
    return objects(manifest, "faults").get(0);
  }

  private static List<Json> objects(Json parent, String key) {
    return ((List<?>) Objects.requireNonNull(parent.get(key)))
        .stream().map(Json.class::cast).toList();
  }

  /** Returns each bit that differs, as clock, lane and bit. */
  private static List<String> differences(List<String> clean, List<String> spoilt) {
    assertEquals(clean.size(), spoilt.size());
    List<String> places = new ArrayList<>();
    for (int clock = 0; clock < clean.size(); clock++) {
      String[] was = clean.get(clock).split(" ", -1);
      String[] is = spoilt.get(clock).split(" ", -1);
      for (int lane = 0; lane < was.length; lane++) {
        int changed = Integer.parseInt(was[lane], 16) ^ Integer.parseInt(is[lane], 16);
        for (; changed != 0; changed &= changed - 1) {
          places.add(clock + " " + lane + " " + Integer.numberOfTrailingZeros(changed));
        }
      }
    }
    return places.stream().sorted().toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {LVDS, DP})
  void manifestListsExactlyTheBitsThatDiffer(String panel) throws IOException {
    List<String> differing = differences(encode(panel), encode(panel, "--fault", "ber:1e-3"));
    assertTrue(differing.size() > 50);
    assertEquals(
        differing,
        objects(listedFault(), "places").stream()
            .map(place -> place.get("clock") + " " + place.get("lane") + " " + place.get("bit"))
            .sorted()
            .toList());
  }

  @Test
  void longListIsCutAndCounted() throws IOException {
    long differing = differences(encode(LVDS), encode(LVDS, "--fault", "ber:0.1")).size();
    assertEquals(differing, listedFault().get("count"));
    assertEquals(differing - 1000, listedFault().get("not_listed"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lm240wu8 | flip:clock=1000,lane=6,bit=5 | 1000 6 5",
        "lm270wq1 | flip:clock=1000,lane=3,bit=9 | 1000 3 9",
        // Line 9 + 4 of 44 clocks, 12 of blanking, pair 3; G7 is slot 3 of port 1's lane 3.
        "lm240wu8 | flip:x=7,y=4,bit=G7          | 587 7 3"
      })
  void flipChangesTheOneBit(String panel, String fault, String place) throws IOException {
    assertEquals(List.of(place), differences(encode(panel), encode(panel, "--fault", fault)));
  }

  @Test
  void placesCountTheStreamAsSent() throws IOException {
    List<String> expected = new ArrayList<>(encode(LVDS, "--fault", "flip:clock=900"));
    expected.subList(800, 802).clear();
    expected.remove(700);
    assertEquals(
        expected,
        encode(
            LVDS,
            "--fault",
            "drop-clock:clock=700",
            "--fault",
            "drop-clock:2,clock=800",
            "--fault",
            "flip:clock=900"));
  }

  @Test
  void wiringFaultsMoveAndForceWholeColumns() throws IOException {
    List<String> clean = encode(LVDS);
    assertEquals(
        clean.stream().map(row -> row.substring(12) + " " + row.substring(0, 11)).toList(),
        encode(LVDS, "--fault", "swap-ports"));
    assertEquals(
        clean.stream().map(row -> row.substring(0, 12) + "7f" + row.substring(14)).toList(),
        encode(LVDS, "--fault", "stuck:4,value=1"));
  }

  @Test
  void symbolsOfSkewMoveAColumnDown() throws IOException {
    List<String> clean = encode(DP);
    assertEquals(
        IntStream.range(0, clean.size())
            .mapToObj(
                i ->
                    clean.get(i).substring(0, 12)
                        + (i < 5 ? "2aa" : clean.get(i - 5).substring(12)))
            .toList(),
        encode(DP, "--skew", "3=5sym"));
  }

  @Test
  void sampledSkewIsSeeded() throws IOException {
    assertEquals(encode(LVDS), encode(LVDS, "--skew", "1=600ps"));
    List<String> options = List.of("--pattern", "ramps", "--skew", "1=700ps");
    List<String> first = encode(LVDS, options.toArray(String[]::new));
    assertEquals(first, encode(LVDS, options.toArray(String[]::new)));
    assertNotEquals(first, encode(LVDS, "--pattern", "ramps", "--skew", "1=700ps", "--seed", "2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "sym9"})
  void protocolFaultChangesOnlyItsSymbolBefore8b10b(String level) throws IOException {
    assertEquals(
        List.of("580 3 0"),
        differences(
            encode(DP, "--level", level, "--framing", "enhanced"),
            encode(DP, "--level", level, "--framing", "enhanced", "--fault", "vbid:3,clock=1")));
  }

  @ParameterizedTest
  @CsvSource({"lm270wq1, plain, flip", "lm270wq1, sym9, disparity", "lm240wu8, words, stuck:clk"})
  void levelThatCannotShowAFaultIsRefused(String panel, String level, String fault) {
    Run run = run(panel, "--level", level, "--fault", fault);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("use --level"), run.err());
  }

  /** Users keep such streams as golden files, so no JDK and no release may move a random bit. */
  @Test
  void randomChoicesNeverChange() throws IOException, NoSuchAlgorithmException {
    String options =
        "--jitter all=300ps,clk=90ps --sine-jitter 90ps@700kHz --ssc -3%@300kHz --port-skew 11.3ns"
            + " --fault ber:1e-3 --fault burst";
    encode(LVDS, options.split(" ", -1));
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
    assertEquals(
        "502e5fb6fd0062b5f1ab981831b3f6e9d04b05fc9b65fb8a29fcf1043292ecb3",
        HexFormat.of().formatHex(digest));
  }

  @Test
  void unreachedFaultLeavesNoFile() {
    assertEquals(2, run(LVDS, "--fault", "flip:frame=1").status());
    assertFalse(Files.exists(file));
  }

  @ParameterizedTest
  @CsvSource({
    "disparity, disparity",
    "illegal-code, code",
    "missing-sr, sr",
    "msa:mvid, mvid",
    "vbid, vb-?id",
    "short-line, line"
  })
  void judgeSeesEachProtocolFault(String fault, String complaint) throws IOException {
    encode(DP, "--frames", fault.equals("missing-sr") ? "17" : "1", "--fault", fault);
    Run judged = Outside.judge("dpcheck.py", file);
    assertEquals(1, judged.status(), judged.toString());
    assertTrue(
        (judged.out() + judged.err()).matches("(?is).*" + complaint + ".*"), judged.toString());
  }
}
