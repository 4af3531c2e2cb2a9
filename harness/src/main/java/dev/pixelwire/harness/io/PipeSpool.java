package dev.pixelwire.harness.io;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;

/** Keeps the head of a pipe in a temporary file, so that it can be read more than once. */
final class PipeSpool {
  private static final long HEAD_LIMIT_BYTES = 256L << 20;

  private final InputStream pipe;
  private @Nullable FileChannel head;
  private long headBytes;
  private boolean usedUp;
  private boolean alwaysKeep;

  PipeSpool(InputStream pipe) {
    this.pipe = pipe;
  }

  /** Reads from the start as far as the head can be kept, or was kept. */
  InputStream readHead() {
    return new Replay(true);
  }

  /** Reads from the start to the end. That works once. */
  InputStream readAll() {
    if (usedUp) {
      throw new BadInputException("a pipe can be read only once; save it to a file first");
    }
    return new Replay(false);
  }

  /** Makes {@link #readAll} keep the head as well. */
  void keepHead() {
    alwaysKeep = true;
  }

  void release() {
    CloseHelper.quietClose(head);
  }

  private void keep(ByteBuffer bytes) throws IOException {
    if (head == null) {
      head =
          FileChannel.open(
              Files.createTempFile("pixelwire", ".head"), READ, WRITE, DELETE_ON_CLOSE);
    }
    while (bytes.hasRemaining()) {
      headBytes += head.write(bytes, headBytes);
    }
  }

  private final class Replay extends BlockStream {
    private final boolean headOnly;
    private long position;

    Replay(boolean headOnly) {
      this.headOnly = headOnly;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      boolean roomInHead = !usedUp && headBytes < HEAD_LIMIT_BYTES;
      int count;
      if (head != null && position < headBytes) {
        count = head.read(ByteBuffer.wrap(bytes, offset, length), position);
      } else if (roomInHead && (headOnly || alwaysKeep)) {
        count = pipe.read(bytes, offset, length);
        keep(ByteBuffer.wrap(bytes, offset, Math.max(count, 0)));
      } else if (headOnly) {
        count = -1;
      } else {
        usedUp = true;
        count = pipe.read(bytes, offset, length);
      }
      position += Math.max(count, 0);
      return count;
    }
  }
}
