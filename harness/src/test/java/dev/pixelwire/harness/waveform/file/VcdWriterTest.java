package dev.pixelwire.harness.waveform.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pixelwire.harness.io.Io;
import dev.pixelwire.harness.io.Output;
import dev.pixelwire.harness.waveform.file.VcdWriter.Variable;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class VcdWriterTest {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Output output =
      new Io(InputStream.nullInputStream(), bytes, OutputStream.nullOutputStream()).output("-");
  private final VcdWriter vcd = new VcdWriter(output, Timescale.NANOSECOND);

  @Test
  void writesEachKindOfValueAndKeepsTextFromBecomingSyntax() {
    vcd.comment("a $end b");
    vcd.scope("my $end\nscope");
    Variable wire = vcd.wire("sda");
    Variable bus = vcd.vector("byte", 4);
    Variable text = vcd.text("what");
    Variable volts = vcd.real("vdd");
    vcd.at(0);
    vcd.release(wire);
    vcd.set(bus, 5);
    vcd.setText(text, "read EDID\n#5");
    vcd.at(1_400_000);
    vcd.set(bus, 5);
    vcd.at(1_600_000);
    vcd.set(wire, 0);
    vcd.setReal(volts, 2.5);
    vcd.finish(9_000_000);
    output.commit();

    assertThat(bytes.toString(UTF_8))
        .isEqualTo(
            """
            $version pixelwire $end
            $timescale 1ns $end
            $comment a _end b $end
            $scope module my__end_scope $end
            $var wire 1 ! sda $end
            $var wire 4 " byte [3:0] $end
            $var string 1 % what $end
            $var real 64 & vdd $end
            $upscope $end
            $enddefinitions $end
            #0
            z!
            b0101 "
            sread_EDID_#5 %
            #2
            0!
            r2.5 &
            #9
            """);
  }

  @Test
  void timeCannotGoBack() {
    vcd.at(5_000_000);

    assertThatThrownBy(() -> vcd.at(4_000_000)).hasMessageContaining("cannot go back");
  }
}
