package io.gridbrace.internal.search;

import io.gridbrace.internal.assessment.Deadline;
import io.gridbrace.internal.assessment.Verdict;
import io.gridbrace.internal.assessment.Workbench;
import io.gridbrace.internal.assessment.WorstCaseSearch;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.study.Exposure;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.PlanSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What the total would be if the plan left each of its lines as it is. */
final class LineValues {
  private LineValues() {}

  static List<PlanResult.LineValue> of(
      PlanPricer pricer, Shortlist.Entry best, Deadline deadline, Observer observer) {
    Workbench bench = pricer.bench();
    int[] counts = best.plan().counts();
    int[] lines = IntStream.range(0, counts.length).filter(line -> counts[line] > 0).toArray();
    List<PlanResult.LineValue> values = new ArrayList<>();
    for (int line : lines) {
      observer.progress(
          "Valuing each line of the plan: " + (values.size() + 1) + " of " + lines.length);
      Plan without = best.plan().with(line, 0);
      Exposure exposure = bench.plans().exposure(without);
      Verdict verdict =
          pricer.learns() && deadline.expired()
              ? new Verdict(
                  pricer.screen(without).damage(),
                  pricer.screen(without).eventCost(),
                  false,
                  List.of())
              : verdict(pricer, best, line, deadline);
      boolean exact =
          verdict.proven()
              && pricer.price(verdict.damage(), exposure).lower() >= verdict.eventCost();
      values.add(
          new PlanResult.LineValue(
              line,
              counts[line],
              pricer.total(without, verdict.eventCost()),
              verdict.damage(),
              exact));
    }
    return values;
  }

  /** Only sets that hold the line change, so the plan's own worst stands for all the others. */
  private static Verdict verdict(
      PlanPricer pricer, Shortlist.Entry best, int line, Deadline deadline) {
    Plan without = best.plan().with(line, 0);
    Damage worst = best.verdict().damage();
    PlanSpace space = pricer.bench().plans();
    int count = best.plan().counts()[line];
    boolean stands =
        !worst.contains(line)
            || (space.bits(line, 0) <= space.bits(line, count)
                && space.crewHours(line, 0) >= space.crewHours(line, count));
    boolean provable = best.verdict().proven();
    Verdict verdict =
        pricer.verdict(
            without,
            List.of(worst),
            stands ? Damage.of(line) : Damage.NONE,
            provable ? WorstCaseSearch.Effort.PROVE : WorstCaseSearch.Effort.GUESS,
            deadline);
    return new Verdict(
        verdict.damage(), verdict.eventCost(), verdict.proven() && provable, List.of());
  }
}
