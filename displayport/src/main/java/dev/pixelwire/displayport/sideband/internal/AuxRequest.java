package dev.pixelwire.displayport.sideband.internal;

import dev.pixelwire.core.internal.Require;
import java.util.Arrays;

/**
 * A request on the AUX channel (DisplayPort 1.1a, section 2.4). Immutable.
 *
 * <pre>
 * byte 0                      byte 1          byte 2         byte 3       then
 * command : address[19:16]    address[15:8]   address[7:0]   length - 1   data, if it writes
 * </pre>
 *
 * <p>An I2C request may end after byte 2: it is then "address only".
 */
public final class AuxRequest {
  /** The most data bytes in one request or reply. */
  public static final int MAX_DATA_BYTES = 16;

  /** Middle of transaction: the I2C bus is kept after this request. */
  private static final int MOT = 4;

  private static final int ADDRESS_BYTES = 3;
  private static final int HEADER_BYTES = 4;

  /** The command, without MOT. */
  public enum Command {
    I2C_WRITE(0),
    I2C_READ(1),
    I2C_WRITE_STATUS(2),
    NATIVE_WRITE(8),
    NATIVE_READ(9);

    private final int code;

    Command(int code) {
      this.code = code;
    }

    /** Returns whether it goes to the DPCD, and not to an I2C device. */
    public boolean isNative() {
      return code >= NATIVE_WRITE.code;
    }

    /** Returns whether data comes back. */
    public boolean reads() {
      return this == I2C_READ || this == NATIVE_READ;
    }
  }

  private final Command command;
  private final byte[] bytes;

  private AuxRequest(Command command, byte[] bytes) {
    this.command = command;
    this.bytes = bytes;
  }

  /** Returns a read of DPCD registers. */
  public static AuxRequest nativeRead(int address, int length) {
    return form(Command.NATIVE_READ.code, address, length);
  }

  /** Returns a write of DPCD registers. */
  public static AuxRequest nativeWrite(int address, int... data) {
    return form(Command.NATIVE_WRITE.code, address, data.length, data);
  }

  /** Returns a read from a 7-bit I2C address that keeps the bus. */
  public static AuxRequest i2cRead(int device, int length) {
    return form(Command.I2C_READ.code | MOT, device, length);
  }

  /** Returns a write to a 7-bit I2C address that keeps the bus. */
  public static AuxRequest i2cWrite(int device, int... data) {
    return form(Command.I2C_WRITE.code | MOT, device, data.length, data);
  }

  /** Returns the address-only request that ends an I2C read. */
  public static AuxRequest i2cStop(int device) {
    return parse(new byte[] {(byte) (Command.I2C_READ.code << 4), 0, (byte) device});
  }

  private static AuxRequest form(int code, int address, int length, int... data) {
    byte[] bytes = new byte[HEADER_BYTES + data.length];
    bytes[0] = (byte) (code << 4 | Require.inRange("the address", address, 0, 0xFFFFF) >> 16);
    bytes[1] = (byte) (address >> 8);
    bytes[2] = (byte) address;
    bytes[3] = (byte) (Require.inRange("the length", length, 1, MAX_DATA_BYTES) - 1);
    for (int i = 0; i < data.length; i++) {
      bytes[HEADER_BYTES + i] = (byte) data[i];
    }
    return parse(bytes);
  }

  /**
   * Reads a request.
   *
   * @throws IllegalArgumentException if the bytes are none; the message says why
   */
  public static AuxRequest parse(byte[] bytes) {
    if (bytes.length < ADDRESS_BYTES) {
      throw new IllegalArgumentException("a request has at least 3 bytes, not " + bytes.length);
    }
    AuxRequest request = new AuxRequest(commandOf(bytes[0] >> 4 & 0xF), bytes.clone());
    request.check();
    return request;
  }

  private static Command commandOf(int code) {
    for (Command command : Command.values()) {
      if (code == command.code || (!command.isNative() && code == (command.code | MOT))) {
        return command;
      }
    }
    throw new IllegalArgumentException(
        "command %X is reserved: 8 and 9 are native, 0 to 2 and 4 to 6 are I2C".formatted(code));
  }

  private void check() {
    if (command.isNative() && bytes.length == ADDRESS_BYTES) {
      throw new IllegalArgumentException("a native request needs a fourth byte, its length less 1");
    }
    if (!command.isNative() && address() > 0x7F) {
      throw new IllegalArgumentException(
          "an I2C address has 7 bits (the EDID is at 50), so it cannot be %X".formatted(address()));
    }
    if (length() > MAX_DATA_BYTES) {
      throw new IllegalArgumentException(
          "the length byte is at most 0F, for 16 bytes, not %02X".formatted(length() - 1));
    }
    int carried = data().length;
    if (command.reads() && carried > 0) {
      throw new IllegalArgumentException("a read has 4 bytes, not " + bytes.length);
    }
    // Sources differ on whether a request for the write status repeats the data.
    if (!command.reads() && command != Command.I2C_WRITE_STATUS && carried != length()) {
      throw new IllegalArgumentException(
          "the length byte %02X announces %s of data, but the write carries %s"
              .formatted(length() - 1, Hex.count(length()), carried));
    }
  }

  /** Returns the command. */
  public Command command() {
    return command;
  }

  /** Returns whether this is an I2C request with MOT set. */
  public boolean keepsBus() {
    return (bytes[0] >> 4 & MOT) != 0;
  }

  /** Returns the DPCD address, or the 7-bit I2C address. */
  public int address() {
    return (bytes[0] & 0xF) << 16 | (bytes[1] & 0xFF) << 8 | (bytes[2] & 0xFF);
  }

  /** Returns the bytes to read or write: 0 for an address-only request. */
  public int length() {
    return bytes.length == ADDRESS_BYTES ? 0 : (bytes[3] & 0xFF) + 1;
  }

  /** Returns the data that a write carries. */
  public byte[] data() {
    return Arrays.copyOfRange(bytes, Math.min(HEADER_BYTES, bytes.length), bytes.length);
  }

  /** Returns the bytes on the wire. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** Returns the request in words, with the name of the first register. */
  @Override
  public String toString() {
    if (command.isNative()) {
      String name = Dpcd.name(address());
      return "%s %05X%s, %s"
          .formatted(
              command.reads() ? "read" : "write",
              address(),
              name.isEmpty() ? "" : " " + name,
              Hex.count(length()));
    }
    return "I2C %s %02X%s, %s, %s"
        .formatted(
            command == Command.I2C_WRITE_STATUS
                ? "write status"
                : command.reads() ? "read" : "write",
            address(),
            EdidMemory.nameOf(address()),
            length() == 0 ? "address only" : Hex.count(length()),
            keepsBus() ? "MOT" : "stop");
  }
}
