package io.gridbrace.internal.solver;

import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.withSettings;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.mockito.invocation.InvocationOnMock;
import org.mockito.stubbing.Answer;

/** Stands in for Gurobi: it records the calls, and has SCIP solve the model that they describe. */
final class RecordingGurobi implements GurobiEnvironments.Library {
  final List<String> calls = Collections.synchronizedList(new ArrayList<>());
  final Deque<Integer> forcedStatuses = new ArrayDeque<>();
  final Map<String, GRBException> failures = new HashMap<>();
  final List<Long> pausedSeconds = new ArrayList<>();
  boolean failsOnce;
  Runnable whileSolving = () -> {};
  private final AtomicInteger environments = new AtomicInteger();

  @Override
  public GRBEnv emptyEnvironment() {
    String name = "env" + environments.incrementAndGet();
    return standIn(GRBEnv.class, call -> record(name, call));
  }

  @Override
  public GRBModel model(GRBEnv environment) {
    return standIn(GRBModel.class, new Model());
  }

  @Override
  public void pause(Duration time) {
    pausedSeconds.add(time.toSeconds());
  }

  private static <T> T standIn(Class<T> type, Answer<?> answer) {
    return mock(type, withSettings().stubOnly().defaultAnswer(answer));
  }

  private Object record(String target, InvocationOnMock call) throws GRBException {
    String method = call.getMethod().getName();
    calls.add(target + "." + method + Arrays.toString(call.getArguments()));
    if (failures.containsKey(method)) {
      throw failsOnce ? failures.remove(method) : failures.get(method);
    }
    return null;
  }

  private final class Model implements Answer<Object> {
    private final LinearModel model = new LinearModel();
    private final Map<GRBVar, Integer> columns = new IdentityHashMap<>();
    private final Map<Object, Number> parameters = new HashMap<>();
    private Solution solution;
    private int status = GRB.Status.LOADED;

    @Override
    public Object answer(InvocationOnMock call) throws GRBException {
      switch (call.getMethod().getName()) {
        case "get":
          return attribute(call);
        case "addConstr":
          addRow(call.getArgument(0), call.<Character>getArgument(1), call.<Double>getArgument(2));
          return null;
        case "addVar":
          record("model", call);
          return addColumn(call);
        case "set":
          parameters.put(call.getArgument(0), call.getArgument(1));
          return record("model", call);
        case "optimize":
          record("model", call);
          optimize();
          return null;
        default:
          return record("model", call);
      }
    }

    private GRBVar addColumn(InvocationOnMock call) {
      double lower = unlimited(call.<Double>getArgument(0));
      double upper = unlimited(call.<Double>getArgument(1));
      double cost = call.<Double>getArgument(2);
      GRBVar variable = standIn(GRBVar.class, unused -> null);
      columns.put(
          variable,
          call.<Character>getArgument(3) == GRB.INTEGER
              ? model.integer(lower, upper, cost)
              : model.continuous(lower, upper, cost));
      return variable;
    }

    private void addRow(GRBLinExpr sum, char sense, double side) throws GRBException {
      LinearModel.Row row =
          model.between(
              sense == GRB.LESS_EQUAL ? -LinearModel.INFINITY : side,
              sense == GRB.GREATER_EQUAL ? LinearModel.INFINITY : side);
      for (int term = 0; term < sum.size(); term++) {
        row.add(columns.get(sum.getVar(term)), sum.getCoeff(term));
      }
      calls.add("model.addConstr" + row.terms() + " " + sense + " " + side);
    }

    private void optimize() {
      whileSolving.run();
      Limits limits =
          new Limits(
              unlimited(parameters.get(GRB.DoubleParam.TimeLimit).doubleValue()),
              parameters.getOrDefault(GRB.DoubleParam.NodeLimit, GRB.INFINITY).longValue());
      solution = Solvers.open(SolverChoice.SCIP).solve(model, limits);
      status =
          switch (solution.status()) {
            case OPTIMAL -> GRB.Status.OPTIMAL;
            case INFEASIBLE -> GRB.Status.INFEASIBLE;
            case UNBOUNDED -> GRB.Status.UNBOUNDED;
            case NODE_LIMIT -> GRB.Status.NODE_LIMIT;
            case TIME_LIMIT -> GRB.Status.TIME_LIMIT;
            case FAILED -> GRB.Status.NUMERIC;
          };
      status = forcedStatuses.isEmpty() ? status : forcedStatuses.remove();
    }

    private Object attribute(InvocationOnMock call) throws GRBException {
      Object name = call.getArgument(0);
      if (name == GRB.IntAttr.Status) {
        return status;
      } else if (name == GRB.IntAttr.SolCount) {
        return solution.hasValues() ? 1 : 0;
      } else if (name == GRB.IntAttr.IsMIP) {
        return model.variables().stream().anyMatch(LinearModel.Variable::integer) ? 1 : 0;
      } else if (!solution.hasValues()) {
        throw new GRBException("No solution", GRB.Error.DATA_NOT_AVAILABLE);
      } else if (name == GRB.DoubleAttr.X) {
        GRBVar[] asked = call.getArgument(1);
        return Arrays.stream(asked).mapToDouble(v -> solution.value(columns.get(v))).toArray();
      }
      return Map.of(
              GRB.DoubleAttr.ObjVal,
              solution.objective(),
              GRB.DoubleAttr.ObjBound,
              solution.bound())
          .get(name);
    }

    private static double unlimited(double value) {
      return Math.abs(value) >= GRB.INFINITY ? value * LinearModel.INFINITY : value;
    }
  }
}
