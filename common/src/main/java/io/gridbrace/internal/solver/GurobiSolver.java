package io.gridbrace.internal.solver;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import io.gridbrace.internal.solver.Solution.Status;
import java.util.logging.Logger;
import java.util.stream.IntStream;

/** Gurobi, through its Java API. */
final class GurobiSolver implements Solver {
  private static final Logger LOG = Logger.getLogger(GurobiSolver.class.getName());

  /** One more than a size-limited licence allows. */
  private static final int PROBE_VARIABLES = 2001;

  private final GurobiEnvironments environments;
  private final GurobiQuota quota;

  GurobiSolver(GurobiEnvironments.Library library, GurobiQuota quota) {
    environments = new GurobiEnvironments(library, quota);
    this.quota = quota;
  }

  static Solver licensed(GurobiQuota quota, boolean patient) {
    return new GurobiSolver(GurobiEnvironments.REAL, quota).probed(patient);
  }

  /** Checks the licence, and gives its token back: the thread that asks may never solve. */
  GurobiSolver probed(boolean patient) {
    LinearModel probe = new LinearModel();
    IntStream.range(0, PROBE_VARIABLES).forEach(variable -> probe.continuous(0, 1, 1));
    try {
      environments.withModel(patient, target -> solve(probe, Limits.NONE, target));
      return this;
    } catch (GRBException e) {
      throw GurobiErrors.refusal(e, quota);
    } finally {
      release();
    }
  }

  @Override
  public String name() {
    return "gurobi";
  }

  @Override
  public void release() {
    environments.release();
  }

  @Override
  public Solution solve(LinearModel model, Limits limits) {
    if (model.hasCrossedBounds()) {
      return Solution.without(Status.INFEASIBLE);
    }
    if (limits.seconds() <= 0) {
      return Solution.without(Status.TIME_LIMIT);
    }
    try {
      return environments.withModel(true, target -> solve(model, limits, target));
    } catch (GRBException first) {
      LOG.warning("Gurobi's error " + first.getErrorCode() + " stopped a solve. Trying once more.");
      // Whatever cut this environment off has most likely cut off the idle ones too.
      environments.release();
      try {
        return environments.withModel(true, target -> solve(model, limits, target));
      } catch (GRBException second) {
        throw GurobiAdvice.failedTwice(first.getErrorCode(), second.getErrorCode());
      }
    }
  }

  private static Solution solve(LinearModel model, Limits limits, GRBModel target)
      throws GRBException {
    GRBVar[] variables = translate(model, target);
    target.set(GRB.DoubleParam.TimeLimit, finite(limits.seconds()));
    if (limits.nodes() < Long.MAX_VALUE) {
      target.set(GRB.DoubleParam.NodeLimit, (double) limits.nodes());
    }
    target.optimize();
    if (target.get(GRB.IntAttr.Status) == GRB.Status.INF_OR_UNBD) {
      target.set(GRB.IntParam.DualReductions, 0);
      target.optimize();
    }
    Status status =
        switch (target.get(GRB.IntAttr.Status)) {
          case GRB.Status.OPTIMAL -> Status.OPTIMAL;
          case GRB.Status.INFEASIBLE -> Status.INFEASIBLE;
          case GRB.Status.UNBOUNDED -> Status.UNBOUNDED;
          case GRB.Status.NODE_LIMIT -> Status.NODE_LIMIT;
          case GRB.Status.TIME_LIMIT -> Status.TIME_LIMIT;
          default -> Status.FAILED;
        };
    Solution empty = Solution.without(status);
    boolean incumbent =
        empty.stoppedAtLimit()
            && target.get(GRB.IntAttr.IsMIP) == 1
            && target.get(GRB.IntAttr.SolCount) > 0;
    if (status != Status.OPTIMAL && !incumbent) {
      return empty;
    }
    double objective = target.get(GRB.DoubleAttr.ObjVal);
    double bound = incumbent ? target.get(GRB.DoubleAttr.ObjBound) : objective;
    return new Solution(
        status,
        objective,
        bound <= -GRB.INFINITY ? Double.NEGATIVE_INFINITY : bound,
        variables.length == 0 ? new double[0] : target.get(GRB.DoubleAttr.X, variables));
  }

  private static GRBVar[] translate(LinearModel model, GRBModel target) throws GRBException {
    GRBVar[] variables = new GRBVar[model.variables().size()];
    for (int index = 0; index < variables.length; index++) {
      LinearModel.Variable variable = model.variables().get(index);
      char type = variable.integer() ? GRB.INTEGER : GRB.CONTINUOUS;
      variables[index] =
          target.addVar(
              finite(variable.lower()), finite(variable.upper()), variable.cost(), type, "");
    }
    for (LinearModel.Row row : model.rows()) {
      GRBLinExpr sum = new GRBLinExpr();
      row.terms().forEach((column, coefficient) -> sum.addTerm(coefficient, variables[column]));
      if (row.lower() == row.upper()) {
        target.addConstr(sum, GRB.EQUAL, row.lower(), "");
        continue;
      }
      if (Double.isFinite(row.lower())) {
        target.addConstr(sum, GRB.GREATER_EQUAL, row.lower(), "");
      }
      if (Double.isFinite(row.upper())) {
        target.addConstr(sum, GRB.LESS_EQUAL, row.upper(), "");
      }
    }
    return variables;
  }

  private static double finite(double value) {
    return Math.max(-GRB.INFINITY, Math.min(GRB.INFINITY, value));
  }
}
