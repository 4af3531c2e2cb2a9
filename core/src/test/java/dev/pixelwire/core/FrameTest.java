package dev.pixelwire.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;

class FrameTest {
  @Test
  void aWrappedArrayIsSharedAndItsAlphaIsIgnored() {
    int[] pixels = {0xff123456, 0};
    Frame frame = Frame.wrap(pixels, 2, 1, 8);
    frame.setPixel(1, 0, 0xabcdef);
    assertThat(frame.pixel(0, 0)).isEqualTo(0x123456);
    assertThat(pixels[1]).isEqualTo(0xabcdef);
    assertThat(frame.samePicture(Frame.wrap(new int[] {0x123456, 0xabcdef}, 2, 1, 8))).isTrue();
    assertThat(frame.samePicture(Frame.wrap(new int[] {0x923456, 0xabcdef}, 2, 1, 8))).isFalse();
  }

  @Test
  void aWrappedBufferHoldsRedGreenBlueFromItsPosition() {
    ByteBuffer bytes = ByteBuffer.wrap(new byte[] {9, 1, 2, (byte) 0x83, 0, 0, 0}).position(1);
    Frame frame = Frame.wrap(bytes, 1, 2, 8);
    frame.setRow(1, new int[] {0, 0x040506}, 1);
    assertThat(frame.pixel(0, 0)).isEqualTo(0x010283);
    assertThat(bytes.array()).endsWith(4, 5, 6);
    assertThat(bytes.position()).isEqualTo(1);
  }

  @Test
  void tenBitSamplesFollowTheBuffersByteOrder() {
    ByteBuffer bytes = ByteBuffer.allocate(6).order(ByteOrder.LITTLE_ENDIAN);
    Frame frame = Frame.wrap(bytes, 1, 1, 10);
    frame.setPixel(0, 0, Frame.pack(0x201, 0x123, 0x3c5, 10));
    assertThat(bytes.array()).containsExactly(0x01, 0x02, 0x23, 0x01, 0xc5, 0x03);
    assertThat(Frame.sample(frame.pixel(0, 0), 2, 10)).isEqualTo(0x3c5);
  }

  @Test
  void aDrawnFrameReadsAsTheStoredOneAndCannotBeWritten() {
    Frame drawn = Frame.drawnBy(Patterns.coordinates(), 0, 3, 2, 8);
    int[] row = {7, 0, 0, 0};
    drawn.getRow(1, row, 1);
    assertThat(row).containsExactly(7, 0x000001, 0x001001, 0x002001);
    assertThat(drawn.pixel(2, 1)).isEqualTo(0x002001);
    assertThat(drawn.samePicture(Patterns.coordinates().frame(0, 3, 2, 8))).isTrue();
    assertThatThrownBy(() -> drawn.setPixel(0, 0, 0))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void tooLittleMemoryOrAnOddDepthIsRefused() {
    assertThatThrownBy(() -> Frame.wrap(new int[5], 3, 2, 8)).hasMessageContaining("not 5");
    assertThatThrownBy(() -> Frame.allocate(1, 1, 7)).hasMessageContaining("6, 8 or 10, not 7");
  }
}
