package io.gridbrace.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import io.gridbrace.internal.solver.Solution.Status;
import io.gridbrace.internal.study.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GurobiSolverTest {
  private final RecordingGurobi gurobi = new RecordingGurobi();
  private final GurobiSolver solver = new GurobiSolver(gurobi);

  @Test
  void makesTheCallsOfTheReference() {
    LinearModel model = new LinearModel();
    int x = model.integer(0, LinearModel.INFINITY, 2);
    int y = model.continuous(-LinearModel.INFINITY, 4, 0);
    model.between(1, 3).add(x, 1).add(y, -1);
    model.equalTo(2).add(y, 1);

    assertThat(solver.solve(model, new Limits(60, 500)).values()).containsExactly(3, 2);
    assertThat(gurobi.calls)
        .containsExactly(
            "env1.set[OutputFlag, 0]",
            "env1.set[Threads, 1]",
            "env1.set[MIPGap, 0.0]",
            "env1.set[IntFeasTol, 1.0E-7]",
            "env1.start[]",
            "model.addVar[0.0, 1.0E100, 2.0, I, ]",
            "model.addVar[-1.0E100, 4.0, 0.0, C, ]",
            "model.addConstr{0=1.0, 1=-1.0} > 1.0",
            "model.addConstr{0=1.0, 1=-1.0} < 3.0",
            "model.addConstr{1=1.0} = 2.0",
            "model.set[TimeLimit, 60.0]",
            "model.set[NodeLimit, 500.0]",
            "model.optimize[]",
            "model.dispose[]");
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        GRB.Status.NUMERIC,
        GRB.Status.SUBOPTIMAL,
        GRB.Status.INTERRUPTED,
        GRB.Status.MEM_LIMIT,
        GRB.Status.LOADED
      })
  void readsNothingFromOtherEndings(int status) {
    gurobi.forcedStatuses.add(status);

    Solution solution = solve();

    assertThat(solution.status()).isEqualTo(Status.FAILED);
    assertThat(solution.hasValues()).isFalse();
  }

  @Test
  void asksAgainWhenInfeasibleOrUnbounded() {
    gurobi.forcedStatuses.addAll(List.of(GRB.Status.INF_OR_UNBD, GRB.Status.UNBOUNDED));

    assertThat(solve().status()).isEqualTo(Status.UNBOUNDED);
    assertThat(gurobi.calls).containsSequence("model.set[DualReductions, 0]", "model.optimize[]");
  }

  @Test
  void turnsAnErrorIntoAStatusAndDisposesOfTheModel() {
    gurobi.failures.put("optimize", new GRBException("Out of memory", GRB.Error.OUT_OF_MEMORY));

    assertThat(solve().status()).isEqualTo(Status.FAILED);
    assertThat(gurobi.calls).endsWith("model.dispose[]");
  }

  @Test
  void keepsOneEnvironmentForEachLivingThread() throws InterruptedException {
    solve();
    for (int left = 2; left > 0; left--) {
      Thread task = new Thread(this::solve);
      task.start();
      task.join();
      solve();
    }
    assertThat(lifeCycle())
        .containsExactly("env1.start[]", "env2.start[]", "env2.dispose[]", "env3.start[]");

    solver.release();
    assertThat(lifeCycle()).containsOnlyOnce("env1.dispose[]", "env2.dispose[]", "env3.dispose[]");
  }

  @Test
  void disposesOfABusyEnvironmentOnlyAfterItsSolve() {
    gurobi.whileSolving = solver::release;

    assertThat(solve().optimal()).isTrue();
    assertThat(gurobi.calls).endsWith("model.dispose[]", "env1.dispose[]");
  }

  @Test
  void neverRepeatsWhatGurobiSaysOfALicence() {
    gurobi.failures.put("start", new GRBException("WLSSECRET=abc refused", GRB.Error.NO_LICENSE));

    assertThatThrownBy(solver::probed)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("10009", "GRB_LICENSE_FILE")
        .hasMessageNotContaining("abc")
        .hasNoCause();
    assertThat(gurobi.calls).endsWith("env1.dispose[]");
  }

  @Test
  void refusesALicenceForSmallModels() {
    gurobi.failures.put("optimize", new GRBException("Too large", GRB.Error.SIZE_LIMIT_EXCEEDED));

    assertThatThrownBy(solver::probed).hasMessageContaining("limited to small models");
    assertThat(gurobi.calls).endsWith("env1.dispose[]");
  }

  private Solution solve() {
    return solver.solve(Models.marketSplit(1, 3, 1), Limits.NONE);
  }

  private List<String> lifeCycle() {
    return gurobi.calls.stream().filter(call -> call.matches("env\\d.(start|dispose).*")).toList();
  }
}
