package dev.pixelwire.core;

/** How much a finding matters. */
public enum Severity {
  /** A departure from the standard that real sinks accept. */
  WARNING,
  /** A fault that fails the stream. */
  ERROR
}
