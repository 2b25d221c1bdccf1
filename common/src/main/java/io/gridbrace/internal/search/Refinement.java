package io.gridbrace.internal.search;

import io.gridbrace.internal.assessment.Deadline;
import io.gridbrace.internal.assessment.Workbench;
import io.gridbrace.internal.study.Settings;
import java.util.Locale;

/** Improves the shortlist with the covering MILP, and proves how good its best is. */
interface Refinement {
  /** Totals within this many dollars are equal. */
  double CENT = 0.005;

  /**
   * Works until the best plan is proven or the effort is spent. May be called again after the
   * shortlist has changed.
   *
   * @param mostEffort in the units of {@link CoveringMilp#effort}, counted from the first call
   * @return a total that no plan within the budget goes below
   */
  double run(double mostEffort);

  static Refinement of(
      PlanPricer pricer, Shortlist shortlist, int budget, Deadline deadline, Observer observer) {
    Workbench bench = pricer.bench();
    int poles = Math.min(budget, bench.risk().standing().length);
    return bench.settings().model().worstCase() == Settings.WorstCase.FIRST_HOUR
        ? new FirstHourRefinement(pricer, shortlist, poles, deadline, observer)
        : new WholeEventRefinement(pricer, shortlist, poles, deadline, observer);
  }

  /** The most poles that this many dollars buy, within the budget; −1 for a negative sum. */
  static int affordable(double dollars, double poleCost, int budget) {
    return dollars < 0 ? -1 : poleCost == 0 ? budget : (int) Math.min(budget, dollars / poleCost);
  }

  static void report(Observer observer, double best, double bound) {
    observer.progress(
        String.format(
            Locale.ROOT,
            "Refining: best $%,.0f; no plan is below $%,.0f",
            best,
            Math.min(best, bound)));
  }
}
