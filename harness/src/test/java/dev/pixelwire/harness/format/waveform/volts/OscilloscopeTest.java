package dev.pixelwire.harness.format.waveform.volts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pixelwire.harness.CheckResult;
import dev.pixelwire.harness.Cli;
import dev.pixelwire.harness.StreamCheck;
import dev.pixelwire.harness.format.waveform.volts.ScopeCsv.Export;
import dev.pixelwire.harness.io.Json;
import dev.pixelwire.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Analogue waveforms with known skew, duty and noise, through the commands. */
class OscilloscopeTest {
  private static final double HZ = 65e6;
  private static final double BIT = 1 / HZ / 7;
  private static final int CLOCK_WORD = 0b1100011;
  private static final IntUnaryOperator WORDS = clock -> clock * 37 & 0x7f;

  @TempDir Path folder;

  private Run run(ScopeCsv scope, Export export, String command) throws IOException {
    Path file = Files.write(folder.resolve("scope.csv"), scope.write(export));
    return Cli.run(List.of(command.split(" ")), file);
  }

  private static Object at(Run run, Object... path) {
    Object value = Json.parse("out", run.out());
    for (Object key : path) {
      value =
          key instanceof Integer index
              ? ((List<?>) value).get(index)
              : ((Json) value).get((String) key);
    }
    return value;
  }

  private static double number(Run run, Object... path) {
    return ((Number) at(run, path)).doubleValue();
  }

  private static DoubleUnaryOperator clock(double low, double high) {
    return ScopeCsv.lane(clock -> CLOCK_WORD, HZ, 0, low, high);
  }

  private static ScopeCsv clocks(int count) {
    return new ScopeCsv(400e-12, count / HZ);
  }

  private static void assertCountsUp(Run run) {
    List<?> words = (List<?>) at(run, "lanes", 0, "words");
    assertThat(words).hasSizeGreaterThan(40);
    for (int i = 1; i < words.size(); i++) {
      int step =
          Integer.parseInt((String) words.get(i), 16)
              - Integer.parseInt((String) words.get(i - 1), 16);
      assertThat(step & 0x7f).isEqualTo(37);
    }
  }

  @ParameterizedTest
  @EnumSource
  void skewIsMeasuredFarBelowTheSamplePeriod(Export export) throws IOException {
    ScopeCsv scope =
        clocks(100)
            .channel(ScopeCsv.lane(WORDS, HZ, 130e-12, -0.35, 0.35), 0.015)
            .channel(clock(-0.35, 0.35), 0.015);
    Run run = run(scope, export, "inspect --json");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(at(run, "lanes", 0, "signal")).isEqualTo(export.channel(1));
    assertThat(number(run, "clock_hz")).isCloseTo(HZ, within(5e3));
    assertThat(number(run, "measurements", "lanes", 0, "skew_ps")).isCloseTo(130, within(10.0));
    assertThat(number(run, "measurements", "ports", 0, "duty")).isCloseTo(4.0 / 7, within(0.002));
    assertCountsUp(run);
  }

  @Test
  void aDistortedDutyIsMeasuredWhateverTheHysteresis() throws IOException {
    // The later of two clocks holds it high for 300 ps longer.
    DoubleUnaryOperator late = ScopeCsv.lane(clock -> CLOCK_WORD, HZ, 300e-12, 1.0, 1.4);
    ScopeCsv scope =
        clocks(60)
            .channel(
                time -> Math.max(clock(1.0, 1.4).applyAsDouble(time), late.applyAsDouble(time)),
                0.005)
            .channel(ScopeCsv.lane(WORDS, HZ, -250e-12, 1.05, 1.35), 0.005);
    for (String hysteresis : List.of("0", "250mV")) {
      Run run =
          run(
              scope,
              Export.TEKTRONIX,
              "inspect --json --clock CH1 --data CH2 --hysteresis " + hysteresis);
      assertThat(number(run, "measurements", "ports", 0, "duty"))
          .isCloseTo(4.0 / 7 + 300e-12 * HZ, within(0.002));
      assertThat(number(run, "measurements", "lanes", 0, "skew_ps")).isCloseTo(-250, within(10.0));
      assertThat(number(run, "thresholds", 0, "threshold_volts")).isCloseTo(1.2, within(0.005));
    }
  }

