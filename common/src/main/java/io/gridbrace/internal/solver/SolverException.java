package io.gridbrace.internal.solver;

/** A solver gave no usable answer. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SolverException(String message) {
    super(message);
  }
}
