package dev.pixelwire.harness.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pixelwire.harness.cli.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
  @TempDir Path folder;

  private static Terminal io(byte[] stdin) {
    return new Terminal(
        new ByteArrayInputStream(stdin), new ByteArrayOutputStream(), new ByteArrayOutputStream());
  }

  @Test
  void anOutputThatIsNotCommittedLeavesTheOlderFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a.hex"), "old");
    try (Output output = io(new byte[0]).output(file.toString())) {
      output.write(new byte[1 << 20]);
    }
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.hex");
  }

  @Test
  void anInputIsNeverOverwrittenUnderAnotherName() throws IOException {
    Path file = Files.writeString(folder.resolve("a.ppm"), "picture");
    Path link = Files.createSymbolicLink(folder.resolve("b.hex"), file);
    Terminal io = io(new byte[0]);
    io.input(file.toString());
    assertThatThrownBy(() -> io.output(link.toString())).hasMessageContaining("is also an input");
  }

  @Test
  void aFileThatIsHeldOpenServesAllItsReadersUntilTheJobEnds() throws IOException {
    byte[] bytes = new byte[300_000];
    new Random(1).nextBytes(bytes);
    Path file = Files.write(folder.resolve("a.bin"), bytes);
    Io io = new Io();
    Input input = io.input(file.toString());
    input.holdOpen();
    Files.delete(file);
    try (InputStream first = input.open()) {
      first.skipNBytes(100_000);
      assertThat(input.readBytes("a test", bytes.length)).isEqualTo(bytes);
      io.close();
      assertThat(first.readAllBytes()).isEqualTo(Arrays.copyOfRange(bytes, 100_000, bytes.length));
    }
    assertThatThrownBy(input::open).isInstanceOf(IOException.class);
  }

  @Test
  void twoOutputsCannotShareAFile() {
    Terminal io = io(new byte[0]);
    io.writeText(folder.resolve("a.hex").toString(), "first");
    assertThatThrownBy(() -> io.output(folder.resolve("./a.hex").toString()))
        .hasMessageContaining("written twice");
    assertThat(folder.toFile().list()).containsExactly("a.hex");
  }

  @Test
  void standardOutputTakesOneOutputAtATime() {
    Terminal io = io(new byte[0]);
    io.writeText("-", "first");
    try (Output second = io.output("-")) {
      second.write('2');
      assertThatThrownBy(() -> io.output("-")).hasMessageContaining("only one output");
    }
  }

  @Test
  void aFullDeviceIsAnErrorThatNamesTheFile() {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    assertThatThrownBy(() -> io(new byte[0]).writeText("/dev/full", "x"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("cannot write /dev/full: ");
  }

  @Test
  void gzipIsWrittenByNameAndReadByContent() throws IOException {
    Path file = folder.resolve("a.txt.gz");
    io(new byte[0]).writeText(file.toString(), "17c\r\n283\r");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      assertThat(in).hasContent("17c\r\n283\r");
    }
    assertThat(io(Files.readAllBytes(file)).input("-").readText("a dump", 99))
        .isEqualTo("17c\n283\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void textReadsTheSameInEveryUnicodeEncoding(String charset) throws IOException {
    byte[] saved = "\ufeffsetup = 600 \u00b5s".getBytes(charset);
    assertThat(Input.ofBytes("a", saved).readText("a text", 99)).isEqualTo("setup = 600 \u00b5s");
  }

  @Test
  void aPipeCanBeLookedIntoBeforeItIsRead() throws IOException {
    byte[] bytes = new byte[300_000];
    new Random(1).nextBytes(bytes);
    try (Terminal io = io(bytes)) {
      Input pipe = io.input("-");
      for (int count : new int[] {10, 100_000}) {
        assertThat(pipe.lookAhead().open().readNBytes(count))
            .isEqualTo(Arrays.copyOf(bytes, count));
      }
      assertThat(pipe.open().readAllBytes()).isEqualTo(bytes);
      assertThatThrownBy(pipe::open).hasMessageContaining("only once");
    }
  }

  @Test
  void aMisspeltNameGetsTheNearestRightOne() {
    assertThat(Names.unknown("mapping", "vesa24", List.of("jeida-24", "vesa-24")))
        .contains("did you mean vesa-24?");
  }
}
