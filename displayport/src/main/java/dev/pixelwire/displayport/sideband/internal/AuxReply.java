package dev.pixelwire.displayport.sideband.internal;

import java.util.Arrays;
import java.util.Optional;

/**
 * A reply on the AUX channel: a code, then the data that was read, or the count of bytes written
 * where a write did not go through whole. Immutable.
 */
public final class AuxReply {
  /** The first byte. Bits 5:4 answer for the AUX channel, and bits 7:6 for the I2C device. */
  public enum Code {
    ACK(0x00),
    NACK(0x10),
    DEFER(0x20),
    I2C_NACK(0x40),
    I2C_DEFER(0x80);

    private final int value;

    Code(int value) {
      this.value = value;
    }

    /** Returns whether the source is to ask again. */
    public boolean defers() {
      return this == DEFER || this == I2C_DEFER;
    }

    @Override
    public String toString() {
      return name().replace('_', ' ');
    }
  }

  private final Code code;
  private final byte[] data;

  /** Makes a reply. */
  public AuxReply(Code code, byte... data) {
    this.code = code;
    this.data = data.clone();
  }

  /** Reads the bytes as a reply to a request, or gives nothing if they cannot be one. */
  public static Optional<AuxReply> parse(AuxRequest request, byte[] bytes) {
    return Arrays.stream(Code.values())
        .filter(code -> bytes.length > 0 && code.value == (bytes[0] & 0xFF))
        .map(code -> new AuxReply(code, Arrays.copyOfRange(bytes, 1, bytes.length)))
        .filter(reply -> reply.answers(request))
        .findFirst();
  }

  private boolean answers(AuxRequest request) {
    if (request.command().isNative() && (code == Code.I2C_NACK || code == Code.I2C_DEFER)) {
      return false;
    }
    boolean carriesData = code == Code.ACK && request.command().reads();
    return data.length <= (carriesData ? request.length() : 1);
  }

  /** Returns the code. */
  public Code code() {
    return code;
  }

  /** Returns what follows the code. */
  public byte[] data() {
    return data.clone();
  }

  /** Returns the bytes on the wire. */
  public byte[] bytes() {
    byte[] bytes = new byte[1 + data.length];
    bytes[0] = (byte) code.value;
    System.arraycopy(data, 0, bytes, 1, data.length);
    return bytes;
  }
}
