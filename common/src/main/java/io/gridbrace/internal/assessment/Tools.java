package io.gridbrace.internal.assessment;

import io.gridbrace.internal.solver.SolverChoice;

/** How figures are worked out, which never changes what they are. */
public record Tools(Engine engine, SolverChoice solver) {

  public static final Tools DEFAULTS = new Tools(Engine.FAST, SolverChoice.AUTO);

  /** The values of {@code --engine}. */
  public enum Engine {
    FAST,
    MILP
  }
}
