package io.gridbrace.internal.solver;

/**
 * How a solve ended.
 *
 * @param bound no solution costs less; negative infinity where nothing is proven
 * @param values one for each variable, or empty where no solution was found
 */
public record Solution(Status status, double objective, double bound, double[] values) {

  /** At a limit there may or may not be values, and they are not proven best. */
  public enum Status {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    NODE_LIMIT,
    TIME_LIMIT,
    FAILED
  }

  /** An ending with nothing to read. */
  public static Solution without(Status status) {
    return new Solution(status, Double.NaN, Double.NEGATIVE_INFINITY, new double[0]);
  }

  public boolean optimal() {
    return status == Status.OPTIMAL;
  }

  public boolean stoppedAtLimit() {
    return status == Status.NODE_LIMIT || status == Status.TIME_LIMIT;
  }

  public boolean hasValues() {
    return optimal() || values.length > 0;
  }

  public double value(int variable) {
    if (!hasValues()) {
      throw new SolverException("The solver found no solution: " + status);
    }
    return values[variable];
  }

  public int rounded(int variable) {
    return (int) Math.round(value(variable));
  }
}
