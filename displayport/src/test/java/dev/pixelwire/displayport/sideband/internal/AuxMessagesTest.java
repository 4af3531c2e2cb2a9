package dev.pixelwire.displayport.sideband.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pixelwire.displayport.LinkRate;
import java.util.HexFormat;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Requests, replies and register values, by the layouts of DisplayPort 1.1a. */
class AuxMessagesTest {
  private static byte[] bytes(String hex) {
    return HexFormat.ofDelimiter(" ").parseHex(hex);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          90 02 02 01    | read 00202 LANE0_1_STATUS, 2 bytes
          8A BC DE 00 55 | write ABCDE, 1 byte
          50 00 50 0F    | I2C read 50 EDID, 16 bytes, MOT
          00 00 30 00 01 | I2C write 30 segment, 1 byte, stop
          10 00 7F       | I2C read 7F, address only, stop
          60 00 50 01    | I2C write status 50 EDID, 2 bytes, MOT
          """)
  void aRequestIsPutIntoWords(String hex, String words) {
    assertEquals(words, AuxRequest.parse(bytes(hex)).toString());
  }

  @Test
  void anAddressHasTwentyBits() {
    assertEquals("9A BC DE 0F", Hex.of(AuxRequest.nativeRead(0xABCDE, 16).bytes()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          30 00 50 00    | command 3 is reserved
          D0 00 00 00    | command D is reserved
          90 00 00       | needs a fourth byte
          50 00 80 00    | cannot be 80
          90 00 00 10    | not 10
          90 00 00 00 55 | a read has 4 bytes, not 5
          80 01 00 01 0A | the length byte 01 announces 2 bytes of data, but the write carries 1
          40 00 50 00    | the write carries 0
          """)
  void bytesThatAreNoRequestAreRefusedWithTheReason(String hex, String reason) {
    String message =
        String.valueOf(
            assertThrows(IllegalArgumentException.class, () -> AuxRequest.parse(bytes(hex)))
                .getMessage());
    assertTrue(message.contains(reason), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          90 00 00 01    | 00 11 0A    | true
          90 00 00 01    | 00 11 0A 84 | false
          90 00 00 01    | 20 11 0A    | false
          90 00 00 01    | 40          | false
          90 00 00 01    | 80          | false
          90 00 00 01    | 30          | false
          50 00 50 01    | 80          | true
          80 01 00 00 0A | 10 00       | true
          80 01 00 00 0A | 00 00 00    | false
          """)
  void aReplyMustFitItsRequestInCodeAndLength(String request, String reply, boolean fits) {
    assertEquals(fits, AuxReply.parse(AuxRequest.parse(bytes(request)), bytes(reply)).isPresent());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0x000 | 0x14 | revision 1.4
          0x001 | 0x1E | 8.1 Gbit/s
          0x002 | 0xC4 | 4 lanes, TPS3, enhanced framing
          0x003 | 0x81 | down-spread, TPS4
          0x003 | 0x40 | training without AUX
          0x101 | 0x01 | 1 lane
          0x102 | 0x00 | no training
          0x102 | 0x22 | TPS2, scrambling off
          0x102 | 0x0C | PRBS7
          0x102 | 0x08 | another pattern
          0x104 | 0x11 | swing 1, pre-emphasis 2
          0x202 | 0x71 | lane 0: clock; lane 1: clock, equalised, locked
          0x203 | 0x00 | lanes 2 and 3: no clock
          0x204 | 0x80 | lanes not aligned, status changed
          0x204 | 0x01 | lanes aligned
          0x206 | 0x66 | lanes 0 and 1: swing 2, pre-emphasis 1
          0x207 | 0x39 | lane 2: swing 1, pre-emphasis 2; lane 3: swing 3, pre-emphasis 0
          0x600 | 0x01 | on
          0x600 | 0x02 | powered down
          """)
  void aRegistersValueIsPutIntoWords(int address, int value, String words) {
    assertEquals(words, DpcdText.meaning(Dpcd.at(address).orElseThrow(), value));
  }

  @Test
  void aRateCodeCountsUnitsOf270Megabits() {
    assertEquals(Optional.of(LinkRate.HBR2), Dpcd.rateOf(0x14));
    assertEquals(Optional.empty(), Dpcd.rateOf(0x07));
  }
}
