package io.gridbrace.internal.search;

import io.gridbrace.internal.assessment.Deadline;
import io.gridbrace.internal.assessment.Verdict;
import io.gridbrace.internal.assessment.Workbench;
import io.gridbrace.internal.assessment.Workers;
import io.gridbrace.internal.assessment.WorstCaseSearch;
import io.gridbrace.internal.hazard.Hazard;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.study.Hardening;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.PlanSpace;
import io.gridbrace.internal.study.Settings;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The paper's benchmark (Table VI): harden whole lines against one storm, with no regard to
 * switching or crews. It minimises the poles' cost plus the worst shock, held for the whole storm.
 *
 * @param proven whether no other choice of lines does better by that measure
 */
record RobustBaseline(Hardening hardening, boolean proven) {

  static RobustBaseline against(double speedMph, Workers study, Deadline deadline) {
    Settings settings = study.bench().settings();
    Workers workers = study.under(settings.with(new Hazard.Storm(speedMph)));
    Workbench bench = workers.bench();
    PlanSpace space = bench.plans();
    WorstCaseSearch search = new WorstCaseSearch(workers, deadline);
    CoveringMilp milp = new CoveringMilp(bench, deadline, true);
    double poleCost = settings.costs().pole();
    int hours = settings.timeline().stormHours();
    Set<Damage> known = new LinkedHashSet<>();
    Plan plan = Plan.nothing(space.lines());
    Plan best = plan;
    double least = Double.POSITIVE_INFINITY;
    boolean proven = true;
    for (int rounds = Math.max(10, 6000 / bench.tree().buses());
        plan != null && rounds > 0;
        rounds--) {
      Verdict shock =
          search.shock(
              WorstCaseSearch.Query.of(
                  space.exposure(plan), List.copyOf(known), WorstCaseSearch.Effort.GUESS));
      proven &= shock.proven();
      known.add(shock.damage());
      double cost = poleCost * plan.poles() + hours * shock.eventCost();
      if (cost < least - Refinement.CENT) {
        least = cost;
        best = plan;
      }
      // Any better plan has at least these poles, so it must rule out every shock this dear.
      double tooDear = least - poleCost * plan.poles() - Refinement.CENT;
      CoveringMilp.Cover cover =
          milp.solve(
              known.stream()
                  .filter(damage -> hours * bench.operator().shockCost(damage) > tooDear)
                  .map(damage -> Requirement.ruleOut(space, damage))
                  .toList(),
              settings.budgets().poles());
      plan = cover.plan();
      proven &=
          cover.leastPoles() >= (plan == null ? settings.budgets().poles() + 1 : plan.poles());
    }
    return new RobustBaseline(bench.risk().hardening(best), proven && plan == null);
  }
}
