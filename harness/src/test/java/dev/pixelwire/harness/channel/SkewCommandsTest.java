package dev.pixelwire.harness.channel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pixelwire.harness.Cli;
import dev.pixelwire.testing.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both sides of each datasheet's margins, through {@code verify}. */
class SkewCommandsTest {
  private static Run verify(String panel, String pixelMegahertz, String options) {
    return Cli.run(
        "verify",
        "--panel",
        panel,
        "--timing",
        pixelMegahertz + " 64 72 80 88 24 26 29 33",
        List.of(options.split(" ", -1)));
  }

  @ParameterizedTest
  @CsvSource({
    "lm240wu8,   154,   --skew 2=,           350ps,  351ps",
    "lm240wu8,   154,   --skew all=,         0.188ui, 0.189ui",
    "lm240wu8,   154,   --skew clk1=,        350ps,  351ps",
    "lm240wu8,   130,   --skew 7=,           350ps,  351ps",
    "lm240wu8,   129.9, --skew 7=,           600ps,  601ps",
    "lm240wu8,   25,    --skew 0=,           600ps,  601ps",
    "lm240wu8,   154,   --port-skew=,        1/7clk, 1856ps",
    "lm240wu8,   130,   --port-skew=,        2197ps, 2198ps",
    "m240j2-l01, 154,   --skew 5=,           327ps,  328ps",
    "m240j2-l01, 100,   --skew 5=,           828ps,  829ps",
    "m240j2-l01, 154,   --port-limit 1ns --port-skew=, 1ns, 1001ps",
    "lm240wu2,   156,   --setup 500ps --hold 0.5ns --skew 3=, 415ps, 416ps",
    "lm270wq1,   25,    --skew 1=,           32sym,  34sym"
  })
  void passesAtTheMarginAndFailsJustBeyond(
      String panel, String clock, String option, String within, String beyond) {
    for (String sign : List.of("+", "-")) {
      Run good = verify(panel, clock, option + sign + within);
      assertEquals(0, good.status(), good.toString());
      Run bad = verify(panel, clock, option + sign + beyond);
      assertEquals(1, bad.status(), bad.toString());
    }
  }

  @Test
  void blackSurvivesAnySkewButOnTheLaneOfDe() {
    assertEquals(
        0, verify("lm240wu8", "154", "--pattern solid:000000 --skew 0,1,3=900ps,7=-5ui").status());
    Run control = verify("lm240wu8", "154", "--pattern solid:000000 --skew 2=900ps");
    assertEquals(1, control.status());
    assertTrue(
        control.out().matches("(?s).*aperture violations: [0-9]+ on lane 2\n.*"), control.out());
  }

  @Test
  void jitterAndSpreadEatTheMargin() {
    for (String option :
        List.of(
            "--jitter 20ps", "--jitter clk=20ps", "--sine-jitter 50ps@3MHz", "--ssc 2.5%@200kHz")) {
      assertEquals(0, verify("lm240wu8", "154", option).status(), option);
      assertEquals(1, verify("lm240wu8", "154", option + " --skew all=340ps").status(), option);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lm240wu2   | --skew 0=1ps          | lm240wu2 states no skew margin: give the receiver's aperture",
        "lm240wu2   | --setup 1ns           | give both --setup and --hold",
        "m240j2-l01 | --port-skew 1ns       | m240j2-l01 states no limit for the skew between ports",
        "lm240wu8   | --skew 8=1ps          | there is no lane '8': give 0 to 7",
        "lm240wu8   | --skew 2=350          | '350' is not a time",
        "lm240wu8   | --skew 2=1ps,3        | expected LANE=TIME",
        "lm240wu8   | --skew 2=1ms          | skew must be",
        "lm240wu8   | --ssc 2%              | expected 2.5%@100kHz",
        "lm270wq1   | --jitter 5ps          | are for LVDS",
        "lm270wq1   | --skew clk=5ps        | there is no lane 'clk'",
        "lm240wu8   | --fault disparity     | a fault of DisplayPort",
        "lm270wq1   | --fault swap-ports    | needs an LVDS link",
        "lm240wu8   | --fault brust         | did you mean burst?",
        "lm240wu8   | --fault flip:lame=1   | did you mean lane?",
        "lm240wu8   | --fault stuck         | stuck needs a lane",
        "lm240wu8   | --fault swap-lanes:1,1 | two different lanes",
        "lm240wu8   | --fault flip:line=24  | line must be 0 to 23",
        "lm240wu8   | --fault flip:x=1,lane=0 | travels on port 1",
        "lm240wu8   | --fault flip:clock=1452 | the stream has 1452 clocks",
        "lm240wu8   | --fault ber:1e-3,frame=1 | never injected",
        "lm270wq1   | --fault missing-sr    | no SR follows"
      })
  void whatCannotBeDoneIsRefusedWithTheReason(String panel, String options, String reason) {
    Run run = verify(panel, "25", options);
    assertEquals(2, run.status(), run.toString());
    assertTrue(run.err().contains(reason), run.err());
  }
}
