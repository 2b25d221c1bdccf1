package io.gridbrace.internal.recovery;

import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.operation.Dispatch;
import io.gridbrace.internal.operation.Grid;
import io.gridbrace.internal.operation.HourMilp;
import io.gridbrace.internal.operation.HourRows;
import io.gridbrace.internal.operation.Outage;
import io.gridbrace.internal.solver.Limits;
import io.gridbrace.internal.solver.LinearModel;
import io.gridbrace.internal.solver.Solution;
import io.gridbrace.internal.solver.Solver;
import io.gridbrace.internal.solver.SolverException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Crews, trips, switching and dispatch, hour by hour: (48) to (55). Thread-safe.
 *
 * <p>The whole model, with (10) to (27) in every hour, is tried first. Where voltages bind, a
 * solver must find the same switching again for each of dozens of hours, and stalls. Hours meet
 * only through the lines that are whole, so the same model is then solved in two parts: one hour's
 * MILP for each state of repair, and the crews' MILP over those costs.
 */
public final class RecoveryMilp {
  /** The model in two parts has 2 to this power states. */
  private static final int MOST_LINES_IN_PARTS = 8;

  /** Where the parts can take over, the whole model gets only this size and this many nodes. */
  private static final long SMALL_BUS_HOURS = 2_500;

  private static final long FEW_NODES = 20;

  /** A larger model would take gigabytes and prove nothing. */
  private static final long MOST_BUS_HOURS = 50_000;

  /** Each state's switching gets this long even when the time is up. */
  private static final double LEAST_SECONDS = 2;

  private final Grid grid;
  private final Solver solver;
  private final HourMilp hourMilp;

  public RecoveryMilp(Grid grid, Solver solver) {
    this.grid = grid;
    this.solver = solver;
    hourMilp = new HourMilp(grid, solver);
  }

  /**
   * The cheapest recovery or, at a limit, the best one known, marked as not exact.
   *
   * @throws SolverException if the solver fails
   */
  public Recovery solve(RepairJob job, boolean switching, Limits limits) {
    Attempt attempt = new Attempt(job, switching, limits);
    if (job.damage().size() == 0) {
      return attempt.best();
    }
    long busHours = (long) grid.network().buses().size() * CrewRows.hours(job);
    if (job.damage().size() <= MOST_LINES_IN_PARTS) {
      if (busHours <= SMALL_BUS_HOURS) {
        attempt.solveWhole(FEW_NODES);
      }
      if (!attempt.proven()) {
        attempt.solveInParts();
      }
    } else if (busHours <= MOST_BUS_HOURS) {
      attempt.solveWhole(Long.MAX_VALUE);
    }
    return attempt.best();
  }

  /** Either form alone, so that tests can hold them against each other. */
  Recovery solveInOneForm(RepairJob job, boolean switching, boolean whole) {
    Attempt attempt = new Attempt(job, switching, Limits.NONE);
    if (whole) {
      attempt.solveWhole(Long.MAX_VALUE);
    } else {
      attempt.solveInParts();
    }
    return attempt.best();
  }

  /** The best schedule and bound so far. Every schedule is priced anew, free of tolerances. */
  private final class Attempt {
    private final long start = System.nanoTime();
    private final RepairJob job;
    private final boolean switching;
    private final Limits limits;
    private final Map<Damage, Dispatch> byBroken = new HashMap<>();
    private int[][] best;
    private double bound;

    Attempt(RepairJob job, boolean switching, Limits limits) {
      this.job = job;
      this.switching = switching;
      this.limits = limits;
      best = CrewRows.oneAfterAnother(job);
    }

    void solveWhole(long nodes) {
      LinearModel model = new LinearModel();
      CrewRows crews = new CrewRows(model, job);
      HourRows rows = HourRows.of(grid, new Outage(Damage.NONE, job.damage(), switching));
      for (int hour = 0; hour < CrewRows.hours(job); hour++) {
        int[] closed = rows.addTo(model, grid::shedCost).closed();
        for (int at = 0; at < job.damage().size(); at++) {
          int column = closed[job.damage().lines()[at]];
          if (column != HourRows.FIXED) {
            model.atMost(0).add(column, 1).add(crews.whole(hour, at), -1); // (21), (22)
          }
        }
      }
      bound = Math.max(bound, run(model, crews, nodes));
    }

    void solveInParts() {
      int lines = job.damage().size();
      LinearModel model = new LinearModel();
      CrewRows crews = new CrewRows(model, job);
      List<Dispatch> states = new ArrayList<>();
      for (int whole = 0; whole < 1 << lines; whole++) {
        if (limits.leftSince(start).seconds() <= 0) {
          return;
        }
        states.add(dispatch(job.damage().subset((1 << lines) - 1 - whole)));
      }
      crews.chargeStates(model, states.stream().mapToDouble(s -> s.shedCost(grid)).toArray());
      double proven = run(model, crews, Long.MAX_VALUE);
      if (states.stream().allMatch(Dispatch::exact)) {
        bound = Math.max(bound, proven);
      }
    }

    private double run(LinearModel model, CrewRows crews, long nodes) {
      Solution solution = solver.solve(model, limits.leftSince(start).withAtMostNodes(nodes));
      if (!solution.optimal() && !solution.stoppedAtLimit()) {
        throw new SolverException(
            "Solver " + solver.name() + " found no crew schedule: " + solution.status() + ".");
      }
      if (solution.hasValues() && cost(crews.read(solution)) <= cost(best)) {
        best = crews.read(solution);
      }
      return solution.bound();
    }

    boolean proven() {
      double cost = cost(best);
      return cost <= bound + 1e-4 + 1e-8 * cost;
    }

    Recovery best() {
      List<Dispatch> hours = hours(best);
      boolean exact = proven() && hours.stream().allMatch(Dispatch::exact);
      return new Recovery(new Schedule(best, exact), hours);
    }

    /** (48) without its constants: the wages, and the hours after the models' last. */
    private double cost(int[][] crews) {
      return new Schedule(crews, false).trips() * job.tripCost()
          + hours(crews).stream()
              .limit(CrewRows.hours(job))
              .mapToDouble(hour -> hour.shedCost(grid))
              .sum();
    }

    private List<Dispatch> hours(int[][] crews) {
      List<Dispatch> hours = new ArrayList<>();
      int[] left = job.crewHours().clone();
      for (int[] working : crews) {
        IntStream unfinished = IntStream.range(0, left.length).filter(at -> left[at] > 0);
        hours.add(dispatch(new Damage(unfinished.map(at -> job.damage().lines()[at]).toArray())));
        Arrays.setAll(left, at -> left[at] - working[at]);
      }
      return hours;
    }

    private Dispatch dispatch(Damage broken) {
      return byBroken.computeIfAbsent(
          broken,
          key -> {
            int[] repaired =
                Arrays.stream(job.damage().lines()).filter(line -> !key.contains(line)).toArray();
            double seconds = Math.max(LEAST_SECONDS, limits.leftSince(start).seconds());
            return hourMilp.solve(
                new Outage(key, new Damage(repaired), switching),
                new Limits(seconds, limits.nodes()));
          });
    }
  }
}