  @Test
  void twoLegsAreSubtractedToTakeOutCommonNoise() throws IOException {
    DoubleUnaryOperator leg = ScopeCsv.lane(WORDS, HZ, 0, -0.17, 0.17);
    DoubleUnaryOperator common = time -> 1.2 + 0.4 * Math.sin(time * 2e7);
    ScopeCsv scope =
        clocks(60)
            .channel(clock(-0.35, 0.35), 0.01)
            .channel(time -> common.applyAsDouble(time) + leg.applyAsDouble(time), 0.01)
            .channel(time -> common.applyAsDouble(time) - leg.applyAsDouble(time), 0.01);
    assertCountsUp(run(scope, Export.KEYSIGHT, "inspect --json --clock 1 --data 2-3"));
  }

  @ParameterizedTest
  @CsvSource({"-0.35, 0.35, 0", "1.03, 1.38, 0"})
  void aTransmitterThatIsOffAtFirstDoesNotMoveTheThreshold(double low, double high, double off)
      throws IOException {
    ScopeCsv scope =
        clocks(150)
            .channel(time -> time < 90 / HZ ? off : clock(low, high).applyAsDouble(time), 0.008);
    Run run = run(scope, Export.TEKTRONIX, "inspect --json --clock CH1");
    assertThat(number(run, "thresholds", 0, "threshold_volts"))
        .isCloseTo((low + high) / 2, within(0.01));
    assertThat(number(run, "measurements", "ports", 0, "duty")).isCloseTo(4.0 / 7, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({
    "-0.35, 0.35, -0.35, 00 x",
    "-0.35, 0.35, 0.35, 7f x",
    "1.0, 1.4, 1.03, 00 x",
    "1.0, 1.4, 1.38, 7f x",
    "-0.35, 0.35, 0, never 0 or 1",
    "1.0, 1.4, 0, never 0 or 1"
  })
  void noiseOnASteadyLaneMakesNoEdges(double low, double high, double level, String shown)
      throws IOException {
    ScopeCsv scope =
        clocks(60).channel(clock(low, high), 0.02).channel(time -> level, (high - low) / 8);
    assertThat(run(scope, Export.TEKTRONIX, "inspect --clock CH1 --data CH2").out())
        .contains("CH2: shows no two levels", shown)
        .doesNotContain("edges from");
  }

  @Test
  void aLaneThatIsLostInNoiseGetsNoWords() throws IOException {
    ScopeCsv scope =
        clocks(60)
            .channel(clock(-0.35, 0.35), 0.02)
            .channel(ScopeCsv.lane(WORDS, HZ, 0, 0.1, 0.3), 0.2);
    assertThat(run(scope, Export.TEKTRONIX, "inspect").out())
        .contains("CH2: never 0 or 1")
        .doesNotContain("words");
  }

  @Test
  void oneShortPulseIsNoNoise() throws IOException {
    ScopeCsv scope =
        clocks(400)
            .channel(clock(-0.35, 0.35), 0.02)
            .channel(ScopeCsv.lane(clock -> clock == 200 ? 0x10 : 0, HZ, 0, -0.35, 0.35), 0.03);
    assertThat(run(scope, Export.TEKTRONIX, "inspect").out()).containsPattern("00 x\\d+, 10, 00 x");
  }

  @Test
  void aSetThresholdIsUsedAndPrinted() throws IOException {
    // With the wrong probe factor the swing is a tenth, and passes for noise.
    ScopeCsv scope =
        clocks(60)
            .channel(clock(-0.035, 0.035), 0.001)
            .channel(ScopeCsv.lane(WORDS, HZ, 0, -0.035, 0.035), 0.001);
    Run found = run(scope, Export.TEKTRONIX, "inspect --clock CH1 --data CH2");
    assertThat(found.status()).isEqualTo(2);
    assertThat(found.err()).contains("CH1: shows no two levels", "--threshold");
    assertCountsUp(
        run(scope, Export.TEKTRONIX, "inspect --json --threshold 0 --hysteresis CH1=10mV"));
    CheckResult result =
        StreamCheck.of(folder.resolve("scope.csv"))
            .threshold("CH1", 0.002, 0.01)
            .threshold("CH2", 0, 0.01)
            .inspect();
    assertThat(result.toString()).contains("CH1: threshold 0.002 V, hysteresis 0.01 V, as set");
    assertThat(result.passed()).isFalse();
    assertThat(run(scope, Export.TEKTRONIX, "inspect --threshold CH7=1").err())
        .contains("no signal 'CH7'");
    assertThat(run(scope, Export.TEKTRONIX, "inspect --threshold 1,65").err())
        .contains("decimal point");
  }

  @Test
  void tooFewSamplesAreRefused() throws IOException {
    ScopeCsv scope =
        new ScopeCsv(BIT / 1.3, 200 / HZ)
            .channel(clock(-0.35, 0.35), 0.01)
            .channel(ScopeCsv.lane(WORDS, HZ, 0, -0.35, 0.35), 0.01);
    Run run = run(scope, Export.TEKTRONIX, "inspect --clock CH1 --data CH2");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("a bit has 1.3 samples");
  }

  /** DE, HS and VS of 20 23 27 32 by 4 5 7 10, with negative syncs, in bits 2, 0 and 1. */
  private static int controls(int clock) {
    int x = Math.floorMod(clock, 32);
    int y = Math.floorMod(Math.floorDiv(clock, 32), 10);
    return (x < 20 && y < 4 ? 4 : 0) | (y >= 5 && y < 7 ? 0 : 2) | (x >= 23 && x < 27 ? 0 : 1);
  }

  private static ScopeCsv controlLane(int clocks) {
    return new ScopeCsv(BIT / 2.7, clocks / HZ)
        .channel(clock(-0.35, 0.35), 0.02)
        .channel(
            ScopeCsv.lane(
                clock -> controls(clock) << 4 | (WORDS.applyAsInt(clock) & 15), HZ, 0, -0.35, 0.35),
            0.02);
  }

  @Test
  void theControlLaneGivesTheTiming() throws IOException {
    assertThat(run(controlLane(700), Export.RIGOL_SEQUENCE, "inspect").out())
        .contains("CH2 carries DE, HS and VS", "65 20 23 27 32 4 5 7 10 -hsync -vsync");
  }

  @Test
  void aLaneWithDeAloneGivesTheTimingOnCondition() throws IOException {
    ScopeCsv scope =
        new ScopeCsv(BIT / 2.7, 700 / HZ)
            .channel(clock(-0.35, 0.35), 0.02)
            .channel(ScopeCsv.lane(clock -> (controls(clock) & 4) << 4, HZ, 0, -0.35, 0.35), 0.02);
    assertThat(run(scope, Export.RIGOL_SEQUENCE, "inspect").out())
        .contains("if CH2 is the control lane", "65 20 32 32 32 4 10 10 10");
  }

  @Test
  void aShortCaptureSaysWhatItLacksAndGetsNoVerdict() throws IOException {
    Run run = run(controlLane(100), Export.RIGOL_SEQUENCE, "inspect");
    assertThat(run.out())
        .containsPattern("horizontal +20 +3 +4 +5 +32 +negative")
        .contains("does not show the vertical figures")
        .doesNotContain("Modeline", "PASS", "FAIL");
    Run check = run(controlLane(100), Export.RIGOL_SEQUENCE, "check --link lvds");
    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains("only part of a link");
  }

  @Test
  void aWholeLinkOfThreeLanesIsChecked() throws IOException {
    ScopeCsv scope = threeBlackLanes();
    Run run =
        run(
            scope,
            Export.KEYSIGHT,
            "check --link lvds --mapping jeida-18 --clock 1 --data 2,3,4 --expect pattern:black");
    assertThat(run.out()).as(run.err()).startsWith("PASS");
    assertThat(run.err()).contains("4: threshold");
  }

  @Test
  void threeLanesOfFourGetNoVerdict() throws IOException {
    // RGB 40 40 40 has only bit 6 set, which vesa-24 sends on the lane that was not probed.
    ScopeCsv scope = threeBlackLanes();
    Run run =
        run(scope, Export.KEYSIGHT, "check --clock 1 --data 2,3,4 --expect pattern:solid:404040");
    assertThat(run.status()).as(run.out()).isEqualTo(2);
    assertThat(run.err()).contains("only part of a link");
  }

  /** From the start of vertical blanking. */
  private static ScopeCsv threeBlackLanes() {
    ScopeCsv scope =
        new ScopeCsv(BIT / 2.7, 850 / HZ)
            .channel(clock(-0.35, 0.35), 0.02)
            .channel(time -> -0.35, 0.02)
            .channel(time -> -0.35, 0.02);
    scope.channel(ScopeCsv.lane(clock -> controls(clock + 128) << 4, HZ, 0, -0.35, 0.35), 0.02);
    return scope;
  }

  private static DoubleUnaryOperator control(int bit) {
    return ScopeCsv.bits(clock -> controls(clock) >> bit & 1, 1e-7, 0, 0, 3.3);
  }

  @Test
  void controlSignalsAreToldApartByTheirPulses() throws IOException {
    ScopeCsv scope =
        new ScopeCsv(13e-9, 700e-7)
            .channel(control(1), 0.1)
            .channel(control(0), 0.1)
            .channel(control(2), 0.1);
    Run unclocked = run(scope, Export.TEKTRONIX, "inspect --json");
    assertThat(at(unclocked, "controls", "de")).isEqualTo("CH3");
    assertThat(number(unclocked, "figures", "horizontal", "sync")).isCloseTo(400, within(5.0));
    assertThat(at(unclocked, "figures", "vertical").toString().replaceAll("\\D+", " "))
        .isEqualTo(" 4 1 2 3 10 ");
    assertThat(at(unclocked, "timing")).isNull();
    scope.channel(ScopeCsv.bits(half -> ~half & 1, 0.5e-7, 0, 0, 3.3), 0.1);
    assertThat(run(scope, Export.TEKTRONIX, "inspect").out())
        .contains("10 20 23 27 32 4 5 7 10 -hsync -vsync");
  }

  @Test
  void anAnalysersRowsAreClocks() throws IOException {
    StringBuilder text =
        new StringBuilder(
            "Sample in Buffer,Sample in Window,TRIGGER,u/vsync,u/lcd_de,u/hs_n,u/rgb[17:0]\n");
    for (int row = 0; row < 700; row++) {
      int bits = controls(row + 7);
      text.append("%s,%s,0,%s,%s,%s,3f\n".formatted(row, row, bits >> 1 & 1, bits >> 2, bits & 1));
    }
    Path file = Files.write(folder.resolve("ila.csv"), text.toString().getBytes(UTF_8));
    assertThat(Cli.run("inspect", file).out())
        .contains("if each sample is a pixel clock", " 20 23 27 32 4 5 7 10 -hsync -vsync");
  }

  /** Appends half bits of AUX, as DisplayPort 1.1a, section 3.4, draws them, and then idles. */
  private static void message(List<Double> halves, double volts, int... bytes) {
    StringBuilder levels = new StringBuilder("01".repeat(26) + "11110000");
    for (int bit = 0; bit < 8 * bytes.length; bit++) {
      levels.append((bytes[bit / 8] >> (7 - bit % 8) & 1) == 1 ? "10" : "01");
    }
    levels.append("11110000").chars().forEach(level -> halves.add(level == '1' ? volts : -volts));
    "-".repeat(120).chars().forEach(idle -> halves.add(0.0));
  }

  @ParameterizedTest
  @CsvSource({"0, 0.6, 0.15, 1", "0, 0.2, 0.5, 1", "0.3, 0.2, 0.15, 1", "3.0, -0.2, -0.25, ~1"})
  void auxIdlesBetweenItsLevels(double idle, double request, double reply, String signal)
      throws IOException {
    List<Double> halves = new ArrayList<>(Arrays.asList(0.0, 0.0, 0.0, 0.0, 0.0, 0.0));
    message(halves, request, 0x90, 0x00, 0x00, 0x01);
    message(halves, reply, 0x00, 0x12, 0x14);
    DoubleUnaryOperator millivolts =
        ScopeCsv.bits(
            half -> (int) (1000 * halves.get(Math.max(0, Math.min(half, halves.size() - 1)))),
            0.5e-6,
            0,
            0,
            1e-3);
    ScopeCsv scope =
        new ScopeCsv(40e-9, halves.size() * 0.5e-6)
            .channel(time -> idle + millivolts.applyAsDouble(time), 0.015);
    Run run = run(scope, Export.KEYSIGHT, "aux --signal " + signal);
    assertThat(run.out()).contains("12 14").doesNotContain("inverted");
    assertThat(run.status()).as(run.out()).isZero();
  }

  /** The supply passes 10% at 10.4 ms and 90% at 13.6 ms, and 90% again at 800.4 ms. */
  private static ScopeCsv power(double backlightOn, double backlightVolts) {
    return new ScopeCsv(0.37e-3, 0.9)
        .channel(ScopeCsv.pulse(10e-3, 800e-3, 4e-3, 12), 0.02)
        .channel(ScopeCsv.pulse(29e-3, 779e-3, 2e-3, 1.8), 0.03)
        .channel(ScopeCsv.pulse(backlightOn - 1e-3, 500e-3, 2e-3, backlightVolts), 0.1);
  }

  @Test
  void powerIsTimedBetweenSamplesAndNotJudgedWithinOneOfALimit() throws IOException {
    String command = "power --panel lm240wu8 --supply CH1 --valid CH2 --backlight CH3";
    Run good = run(power(280e-3, 3.3), Export.RIGOL_SEQUENCE, command + " --json");
    assertThat(good.status()).isZero();
    assertThat(number(good, "intervals", 0, "measured_ms")).isCloseTo(3.2, within(0.05));
    assertThat(number(good, "intervals", 1, "measured_ms")).isCloseTo(16.4, within(0.1));
    assertThat(run(power(228e-3, 3.3), Export.TEKTRONIX, command).out()).startsWith("FAIL");
    assertThat(run(power(229.9e-3, 3.3), Export.TEKTRONIX, command).out())
        .containsPattern("T3\\) .*within a sample of the limit .*not measured");
    Run dark = run(power(100e-3, 0), Export.TEKTRONIX, command);
    assertThat(dark.out()).startsWith("PASS").containsPattern("T3\\) .*not measured");
    assertThat(dark.err()).contains("CH3: shows no two levels");
  }

  @ParameterizedTest
  @CsvSource({"-0.35, 0.35", "1.03, 1.38"})
  void anAliasedClockShowsWhenTheSignalIsValid(double low, double high) throws IOException {
    Random phase = new Random(1);
    ScopeCsv scope =
        new ScopeCsv(0.1e-3, 0.9)
            .channel(ScopeCsv.pulse(10e-3, 800e-3, 4e-3, 12), 0.02)
            .channel(
                time ->
                    time < 30e-3 || time > 780e-3
                        ? 0
                        : clock(low, high).applyAsDouble(phase.nextDouble() / HZ),
                0.01);
    Run run = run(scope, Export.KEYSIGHT, "power --json --panel lm240wu8 --supply 1 --clock 2");
    assertThat(number(run, "intervals", 1, "measured_ms")).isCloseTo(16.4, within(0.5));
    assertThat(number(run, "intervals", 4, "measured_ms")).isCloseTo(20.4, within(0.5));
  }

  @Test
  void aListOfChangesIsNotInterpolated() {
    String changes =
        "Time [s],vdd,valid,bl\n0,0.0,0.0,0.0\n0.01,12.0,0.0,0.0\n0.03,12.0,3.3,0.0\n0.28,12.0,3.3,3.3\n1,12.0,3.3,3.3\n";
    assertThat(Cli.pipe(changes.getBytes(UTF_8), "power", "--panel", "lm240wu8", "-").out())
        .containsPattern("T3\\) +250 ms");
  }

  @Test
  void keysightLeavesCellsEmptyWhereAChannelHasNoSample() {
    String text =
        new String(power(280e-3, 3.3).write(Export.KEYSIGHT), UTF_8)
            .replace("Volt\n", "Volt\n-0.0902,,,\n-0.0900,,0.0,\n");
    Run run =
        Cli.pipe(
            text.getBytes(UTF_8),
            List.of("power --panel lm240wu8 - --supply 1 --valid 2 --backlight 3".split(" ")));
    assertThat(run.out()).as(run.err()).startsWith("PASS");
  }
}
