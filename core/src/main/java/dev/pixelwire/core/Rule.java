package dev.pixelwire.core;

/** Something that a stream must keep to. Rules are constants, so they compare by identity. */
public interface Rule {
  /** Returns the stable name, such as {@code clock-pattern}. */
  String id();

  /** Returns whether breaking the rule fails the stream. */
  Severity severity();

  /** Says in one clause what went wrong, given a finding's value. Allocates. */
  String describe(long value);
}
