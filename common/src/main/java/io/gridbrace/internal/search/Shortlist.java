package io.gridbrace.internal.search;

import io.gridbrace.internal.assessment.Deadline;
import io.gridbrace.internal.assessment.Verdict;
import io.gridbrace.internal.assessment.Workbench;
import io.gridbrace.internal.assessment.WorstCaseSearch;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.shock.Shock;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Settings;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The plans worth keeping, each with the worst case found for it. */
final class Shortlist {
  private static final int TRIMS = 10;

  private final PlanPricer pricer;
  private final Map<Plan, Entry> entries = new LinkedHashMap<>();

  /** A plan is settled once its worst case has been searched as hard as it will be. */
  record Entry(Plan plan, Verdict verdict, double total, boolean settled) {}

  private static final Comparator<Entry> BEST_FIRST =
      Comparator.<Entry>comparingLong(entry -> Shock.level(entry.total()))
          .thenComparingInt(entry -> entry.plan().poles());

  /** Starts with replacing nothing, so the best is never worse than that. */
  Shortlist(PlanPricer pricer) {
    this.pricer = pricer;
    audit(nothing(), WorstCaseSearch.Effort.GUESS);
  }

  Plan nothing() {
    return Plan.nothing(pricer.bench().plans().lines());
  }

  /** Audits the plan if the pool suggests that it beats the best within the budget. */
  void offer(Plan plan, int budget) {
    if (plan.poles() > budget || entries.containsKey(plan)) {
      return;
    }
    Damage damage = pricer.screen(plan).damage();
    double least =
        pricer
            .bench()
            .events()
            .estimate(damage, pricer.bench().plans().exposure(plan).workOf(damage))
            .lower();
    if (pricer.total(plan, least) < best(budget).total()) {
      audit(plan, WorstCaseSearch.Effort.GUESS);
    }
  }

  /** Takes out of the best plan every pole that the pool shows no use for, and offers the rest. */
  void trim(int budget, Deadline deadline) {
    for (int round = 0; round < TRIMS && (round == 0 || !deadline.expired()); round++) {
      Plan plan = best(budget).plan();
      for (int line = 0; line < plan.counts().length; line++) {
        while (plan.counts()[line] > 0
            && screened(plan.with(line, plan.counts()[line] - 1)) < screened(plan)) {
          plan = plan.with(line, plan.counts()[line] - 1);
        }
      }
      if (entries.containsKey(plan)) {
        return;
      }
      offer(plan, budget);
    }
  }

  private double screened(Plan plan) {
    return pricer.total(plan, pricer.screen(plan).eventCost());
  }

  /** The cheapest as far as is known. */
  Entry best(int budget) {
    return within(budget).min(BEST_FIRST).orElseThrow();
  }

  /** The cheapest of the settled plans, of which replacing nothing is always one. */
  Entry bestSettled(int budget) {
    settle(nothing());
    return within(budget).filter(Entry::settled).min(BEST_FIRST).orElseThrow();
  }

  Entry settle(Plan plan) {
    Entry entry = entries.get(plan);
    return entry != null && entry.settled() ? entry : audit(plan, WorstCaseSearch.Effort.PROVE);
  }

  private Stream<Entry> within(int budget) {
    return entries.values().stream().filter(entry -> entry.plan().poles() <= budget);
  }

  private Entry audit(Plan plan, WorstCaseSearch.Effort effort) {
    Verdict verdict = pricer.audit(plan, effort);
    Entry entry = entry(plan, verdict, verdict.proven() || effort == WorstCaseSearch.Effort.PROVE);
    entries.put(plan, entry);
    entries.replaceAll((other, held) -> held.verdict().proven() ? held : rescreened(held));
    return entry;
  }

  /** What one plan's audit turned up may be another's worst case too. */
  private Entry rescreened(Entry held) {
    Workbench bench = pricer.bench();
    ScreenJob.Worst worst = pricer.screen(held.plan());
    boolean firstHour = bench.settings().model().worstCase() == Settings.WorstCase.FIRST_HOUR;
    if (worst.damage().equals(held.verdict().damage())
        || (!firstHour && worst.eventCost() <= held.verdict().eventCost())) {
      return held;
    }
    double cost = pricer.price(worst.damage(), bench.plans().exposure(held.plan())).upper();
    return firstHour || cost > held.verdict().eventCost()
        ? entry(held.plan(), new Verdict(worst.damage(), cost, false, List.of()), held.settled())
        : held;
  }

  private Entry entry(Plan plan, Verdict verdict, boolean settled) {
    return new Entry(plan, verdict, pricer.total(plan, verdict.eventCost()), settled);
  }
}
