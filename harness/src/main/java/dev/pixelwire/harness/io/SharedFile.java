package dev.pixelwire.harness.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.agrona.CloseHelper;

/**
 * One open file for many readers, each at its own place. It is no channel, since interrupting one
 * reader would close that for all.
 */
final class SharedFile {
  private final RandomAccessFile file;

  /** The owner, and the readers that are open. The last to leave closes the file. */
  private int users = 1;

  SharedFile(Path path) throws IOException {
    this.file = new RandomAccessFile(path.toFile(), "r");
  }

  /** Starts a reader at the first byte. */
  synchronized InputStream open() {
    users++;
    return new BlockStream() {
      private long place;
      private boolean closed;

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        synchronized (SharedFile.this) {
          file.seek(place);
          int count = file.read(bytes, offset, length);
          place += Math.max(count, 0);
          return count;
        }
      }

      /** Gzip takes 0 to mean that no further member follows. */
      @Override
      public int available() throws IOException {
        synchronized (SharedFile.this) {
          return (int) Math.max(0, Math.min(file.length() - place, Integer.MAX_VALUE));
        }
      }

      @Override
      public void close() {
        if (!closed) {
          closed = true;
          leave();
        }
      }
    };
  }

  /** Gives up one share. */
  synchronized void leave() {
    if (--users == 0) {
      CloseHelper.quietClose(file);
    }
  }
}
