package dev.pixelwire.displayport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.pixelwire.core.Frame;
import dev.pixelwire.core.LaneWords;
import dev.pixelwire.core.Level;
import dev.pixelwire.core.VideoTiming;
import dev.pixelwire.displayport.Reception.Packet;
import dev.pixelwire.testing.Fixtures;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Secondary-data packets through both ends. */
class PacketTest {
  private static final VideoTiming TIMING = Modes.timing(25_000_000, 64, 260, 12, 2);
  private static final List<Frame> FRAMES = Modes.noise(TIMING, 8, 1);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void packetsArriveInOrderAndADamagedOneIsAFinding(int lanes) {
    DpLink link = DpLink.of(lanes, LinkRate.RBR);
    DpTransmitter transmitter = link.transmitter(TIMING);
    Random random = new Random(lanes);
    List<SecondaryPacket> sent = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      byte[] payload = new byte[i == 1 ? 1024 : 1 + random.nextInt(600)];
      random.nextBytes(payload);
      sent.add(SecondaryPacket.of(random.nextInt(), payload));
      assertThat(transmitter.offer(sent.get(i))).isTrue();
    }
    assertThat(transmitter.offer(sent.get(0))).isFalse();
    LaneWords words = new LaneWords(Level.SYM9, lanes, 40_000);
    Fixtures.sendAll(transmitter, FRAMES, () -> transmitter.nextLine(words));

    Reception clean = Reception.of(link, words).breaks().shows(FRAMES);
    assertThat(clean.packets).allMatch(Packet::parityGood).map(Packet::packet).isEqualTo(sent);
    assertThat(clean.receiver.facts().packets()).isEqualTo(16);
    assertThat(clean.packets.get(0).clock()).isEqualTo(1 + 12 / lanes);

    int clock = (int) clean.packets.get(2).clock() + 3;
    words.set(0, clock, words.get(0, clock) ^ 0x10);
    Reception damaged = Reception.of(link, words).breaks(DpRule.SDP_PARITY).shows(FRAMES);
    assertThat(damaged.packets)
        .filteredOn(got -> !got.parityGood())
        .map(Packet::clock)
        .containsExactly(clock - 3L);
    assertThat(damaged.packets.get(2).packet()).isNotEqualTo(sent.get(2));
  }

  @Test
  void aPacketThatNoLineCanHoldIsRefused() {
    DpTransmitter transmitter = DpLink.of(1, LinkRate.RBR).transmitter(Fixtures.TINY);
    assertThat(transmitter.offer(SecondaryPacket.of(0, new byte[432]))).isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> transmitter.offer(SecondaryPacket.of(0, new byte[433])))
        .withMessage("the packet takes 570 symbols, but no line has room for more than 557");
  }

  @Test
  void thePayloadIsPaddedAndTheTypeNamed() {
    SecondaryPacket packet = SecondaryPacket.of(0x00841b44, new byte[] {7});
    assertThat(packet.payload()).hasSize(16).startsWith(7, 0);
    assertThat(packet).hasToString("audio InfoFrame 00841b44, 16 bytes");
    assertThat(List.of(0x01, 0x02, 0x04, 0x07, 0x80))
        .map(type -> SecondaryPacket.typeName(type << 16))
        .containsExactly("audio time stamp", "audio stream", "extension", "type 7", "InfoFrame 0");
  }
}
