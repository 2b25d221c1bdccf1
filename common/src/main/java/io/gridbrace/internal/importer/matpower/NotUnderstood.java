package io.gridbrace.internal.importer.matpower;

/** A statement that cannot be worked out. It is a fault only if the case's data depend on it. */
final class NotUnderstood extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int line;

  NotUnderstood(int line, String reason) {
    super(reason, null, false, false);
    this.line = line;
  }
}
