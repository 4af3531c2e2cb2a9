package dev.pixelwire.harness.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.HexFormat;

/** Text in a wide encoding, as Windows tools save it, turned into UTF-8 while it is read. */
final class Utf8Stream extends BlockStream {
  private final Reader reader;
  private final char[] chars = new char[1 << 14];
  private ByteBuffer pending = ByteBuffer.allocate(0);

  private Utf8Stream(InputStream in, int markBytes, Charset charset) throws IOException {
    in.skipNBytes(markBytes);
    this.reader = new InputStreamReader(in, charset);
  }

  /** Returns the text of a stream that supports {@code mark}, less its byte-order mark. */
  static InputStream of(InputStream in) throws IOException {
    in.mark(4);
    String head = HexFormat.of().formatHex(in.readNBytes(4));
    in.reset();
    if (head.startsWith("efbbbf")) {
      in.skipNBytes(3);
      return in;
    }
    if (head.equals("fffe0000") || head.equals("0000feff")) {
      return new Utf8Stream(in, 0, Charset.forName("UTF-32"));
    }
    if (head.startsWith("fffe") || head.startsWith("feff")) {
      return new Utf8Stream(in, 2, head.startsWith("fffe") ? UTF_16LE : UTF_16BE);
    }
    // With no mark, UTF-16 shows by the zero beside each ASCII character.
    if (head.matches("((?!00)[0-7].00){2}")) {
      return new Utf8Stream(in, 0, UTF_16LE);
    }
    return head.matches("(00(?!00)[0-7].){2}") ? new Utf8Stream(in, 0, UTF_16BE) : in;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (!pending.hasRemaining()) {
      int count = reader.read(chars);
      if (count < 0) {
        return -1;
      }
      pending = UTF_8.encode(CharBuffer.wrap(chars, 0, count));
    }
    int count = Math.min(length, pending.remaining());
    pending.get(bytes, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
