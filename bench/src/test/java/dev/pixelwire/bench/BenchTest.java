package dev.pixelwire.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.pixelwire.bench.SpeedTable.Row;
import dev.pixelwire.core.KernelSet;
import dev.pixelwire.testing.Fixtures;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BenchTest {
  @ParameterizedTest
  @EnumSource
  void everyModeFitsItsLinkAndItsLoopBringsThePictureBack(Mode mode) {
    assertThat(mode.link().transmitter(mode.timing(), KernelSet.PORTABLE).maxLineClocks())
        .isPositive();
    Loop loop =
        new Loop(mode.link(), Fixtures.TINY.withPixelClockHz(100_000_000), KernelSet.PORTABLE);
    assertThatIllegalStateException().isThrownBy(loop::checkPicture);

    loop.transmit();
    loop.receive();
    loop.roundTrip();

    loop.checkPicture();
  }

  @Test
  void theComparisonSetsTheBestTimesOfBothSidesAgainstEachOther() {
    Ratios comparison = new Ratios("release", "now");
    comparison.add("job", "JDK 17", 0, 9);
    comparison.add("job", "JDK 17", 1, 4);
    comparison.add("job", "JDK 17", 1, 5);
    comparison.add("job", "JDK 25", 0, 3);
    comparison.add("job", "JDK 25", 1, 6);

    assertThat(comparison.markdown().lines())
        .containsExactly(
            "| Job | JDK 17: release | now | gain | JDK 25: release | now | gain |",
            "|---|--:|--:|--:|--:|--:|--:|",
            "| job | 9.00 | 4.00 | 2.25x | 3.00 | 6.00 | 0.50x |");
  }

  /** A WUXGA frame lasts 16.68 ms and is 1040 x 1235 x 7 bits on each of 10 lanes. */
  @Test
  void theTableRelatesEachTimeToTheWireTheCopyAndTheHeadline() {
    List<Row> rows =
        List.of(
            new Row(Mode.LVDS_JEIDA, "transmit", "vector", 3, 0.1, 7),
            new Row(Mode.LVDS, "transmit", "vector", 2, 0, 5),
            new Row(Mode.LVDS, "copy", "", 0.25, 0, 1),
            Row.outsideJvm(Mode.LVDS, "transmit", "Verilator", 100));

    assertThat(SpeedTable.markdown(rows).lines().skip(2))
        .containsExactly(
            "| LVDS WUXGA | copy |  | 0.25 | 359.6 | 66.72 | 1.0 |  | 0 | 1 |",
            "| LVDS WUXGA | transmit | vector | 2.00 | 45.0 | 8.34 | 8.0 |  | 0 | 5 |",
            "| LVDS WUXGA | transmit | Verilator | 100.00 | 0.9 | 0.17 | 400.0 |  |  |  |",
            "| LVDS jeida-24 | transmit | vector | 3.00 | 30.0 | 5.56 |  | 1.50 | 1 | 7 |");
  }
}
