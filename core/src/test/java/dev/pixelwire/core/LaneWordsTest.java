package dev.pixelwire.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class LaneWordsTest {
  @Test
  void aWordWiderThanTheLevelIsRefused() {
    LaneWords words = new LaneWords(Level.WORDS, 1, 1);
    words.set(0, 0, 0x7f);
    assertThatThrownBy(() -> words.set(0, 0, 0x80)).hasMessage("word must be 0 to 127, not 128");
  }

  @Test
  void appendAddsAfterWhatIsHeldAndKeepsToOneLevel() {
    LaneWords source = new LaneWords(Level.SYM10, 2, 3);
    source.set(1, 1, 0x17c);
    source.set(1, 2, 0x283);
    source.setLength(3);
    LaneWords target = new LaneWords(Level.SYM10, 2, 3);
    target.append(source, 2, 1);
    target.append(source, 1, 2);
    assertThat(target.lane(1)).startsWith(0x283, 0x17c, 0x283);
    assertThatThrownBy(() -> new LaneWords(Level.SYM9, 2, 3).append(source, 0, 1))
        .hasMessageContaining("sym10");
  }
}
