package io.gridbrace.internal.search;

import io.gridbrace.internal.assessment.Deadline;
import io.gridbrace.internal.assessment.LocalWorkers;
import io.gridbrace.internal.assessment.Outcome;
import io.gridbrace.internal.assessment.Tools;
import io.gridbrace.internal.assessment.Workbench;
import io.gridbrace.internal.assessment.Workers;
import io.gridbrace.internal.assessment.WorstCaseSearch;
import io.gridbrace.internal.format.LocalFiles;
import io.gridbrace.internal.format.StudyReader;
import io.gridbrace.internal.solver.Limits;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Settings;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Runs plain D-ICDE on the fast engine, cold and with its survey, then prices an even sample of the
 * same plans on the MILP engine. bench/engines.sh starts it.
 */
final class EngineBenchmark {
  private EngineBenchmark() {}

  public static void main(String[] args) {
    Risk risk =
        Risk.of(
            StudyReader.read(new LocalFiles(), args[0], List.of("model.worst_case=first-hour"))
                .study());
    Workers workers = LocalWorkers.serial(risk, Tools.DEFAULTS);
    Workbench bench = workers.bench();
    Settings.Search search = risk.settings().search();
    Set<Plan> priced = new LinkedHashSet<>();

    long start = System.nanoTime();
    PlanPricer pricer =
        new PlanPricer(
            workers, Deadline.never(), Survey.pool(workers, Deadline.never(), Observer.SILENT));
    Dicde dicde =
        new Dicde(
            Arrays.stream(risk.order()).mapToInt(poles -> poles.length).toArray(),
            risk.settings().budgets().poles(),
            search,
            plans -> {
              priced.addAll(plans);
              return pricer.price(plans);
            });
    SearchState state = dicde.start(List.of());
    while (state.generation() < search.generations()) {
      state = dicde.next(state);
    }
    double fastMillis = (System.nanoTime() - start) / 1e6 / priced.size();
    System.out.printf(
        Locale.ROOT, "fast: %,d distinct plans, %.3f ms each%n", priced.size(), fastMillis);

    List<Plan> plans = List.copyOf(priced);
    int sample = Integer.parseInt(args[1]);
    double milpMillis = 0;
    for (int at = 0; at < sample; at++) {
      Plan plan = plans.get((2 * at + 1) * plans.size() / (2 * sample));
      start = System.nanoTime();
      Outcome milp =
          bench.milp().firstHour(plan.poles(), bench.plans().exposure(plan), Limits.NONE);
      double millis = (System.nanoTime() - start) / 1e6;
      milpMillis += millis / sample;
      double fast =
          pricer.total(plan, pricer.audit(plan, WorstCaseSearch.Effort.PROVE).eventCost());
      System.out.printf(
          Locale.ROOT,
          "  %3d poles: milp $%,.2f in %,.0f ms; fast $%,.2f%n",
          plan.poles(),
          milp.cost().total(),
          millis,
          fast);
    }
    System.out.printf(
        Locale.ROOT,
        "milp (%s): %,.0f ms each, %,.0f times the fast engine's%n",
        bench.solver().name(),
        milpMillis,
        milpMillis / fastMillis);
  }
}
