package io.gridbrace.internal.solver;

import io.gridbrace.internal.study.InputException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;

/** The solvers of this JVM. */
public final class Solvers {
  private static final Map<SolverChoice, Solver> OPEN = new ConcurrentHashMap<>();
  private static final AtomicBoolean CLOSES_AT_EXIT = new AtomicBoolean();

  private Solvers() {}

  /**
   * The solver for a choice. Its name says which one {@code auto} took: Gurobi where it is
   * licensed, and SCIP elsewhere.
   *
   * @throws InputException if it cannot be had on this machine
   */
  public static Solver open(SolverChoice choice) {
    Solver known = OPEN.get(choice);
    return known != null ? known : openOnce(choice);
  }

  private static synchronized Solver openOnce(SolverChoice choice) {
    Solver solver = OPEN.get(choice);
    if (solver == null) {
      solver =
          switch (choice) {
            case AUTO -> best();
            case GUROBI -> gurobi(true);
            case CBC, SCIP, HIGHS -> new OrToolsSolver(choice);
          };
      OPEN.put(choice, solver);
    }
    return solver;
  }

  private static Solver best() {
    // A mistyped variable is an error, and no reason to take another solver.
    GurobiQuota.of(System.getenv());
    try {
      // With another solver to hand, a busy licence is not worth a wait.
      return OPEN.computeIfAbsent(SolverChoice.GUROBI, choice -> gurobi(false));
    } catch (InputException | SolverException unavailable) {
      return open(SolverChoice.SCIP);
    }
  }

  private static Solver gurobi(boolean patient) {
    try {
      // GurobiSolver cannot even be linked without the jar.
      Class.forName("com.gurobi.gurobi.GRBEnv", false, Solvers.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw GurobiAdvice.noJar();
    }
    Solver solver = GurobiSolver.licensed(GurobiQuota.of(System.getenv()), patient);
    if (!CLOSES_AT_EXIT.getAndSet(true)) {
      // Nothing else tells an executor that its work is over, and a licence token must go back.
      Runtime.getRuntime().addShutdownHook(new Thread(Solvers::close, "gurobi-dispose"));
    }
    return solver;
  }

  /** Gives back the licences that the solvers hold. They take new ones if they are used again. */
  public static void close() {
    OPEN.values().forEach(Solver::release);
  }
}
