package dev.pixelwire.displayport.receive;

import static dev.pixelwire.displayport.internal.Keystream.PERIOD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pixelwire.displayport.internal.Keystream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeyConstraintsTest {
  private static int keyAt(int position, int place) {
    return position == KeyConstraints.UNSCRAMBLED
        ? 0
        : Keystream.table(true)[(position + place) % PERIOD] & 0xff;
  }

  /** Few constraints leave many positions, and a spoilt one may leave none. */
  @Test
  void theSearchFindsTheFirstPositionThatSuits() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int sent = round < 100 ? (PERIOD - 9 + round % 20) % (PERIOD + 1) : random.nextInt(PERIOD);
      KeyConstraints constraints = new KeyConstraints();
      List<IntPredicate> plain = new ArrayList<>();
      for (int left = random.nextInt(8); left >= 0; left--) {
        int place = random.nextInt(random.nextBoolean() ? 12 : 2 * PERIOD);
        int other = random.nextInt(PERIOD);
        int spoilt = random.nextInt(20) == 0 ? 1 << random.nextInt(8) : 0;
        int mask = random.nextInt(256);
        int alone = keyAt(sent, place) ^ spoilt;
        int difference = alone ^ keyAt(sent, other);
        if (random.nextBoolean()) {
          constraints.zero(place, alone, mask);
          plain.add(at -> ((keyAt(at, place) ^ alone) & mask) == 0);
        } else {
          constraints.equal(place, other, difference);
          plain.add(at -> (keyAt(at, place) ^ keyAt(at, other)) == difference);
        }
      }
      IntPredicate suits = plain.stream().reduce(IntPredicate::and).orElseThrow();
      int first =
          IntStream.rangeClosed(0, PERIOD)
              .filter(suits)
              .findFirst()
              .orElse(KeyConstraints.NOT_FOUND);
      assertThat(constraints.search()).isEqualTo(first);
      assertThat(constraints.suits(sent)).isEqualTo(suits.test(sent));
    }
  }
}
