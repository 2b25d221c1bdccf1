package io.gridbrace.internal.solver;

/** Solves linear and mixed-integer models on one thread. Safe to call from several at once. */
public interface Solver {

  /** The name that {@code --solver} takes. */
  String name();

  /** Solves to a zero gap, or to a limit. A failure is a status, never an exception. */
  Solution solve(LinearModel model, Limits limits);
}
