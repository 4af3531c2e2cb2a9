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

  PipeSpool(InputStream pipe) {
    this.pipe = pipe;
  }

  /** Reads from the start up to the limit, keeping what comes from the pipe. */
  InputStream readHead() {
    return new Replay(true);
  }

  /** Reads from the start to the end. Once it has passed the kept head, there is no way back. */
  InputStream readAll() {
    return new Replay(false);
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
    private final boolean keeping;
    private long position;

    Replay(boolean keeping) {
      if (usedUp) {
        throw new BadInputException("a pipe can be read only once; save it to a file first");
      }
      this.keeping = keeping;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count;
      if (head != null && position < headBytes) {
        count = head.read(ByteBuffer.wrap(bytes, offset, length), position);
      } else if (!keeping) {
        usedUp = true;
        count = pipe.read(bytes, offset, length);
      } else {
        count = headBytes >= HEAD_LIMIT_BYTES ? -1 : pipe.read(bytes, offset, length);
        keep(ByteBuffer.wrap(bytes, offset, Math.max(count, 0)));
      }
      position += Math.max(count, 0);
      return count;
    }
  }
}
