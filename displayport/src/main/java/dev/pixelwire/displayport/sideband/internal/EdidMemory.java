package dev.pixelwire.displayport.sideband.internal;

/**
 * A panel's EDID memory as its I2C bus sees it: a write-protected 256-byte EEPROM at address 50,
 * with the E-DDC segment pointer at address 30 where the EDID is longer. Belongs to one thread.
 */
public final class EdidMemory {
  /** The 7-bit I2C address of the memory. */
  public static final int DEVICE = 0x50;

  /** The 7-bit I2C address of the segment pointer. */
  public static final int SEGMENT_POINTER = 0x30;

  /** The bytes that one offset byte can reach. */
  public static final int SEGMENT_BYTES = 256;

  private static final int NONE = -1;

  private final byte[] edid;
  private int selected = NONE;
  private boolean pointerWritten;
  private int segment;
  private int offset;

  /** Makes the memory. With no bytes, nothing answers on the bus. */
  public EdidMemory(byte[] edid) {
    this.edid = edid.clone();
  }

  static String nameOf(int device) {
    return device == DEVICE ? " EDID" : device == SEGMENT_POINTER ? " segment" : "";
  }

  /** Takes a start or a repeated start with its address byte, and returns the acknowledge. */
  public boolean start(int device, boolean read) {
    boolean present =
        device == DEVICE
            ? edid.length > 0
            : device == SEGMENT_POINTER && !read && edid.length > SEGMENT_BYTES;
    selected = present ? device : NONE;
    pointerWritten = false;
    return present;
  }

  /** Takes a byte and returns the acknowledge. Only the first byte, the pointer, is taken. */
  public boolean write(byte value) {
    if (pointerWritten) {
      return false;
    }
    pointerWritten = true;
    if (selected == DEVICE) {
      offset = value & 0xFF;
    } else {
      segment = value & 0x7F;
    }
    return true;
  }

  /** Returns the next byte. The offset wraps within the segment, and unused memory reads as 0. */
  public byte read() {
    int at = segment * SEGMENT_BYTES + offset;
    offset = (offset + 1) % SEGMENT_BYTES;
    return at < edid.length ? edid[at] : 0;
  }

  /** Takes a stop, which keeps the offset and clears the segment pointer. */
  public void stop() {
    selected = NONE;
    segment = 0;
  }
}
