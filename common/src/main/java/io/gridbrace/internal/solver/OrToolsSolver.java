package io.gridbrace.internal.solver;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import io.gridbrace.internal.solver.Solution.Status;
import java.util.Arrays;
import java.util.Locale;

/** SCIP, CBC and HiGHS through OR-Tools. Models without integers go to its LP solver, GLOP. */
final class OrToolsSolver implements Solver {

  /** CBC parses its commands in global variables. */
  private static final Object CBC_LOCK = new Object();

  private final SolverChoice choice;

  OrToolsSolver(SolverChoice choice) {
    Natives.locate();
    this.choice = choice;
  }

  @Override
  public String name() {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Solution solve(LinearModel model, Limits limits) {
    if (limits.seconds() <= 0) {
      return Solution.without(Status.TIME_LIMIT);
    }
    Natives.load();
    MPModelProto proto = translate(model);
    if (model.variables().stream().noneMatch(LinearModel.Variable::integer)) {
      return run("GLOP", "", proto, limits);
    }
    return switch (choice) {
      case CBC -> {
        synchronized (CBC_LOCK) {
          yield run("CBC", "", proto, limits);
        }
      }
      case HIGHS -> run("HIGHS", "output_flag=false\nmip_rel_gap=0\nthreads=1", proto, limits);
      default ->
          run(
              "SCIP",
              "misc/catchctrlc = FALSE\nlimits/totalnodes = " + limits.nodes(),
              proto,
              limits);
    };
  }

  private static Solution run(String backend, String options, MPModelProto proto, Limits limits) {
    MPSolver solver = MPSolver.createSolver(backend);
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      if (!solver.loadModelFromProto(proto).isEmpty()) {
        return Solution.without(Status.FAILED);
      }
      if (!options.isEmpty()) {
        solver.setSolverSpecificParametersAsString(options);
      }
      if (limits.seconds() < 1e9) {
        solver.setTimeLimit((long) Math.ceil(limits.seconds() * 1000));
      }
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      MPSolver.ResultStatus result;
      try {
        result = solver.solve(parameters);
      } catch (IllegalArgumentException e) {
        // HiGHS ends at a limit with a status that the Java wrapper has no name for.
        return Solution.without(Status.TIME_LIMIT);
      }
      Status status =
          switch (result) {
            case OPTIMAL -> Status.OPTIMAL;
            case INFEASIBLE -> Status.INFEASIBLE;
            case UNBOUNDED -> Status.UNBOUNDED;
            case FEASIBLE, NOT_SOLVED ->
                backend.equals("SCIP") && solver.nodes() >= limits.nodes()
                    ? Status.NODE_LIMIT
                    : Status.TIME_LIMIT;
            default -> Status.FAILED;
          };
      if (result != MPSolver.ResultStatus.OPTIMAL && result != MPSolver.ResultStatus.FEASIBLE) {
        return Solution.without(status);
      }
      MPSolutionResponse response = solver.createSolutionResponseProto();
      double[] values = new double[response.getVariableValueCount()];
      Arrays.setAll(values, response::getVariableValue);
      double objective = response.getObjectiveValue();
      double bound =
          response.hasBestObjectiveBound() && response.getBestObjectiveBound() > -1e19
              ? Math.min(objective, response.getBestObjectiveBound())
              : Double.NEGATIVE_INFINITY;
      return new Solution(status, objective, status == Status.OPTIMAL ? objective : bound, values);
    } finally {
      parameters.delete();
      solver.delete();
    }
  }

  private static MPModelProto translate(LinearModel model) {
    MPModelProto.Builder proto = MPModelProto.newBuilder();
    for (LinearModel.Variable variable : model.variables()) {
      proto
          .addVariableBuilder()
          .setLowerBound(variable.lower())
          .setUpperBound(variable.upper())
          .setObjectiveCoefficient(variable.cost())
          .setIsInteger(variable.integer());
    }
    for (LinearModel.Row row : model.rows()) {
      MPConstraintProto.Builder constraint =
          MPConstraintProto.newBuilder().setLowerBound(row.lower()).setUpperBound(row.upper());
      row.terms().forEach((column, value) -> constraint.addVarIndex(column).addCoefficient(value));
      proto.addConstraint(constraint);
    }
    return proto.build();
  }
}
