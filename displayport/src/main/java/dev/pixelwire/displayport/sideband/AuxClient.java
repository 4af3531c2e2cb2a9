package dev.pixelwire.displayport.sideband;

import static dev.pixelwire.core.internal.edid.Edid.BLOCK_BYTES;
import static dev.pixelwire.displayport.sideband.internal.EdidMemory.DEVICE;
import static dev.pixelwire.displayport.sideband.internal.EdidMemory.SEGMENT_BYTES;
import static dev.pixelwire.displayport.sideband.internal.EdidMemory.SEGMENT_POINTER;

import dev.pixelwire.displayport.sideband.internal.AuxReply;
import dev.pixelwire.displayport.sideband.internal.AuxReply.Code;
import dev.pixelwire.displayport.sideband.internal.AuxRequest;
import dev.pixelwire.displayport.sideband.internal.Dpcd;
import dev.pixelwire.displayport.sideband.internal.Hex;
import java.io.ByteArrayOutputStream;
import java.util.function.IntFunction;

/** The source's end of the AUX channel: it asks again after DEFER, silence and short reads. */
final class AuxClient {
  /** How often a request is repeated, whatever was wrong with its replies. */
  private static final int RETRIES = 7;

  private static final int EXTENSION_COUNT = 126;

  private final AuxTarget target;

  AuxClient(AuxTarget target) {
    this.target = target;
  }

  byte[] read(Dpcd first, int length) throws BringUpException {
    return gather(length, done -> AuxRequest.nativeRead(first.address() + done, length - done));
  }

  void write(Dpcd first, int... values) throws BringUpException {
    demand(AuxRequest.nativeWrite(first.address(), values));
  }

  /** Returns every block that the EDID announces, or no bytes if nothing answers at its address. */
  byte[] readEdid() throws BringUpException {
    ByteArrayOutputStream edid = new ByteArrayOutputStream();
    int blocks = ask(AuxRequest.i2cWrite(DEVICE, 0)).code() == Code.ACK ? 1 : 0;
    for (int block = 0; block < blocks; block++) {
      if (block > 0 && edid.size() % SEGMENT_BYTES == 0) {
        if (ask(AuxRequest.i2cWrite(SEGMENT_POINTER, edid.size() / SEGMENT_BYTES)).code()
            != Code.ACK) {
          break;
        }
        demand(AuxRequest.i2cWrite(DEVICE, 0));
      }
      byte[] bytes =
          gather(
              BLOCK_BYTES,
              done ->
                  AuxRequest.i2cRead(
                      DEVICE, Math.min(BLOCK_BYTES - done, AuxRequest.MAX_DATA_BYTES)));
      blocks += block == 0 ? bytes[EXTENSION_COUNT] & 0xFF : 0;
      edid.writeBytes(bytes);
    }
    if (blocks > 0) {
      ask(AuxRequest.i2cStop(DEVICE));
    }
    return edid.toByteArray();
  }

  /**
   * Reads until {@code length} bytes have come; {@code rest} forms the request for what is left.
   */
  private byte[] gather(int length, IntFunction<AuxRequest> rest) throws BringUpException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    while (bytes.size() < length) {
      bytes.writeBytes(demand(rest.apply(bytes.size())).data());
    }
    return bytes.toByteArray();
  }

  private AuxReply demand(AuxRequest request) throws BringUpException {
    AuxReply reply = ask(request);
    if (reply.code() != Code.ACK) {
      throw new BringUpException("the sink answered " + reply.code() + " to '" + request + "'");
    }
    return reply;
  }

  private AuxReply ask(AuxRequest request) throws BringUpException {
    String trouble = "";
    for (int tries = 0; tries <= RETRIES; tries++) {
      byte[] bytes = target.reply(request.bytes());
      AuxReply reply = AuxReply.parse(request, bytes).orElse(null);
      if (reply == null) {
        trouble = bytes.length == 0 ? "no reply" : "the unreadable reply " + Hex.of(bytes);
      } else if (reply.code().defers()) {
        trouble = reply.code().toString();
      } else if (reply.code() == Code.ACK && isUnfinished(request, reply)) {
        trouble = "an ACK that moved too few bytes";
      } else {
        return reply;
      }
    }
    throw new BringUpException(
        "gave up on '%s' after %s tries: the last got %s".formatted(request, RETRIES + 1, trouble));
  }

  /** A read may come back with no bytes yet, and a write with the count of a part. */
  private static boolean isUnfinished(AuxRequest request, AuxReply reply) {
    byte[] data = reply.data();
    return request.command().reads()
        ? request.length() > 0 && data.length == 0
        : data.length > 0 && data[0] < request.length();
  }
}
