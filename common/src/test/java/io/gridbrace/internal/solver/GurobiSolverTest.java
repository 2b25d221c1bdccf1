package io.gridbrace.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import io.gridbrace.internal.solver.Solution.Status;
import io.gridbrace.internal.study.InputException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GurobiSolverTest {
  private final RecordingGurobi gurobi = new RecordingGurobi();
  private GurobiSolver solver = new GurobiSolver(gurobi, GurobiQuota.of(Map.of()));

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
            "env1.set[CSQueueTimeout, 300.0]",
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
  void triesOnceMoreInANewEnvironmentAfterAnError() {
    gurobi.failures.put("optimize", new GRBException("Gone", GRB.Error.NETWORK));
    gurobi.failsOnce = true;

    assertThat(solve().optimal()).isTrue();
    assertThat(lifeCycle()).containsExactly("env1.start[]", "env1.dispose[]", "env2.start[]");
  }

  @Test
  void reportsTheCodeOfAnErrorThatComesTwiceAndKeepsNothing() {
    gurobi.failures.put("optimize", new GRBException("on host7", GRB.Error.OUT_OF_MEMORY));

    assertThatThrownBy(this::solve)
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("error 10001")
        .hasMessageNotContaining("host7");
    assertThat(gurobi.calls)
        .containsSequence("model.dispose[]", "env1.dispose[]")
        .endsWith("model.dispose[]", "env2.dispose[]");
  }

  @Test
  void threadsThatSolveInTurnShareOneEnvironment() throws Exception {
    ExecutorService other = Executors.newSingleThreadExecutor();
    solve();
    other.submit(this::solve).get();
    solve();
    other.shutdown();
    assertThat(lifeCycle()).containsExactly("env1.start[]");

    solver.release();
    assertThat(lifeCycle()).containsExactly("env1.start[]", "env1.dispose[]");
  }

  @Test
  void manyThreadsTakeNoMoreEnvironmentsThanTheQuota() throws Exception {
    solver = new GurobiSolver(gurobi, GurobiQuota.of(Map.of("GRIDBRACE_GUROBI_ENVIRONMENTS", "2")));
    CountDownLatch twoAtOnce = new CountDownLatch(2);
    gurobi.whileSolving =
        () -> {
          twoAtOnce.countDown();
          await(() -> twoAtOnce.getCount() == 0);
        };

    solveOnSixThreads();

    assertThat(lifeCycle()).containsExactly("env1.start[]", "env2.start[]");
  }

  @Test
  void makesDoWithTheEnvironmentsThatTheLicenceGives() throws Exception {
    solver = new GurobiSolver(gurobi, GurobiQuota.of(Map.of("GRIDBRACE_GUROBI_ENVIRONMENTS", "6")));
    solve();
    gurobi.failures.put("start", new GRBException("Queue", GRB.Error.JOB_REJECTED));
    gurobi.whileSolving = () -> await(() -> lifeCycle().contains("env2.dispose[]"));

    solveOnSixThreads();

    assertThat(lifeCycle()).containsExactly("env1.start[]", "env2.start[]", "env2.dispose[]");
  }

  @Test
  void givesUpOnAServersQueue() {
    gurobi.failures.put("start", new GRBException("Queue", GRB.Error.JOB_REJECTED));

    assertThatThrownBy(this::solve)
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("300 seconds", "GRIDBRACE_GUROBI_QUEUE_SECONDS");
  }

  @ParameterizedTest
  @CsvSource({
    "10022, No route to host7",
    "10030, Too many sessions on host7",
    "10009, All tokens currently in use",
    "10009, Failed to connect to token server 'host7'"
  })
  void waitsOutAFailureThatMayPassAndNeverCallsItBadInput(int code, String message) {
    gurobi.failures.put("start", new GRBException(message, code));
    assertThatThrownBy(() -> solver.probed(false)).isInstanceOf(SolverException.class);
    assertThat(gurobi.pausedSeconds).isEmpty();

    assertThatThrownBy(() -> solver.probed(true))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("error " + code, "Try again later")
        .hasMessageNotContaining("host7");
    assertThat(gurobi.pausedSeconds).startsWith(1L, 3L, 7L, 15L, 30L, 30L);
    assertThat(gurobi.pausedSeconds.stream().mapToLong(seconds -> seconds).sum()).isEqualTo(300);

    gurobi.failsOnce = true;
    assertThat(solve().optimal()).isTrue();
  }

  @Test
  void givesBackAnEnvironmentThatStandsIdle() {
    solver = new GurobiSolver(gurobi, new GurobiQuota(1, Duration.ZERO, Duration.ofMillis(1)));
    solve();

    await(() -> lifeCycle().contains("env1.dispose[]"));
    assertThat(solve().optimal()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "two", "1.5", "99999999999"})
  void refusesAQuotaThatIsNoCount(String text) {
    assertThatThrownBy(() -> GurobiQuota.of(Map.of("GRIDBRACE_GUROBI_ENVIRONMENTS", text)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("GRIDBRACE_GUROBI_ENVIRONMENTS", text);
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

    assertThatThrownBy(() -> solver.probed(true))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("10009", "GRB_LICENSE_FILE")
        .hasMessageNotContaining("abc")
        .hasNoCause();
    assertThat(gurobi.calls).endsWith("env1.dispose[]");
    assertThat(gurobi.pausedSeconds).isEmpty();
  }

  @Test
  void refusesALicenceForSmallModels() {
    gurobi.failures.put("optimize", new GRBException("Too large", GRB.Error.SIZE_LIMIT_EXCEEDED));

    assertThatThrownBy(() -> solver.probed(true)).hasMessageContaining("limited to small models");
    assertThat(gurobi.calls).endsWith("env1.dispose[]");
  }

  private Solution solve() {
    return solver.solve(Models.marketSplit(1, 3, 1), Limits.NONE);
  }

  private void solveOnSixThreads() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(6);
    for (Future<Solution> each :
        threads.invokeAll(Collections.<Callable<Solution>>nCopies(6, this::solve))) {
      assertThat(each.get().optimal()).isTrue();
    }
    threads.shutdown();
  }

  private static void await(BooleanSupplier happened) {
    long start = System.nanoTime();
    while (!happened.getAsBoolean()) {
      assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(Duration.ofMinutes(5));
      LockSupport.parkNanos(1_000_000);
    }
  }

  private List<String> lifeCycle() {
    return List.copyOf(gurobi.calls).stream()
        .filter(call -> call.matches("env\\d.(start|dispose).*"))
        .toList();
  }
}
