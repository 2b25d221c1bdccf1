package io.gridbrace.internal.assessment;

import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.operation.Grid;
import io.gridbrace.internal.operation.HourMilp;
import io.gridbrace.internal.operation.Outage;
import io.gridbrace.internal.recovery.RecoveryMilp;
import io.gridbrace.internal.recovery.RepairJob;
import io.gridbrace.internal.shock.ShockMilp;
import io.gridbrace.internal.solver.Limits;
import io.gridbrace.internal.solver.Solver;
import io.gridbrace.internal.study.Exposure;
import io.gridbrace.internal.study.Study;

/** The paper's method: each stage is a model handed to the solver. */
public final class MilpEngine {
  private static final double MOST_SECONDS = 600;

  private final Study study;
  private final Grid grid;
  private final Solver solver;

  MilpEngine(Study study, Solver solver) {
    this.study = study;
    this.grid = Grid.of(study);
    this.solver = solver;
  }

  /** Each solve may take ten minutes, or what is left of the run, but is given half a minute. */
  public static Limits limits(double secondsLeft) {
    return Limits.ofSeconds(Math.max(30, Math.min(MOST_SECONDS, secondsLeft)));
  }

  /** Prices one damage through every stage. */
  public Outcome outcome(int polesReplaced, Damage damage, int[] crewHours, Limits limits) {
    boolean switching = study.settings().model().reconfiguration();
    RepairJob job = RepairJob.of(damage, crewHours, study.settings());
    HourMilp hour = new HourMilp(grid, solver);
    return Timeline.outcome(
        study,
        polesReplaced,
        job,
        hour.solve(Outage.of(damage, false), limits),
        hour.solve(Outage.of(damage, switching), limits),
        new RecoveryMilp(grid, solver).solve(job, switching, limits));
  }

  /** Prices a plan by the first-hour rule. */
  public Outcome firstHour(int polesReplaced, Exposure exposure, Limits limits) {
    ShockMilp.Worst worst = new ShockMilp(grid, solver).worst(exposure, limits);
    Outcome outcome =
        outcome(polesReplaced, worst.damage(), exposure.workOf(worst.damage()), limits);
    return worst.exact() ? outcome : outcome.withCaveat(Verdict.UNPROVEN);
  }
}
