package io.gridbrace.internal.solver;

/** The values of {@code --solver}. */
public enum SolverChoice {
  AUTO,
  GUROBI,
  CBC,
  SCIP,
  HIGHS
}
