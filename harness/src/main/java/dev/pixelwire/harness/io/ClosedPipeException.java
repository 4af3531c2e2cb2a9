package dev.pixelwire.harness.io;

/** Whoever read our standard output has stopped reading. The command ends without a message. */
public final class ClosedPipeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ClosedPipeException() {
    super("the pipe was closed");
  }
}
