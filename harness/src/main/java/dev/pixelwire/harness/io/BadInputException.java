package dev.pixelwire.harness.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/**
 * A wrong call, or a file that cannot be read or written. The message is all that the user sees, so
 * it names the place and the cause, and the fix where there is one.
 */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;
  private static final int QUOTE_LIMIT = 60;

  /** Makes one from a whole message, in lower case and with no full stop. */
  public BadInputException(String message) {
    super(message);
  }

  private BadInputException(String message, IOException cause) {
    super(message, cause);
  }

  /** Blames a line of a text file, counted from 1. */
  public static BadInputException at(String file, long line, String cause) {
    return new BadInputException(file + ":" + line + ": " + cause);
  }

  /** Puts an I/O failure into words: {@code action} is "read" or "write". */
  public static BadInputException cannot(String action, String file, IOException failure) {
    String reason = failure.getMessage();
    if (failure instanceof NoSuchFileException) {
      reason = "no such file or directory";
    } else if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (failure instanceof FileSystemException system && system.getReason() != null) {
      reason = system.getReason();
    } else if (reason == null) {
      reason = "it ends too early";
    }
    return new BadInputException("cannot " + action + " " + file + ": " + reason, failure);
  }

  /** Quotes a piece of input for a message: shortened, and with no control characters. */
  public static String quote(String text) {
    String shown = text.length() > QUOTE_LIMIT ? text.substring(0, QUOTE_LIMIT) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }
}
