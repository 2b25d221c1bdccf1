package io.gridbrace.internal.search;

import io.gridbrace.internal.assessment.Deadline;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.study.Exposure;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.PlanSpace;
import io.gridbrace.internal.study.Risk;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plans within the budget to start from, since random ones are all far over it. */
final class SensiblePlans {
  private SensiblePlans() {}

  /**
   * Up to {@code count} plans: the weakest poles first, and ruling out one worst case after
   * another.
   */
  static List<Plan> of(PlanPricer pricer, int count, Deadline deadline) {
    Risk risk = pricer.bench().risk();
    int budget = risk.settings().budgets().poles();
    Set<Plan> plans = new LinkedHashSet<>();
    for (int third = 1; third <= 3 && plans.size() < count / 3; third++) {
      plans.add(
          new Plan(
              SimplePolicies.weakestFirst(risk, (int) ((long) budget * third / 3))
                  .byLine(risk.study())));
    }
    List<Candidate> path = new ArrayList<>();
    PlanSpace space = pricer.bench().plans();
    for (Plan plan = Plan.nothing(space.lines());
        plan != null && plan.poles() <= budget && !deadline.expired(); ) {
      ScreenJob.Worst worst = pricer.screen(plan);
      path.add(new Candidate(plan, pricer.total(plan, worst.eventCost()), 0));
      plan = rulingOut(space, plan, worst.damage());
    }
    path.stream()
        .sorted(Comparator.comparingDouble(Candidate::cost))
        .map(Candidate::plan)
        .forEach(plans::add);
    return plans.stream().limit(count).toList();
  }

  /**
   * Adds the poles that give the most bits each until the damage is ruled out; null if it cannot
   * be.
   */
  private static @Nullable Plan rulingOut(PlanSpace space, Plan start, Damage damage) {
    Plan plan = start;
    do {
      Exposure exposure = space.exposure(plan);
      double missing = exposure.limit() - exposure.bitsOf(damage);
      if (missing < 0) {
        return plan;
      }
      Plan best = null;
      double bestRate = 0;
      for (int line : damage.lines()) {
        int now = plan.counts()[line];
        for (int count = now + 1; count <= space.poles(line); count++) {
          double rate =
              Math.min(missing + 1e-6, space.bits(line, count) - space.bits(line, now))
                  / (count - now);
          if (rate > bestRate) {
            bestRate = rate;
            best = plan.with(line, count);
          }
        }
      }
      plan = best;
    } while (plan != null);
    return null;
  }
}
