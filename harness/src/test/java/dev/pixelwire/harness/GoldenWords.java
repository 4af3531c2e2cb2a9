package dev.pixelwire.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.harness.io.Json;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads hex, mem, bin and VCD as the manual describes them, with none of the product's readers. */
final class GoldenWords {
  private GoldenWords() {}

  /** Returns a stream's words. Serial bits are cut into words from the first bit on. */
  static LaneWords read(Path file, Json manifest) throws IOException {
    Level level = Level.valueOf(((String) manifest.get("level")).toUpperCase(Locale.ROOT));
    boolean lvds = manifest.get("link").equals("lvds");
    int ports = lvds ? ((Long) manifest.get("ports")).intValue() : 0;
    int lanes =
        lvds
            ? ports * ((Long) manifest.get("bpc")).intValue() / 2
            : ((Long) manifest.get("lanes")).intValue();
    int columns = lanes + (level == Level.BITS ? ports : 0);
    // The golden VCDs have a pixel clock of 25 MHz, and on DisplayPort the lowest rate.
    double bitPicos = lvds ? 40_000.0 * ports / 7 : 1e6 / 1620;
    List<int[]> rows =
        manifest.get("format").equals("vcd")
            ? sampled(file, columns, bitPicos)
            : rows(file, (String) manifest.get("format"), columns, level.wordBits());
    Level wordLevel = level != Level.BITS ? level : lvds ? Level.WORDS : Level.SYM10;
    int rowsPerWord = wordLevel.wordBits() / level.wordBits();
    LaneWords words = new LaneWords(wordLevel, lanes, rows.size() / rowsPerWord);
    for (int clock = 0; clock < words.capacity(); clock++) {
      int lane = 0;
      for (int column = 0; column < columns; column++) {
        int word = 0;
        for (int i = 0; i < rowsPerWord; i++) {
          word |= rows.get(clock * rowsPerWord + i)[column] << (lvds ? rowsPerWord - 1 - i : i);
        }
        if (columns > lanes && (column + 1) % (columns / ports) == 0) {
          assertThat(word).as("the clock lane").isEqualTo(0b1100011);
        } else {
          words.set(lane++, clock, word);
        }
      }
    }
    words.setLength(words.capacity());
    return words;
  }

  /** Takes each scalar of a VCD, in the order declared, at the middle of each bit time. */
  private static List<int[]> sampled(Path file, int columns, double bitPicos) throws IOException {
    List<String> codes = new ArrayList<>();
    List<int[]> rows = new ArrayList<>();
    int[] levels = new int[columns];
    for (String line : Files.readAllLines(file)) {
      if (line.strip().startsWith("$var")) {
        codes.add(line.strip().split(" ")[3]);
      } else if (line.startsWith("#")) {
        while ((rows.size() + 0.5) * bitPicos < Long.parseLong(line.substring(1))) {
          rows.add(levels.clone());
        }
      } else if (line.startsWith("0") || line.startsWith("1")) {
        levels[codes.indexOf(line.substring(1))] = line.charAt(0) - '0';
      }
    }
    return rows;
  }

  private static List<int[]> rows(Path file, String format, int columns, int bits)
      throws IOException {
    if (format.equals("hex")) {
      return Files.readAllLines(file).stream()
          .map(
              line ->
                  Stream.of(line.split(" ")).mapToInt(word -> Integer.parseInt(word, 16)).toArray())
          .toList();
    }
    byte[] bytes = Files.readAllBytes(file);
    int size = (columns * bits + 7) / 8;
    Stream<BigInteger> words =
        format.equals("mem")
            ? Files.readAllLines(file).stream().map(line -> new BigInteger(line, 16))
            : IntStream.range(0, bytes.length / size)
                .mapToObj(row -> new BigInteger(1, bytes, row * size, size));
    return words
        .map(
            word ->
                IntStream.range(0, columns)
                    .map(lane -> word.shiftRight(lane * bits).intValue() & ((1 << bits) - 1))
                    .toArray())
        .toList();
  }
}
