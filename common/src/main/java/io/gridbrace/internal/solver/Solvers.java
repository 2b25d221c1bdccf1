package io.gridbrace.internal.solver;

import io.gridbrace.internal.study.InputException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The solvers of this JVM. */
public final class Solvers {
  private static final Map<SolverChoice, Solver> OPEN = new ConcurrentHashMap<>();

  private Solvers() {}

  /**
   * The solver for a choice. Its name says which one {@code auto} took.
   *
   * @throws InputException if it cannot be had on this machine
   */
  public static Solver open(SolverChoice choice) {
    if (choice == SolverChoice.GUROBI) {
      throw new InputException("Gurobi is not available. Use --solver scip.");
    }
    return OPEN.computeIfAbsent(
        choice == SolverChoice.AUTO ? SolverChoice.SCIP : choice, OrToolsSolver::new);
  }

  /** Gives back what the solvers hold. They may be opened again. */
  public static void close() {
    OPEN.clear();
  }
}
