package io.gridbrace.internal.search;

import io.gridbrace.internal.assessment.Job;
import io.gridbrace.internal.assessment.MilpEngine;
import io.gridbrace.internal.assessment.Tools;
import io.gridbrace.internal.assessment.Workbench;
import io.gridbrace.internal.assessment.WorstCaseSearch;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.shock.BeamSearch;
import io.gridbrace.internal.shock.DamageSets;
import io.gridbrace.internal.shock.Shock;
import io.gridbrace.internal.solver.Limits;
import io.gridbrace.internal.study.Exposure;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Settings;
import java.util.List;

/** Gives each plan its price for the search: hardening, and the worst damage in the pool. */
public record ScreenJob(DamagePool pool, long endMillis) implements Job<Plan, Double> {

  /** A plan's worst damage in the pool, and the estimate of its cost. */
  record Worst(Damage damage, double eventCost) {}

  @Override
  public Double run(Workbench bench, Plan plan) {
    Exposure exposure = bench.plans().exposure(plan);
    double secondsLeft = (endMillis - System.currentTimeMillis()) / 1e3;
    if (bench.tools().engine() == Tools.Engine.FAST || secondsLeft < 0) {
      return plan.poles() * bench.settings().costs().pole() + worst(bench, exposure).eventCost();
    }
    Limits limits = MilpEngine.limits(secondsLeft);
    if (bench.settings().model().worstCase() == Settings.WorstCase.FIRST_HOUR) {
      return bench.milp().firstHour(plan.poles(), exposure, limits).cost().total();
    }
    Damage damage = worst(bench, exposure).damage();
    return bench
        .milp()
        .outcome(plan.poles(), damage, exposure.workOf(damage), limits)
        .cost()
        .total();
  }

  Worst worst(Workbench bench, Exposure exposure) {
    if (bench.settings().model().worstCase() == Settings.WorstCase.FIRST_HOUR) {
      return estimated(
          bench,
          exposure,
          pool.worstShock(exposure).orElseGet(() -> milderThanPool(bench, exposure)));
    }
    Worst worst = estimated(bench, exposure, Damage.NONE);
    int end = pool.size();
    for (int rank = pool.nextAllowed(exposure, 0, end);
        rank < end;
        rank = pool.nextAllowed(exposure, rank + 1, end)) {
      Worst next = estimated(bench, exposure, pool.damage(rank));
      if (next.eventCost() > worst.eventCost()) {
        worst = next;
        end = pool.countAbove(worst.eventCost());
      }
    }
    return worst;
  }

  /** A plan that rules out the whole pool is so well hardened that it seldom allows many sets. */
  private static Damage milderThanPool(Workbench bench, Exposure exposure) {
    DamageSets sets = new DamageSets(exposure);
    int most = WorstCaseSearch.quickSets(bench);
    List<Damage> tried =
        sets.count(most) <= most
            ? sets.in(new DamageSets.Slice(new int[0], most))
            : BeamSearch.narrow(bench.grid(), exposure);
    return tried.stream()
        .map(damage -> Shock.of(damage, bench.operator().shockCost(damage), exposure))
        .reduce(Shock::worse)
        .orElseThrow()
        .damage();
  }

  private static Worst estimated(Workbench bench, Exposure exposure, Damage damage) {
    return new Worst(damage, bench.events().estimate(damage, exposure.workOf(damage)).upper());
  }
}
