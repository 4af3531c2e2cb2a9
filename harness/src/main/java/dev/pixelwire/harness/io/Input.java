package dev.pixelwire.harness.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Something to read: a file, a pipe or bytes in memory. Gzip is undone, whatever the name. It can
 * be looked into any number of times before it is read, also when it is a pipe.
 */
public final class Input {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int GZIP_HEADER_BYTES = 10;

  /** Gives the bytes from their start. */
  public interface Opener {
    /** Opens them. */
    InputStream open() throws IOException;
  }

  private final String name;
  private final Opener opener;
  private final @Nullable PipeSpool spool;

  private @Nullable Path path;
  private @Nullable SharedFile held;
  private boolean mayBeGzip = true;
  private final List<Runnable> closers = new ArrayList<>();

  private Input(String name, Opener opener, @Nullable PipeSpool spool) {
    this.name = name;
    this.opener = opener;
    this.spool = spool;
  }

  /** Returns the input for a path. Commands use {@link Io#input} instead. */
  public static Input of(String file) {
    Path path = Path.of(file);
    try {
      if (Files.isDirectory(path)) {
        throw new BadInputException("cannot read " + file + ": it is a directory");
      }
      if (!Files.exists(path)) {
        throw new NoSuchFileException(file);
      }
      if (!Files.isRegularFile(path)) {
        return ofPipe(file, new FileInputStream(file));
      }
      Input input = new Input(file, () -> Files.newInputStream(path), null);
      input.path = path;
      return input;
    } catch (IOException e) {
      throw BadInputException.cannot("read", file, e);
    }
  }

  /** Returns an input that holds these bytes. */
  public static Input ofBytes(String name, byte[] bytes) {
    return new Input(name, () -> new ByteArrayInputStream(bytes), null);
  }

  /** Returns what a container holds. Gzip in there stays, as it would multiply a zip bomb. */
  public static Input unpacked(String name, Opener opener) {
    Input input = new Input(name, opener, null);
    input.mayBeGzip = false;
    return input;
  }

  /** Returns an input that can be read only once. */
  public static Input ofPipe(String name, InputStream pipe) {
    PipeSpool spool = new PipeSpool(pipe);
    return new Input(name, spool::readAll, spool);
  }

  /** Returns the name to use in messages. */
  public String name() {
    return name;
  }

  /** Returns the file that holds these very bytes, for another program to read, or null. */
  public @Nullable Path plainFile() throws IOException {
    if (path == null) {
      return null;
    }
    try (InputStream in = opener.open()) {
      return isGzip(in.readNBytes(GZIP_HEADER_BYTES)) ? null : path;
    }
  }

  /** Returns whether {@link #open} works more than once. */
  public boolean isRepeatable() {
    return spool == null;
  }

  /**
   * Returns a view that can be opened any number of times before this input is. For a file that is
   * the file itself; for a pipe it ends after the first 256 MB, which wait in a temporary file.
   */
  public Input lookAhead() {
    return spool == null ? this : new Input(name, spool::readHead, null);
  }

  /** Makes {@link #lookAhead} work on a pipe after it has been read, too. */
  public void keepHead() {
    if (spool != null) {
      spool.keepHead();
    }
  }

  /** Opens a file once for all its readings until the job ends. Other inputs stay as they are. */
  public synchronized void holdOpen() {
    try {
      held = held == null && path != null ? new SharedFile(path) : held;
    } catch (IOException unreadable) {
      // The first reading says why.
    }
  }

  private InputStream openRaw() throws IOException {
    synchronized (this) {
      if (held != null) {
        return held.open();
      }
    }
    return opener.open();
  }

  /** Opens the bytes. */
  public InputStream open() throws IOException {
    InputStream in = new BufferedInputStream(openRaw(), BUFFER_BYTES);
    try {
      in.mark(GZIP_HEADER_BYTES);
      boolean gzip = mayBeGzip && isGzip(in.readNBytes(GZIP_HEADER_BYTES));
      in.reset();
      return gzip ? new BufferedInputStream(new GZIPInputStream(in, BUFFER_BYTES)) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Tests all that RFC 1952 fixes in the header, since raw pixels may begin with any bytes. */
  private static boolean isGzip(byte[] head) {
    return head.length == GZIP_HEADER_BYTES
        && head[0] == 0x1f
        && head[1] == (byte) 0x8b
        && head[2] == 8
        && (head[3] & 0xe0) == 0
        && (head[8] & ~6) == 0
        && head[9] >= -1
        && head[9] < 20;
  }

  /** Opens text as UTF-8 with no byte-order mark, also if it was saved as UTF-16 or UTF-32. */
  public InputStream openText() throws IOException {
    return Utf8Stream.of(open());
  }

  /** Reads all the bytes of a small input; {@code what} names its kind, as in "a panel file". */
  public byte[] readBytes(String what, int maxBytes) {
    return readAll(this::open, what, maxBytes);
  }

  /** Reads a small text, with every line ending as {@code \n}. */
  public String readText(String what, int maxBytes) {
    String text = new String(readAll(this::openText, what, maxBytes), UTF_8);
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private byte[] readAll(Opener source, String what, int maxBytes) {
    try (InputStream in = source.open()) {
      byte[] bytes = in.readNBytes(maxBytes + 1);
      if (bytes.length > maxBytes) {
        throw new BadInputException(
            name + " is too large for " + what + ": the limit is " + maxBytes + " bytes");
      }
      return bytes;
    } catch (IOException e) {
      throw BadInputException.cannot("read", name, e);
    }
  }

  /** Has a reader that stays open closed when the job ends. */
  public void closeWithJob(Runnable close) {
    closers.add(close);
  }

  void release() {
    closers.forEach(Runnable::run);
    if (spool != null) {
      spool.release();
    }
    synchronized (this) {
      if (held != null) {
        held.leave();
        held = null;
      }
    }
  }
}
