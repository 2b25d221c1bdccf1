package io.gridbrace.internal.search;

import io.gridbrace.internal.assessment.Deadline;

/**
 * Refines under the first-hour rule. A pool that is still learning changes its ranks, so the search
 * then runs in rounds, each on the pool as it stood.
 */
final class FirstHourRefinement implements Refinement {
  private static final int ROUNDS = 8;

  private final PlanPricer pricer;
  private final Shortlist shortlist;
  private final int budget;
  private final Deadline deadline;
  private final Observer observer;
  private final CoveringMilp milp;
  private double bound;

  FirstHourRefinement(
      PlanPricer pricer, Shortlist shortlist, int budget, Deadline deadline, Observer observer) {
    this.pricer = pricer;
    this.shortlist = shortlist;
    this.budget = budget;
    this.deadline = deadline;
    this.observer = observer;
    milp = new CoveringMilp(pricer.bench(), deadline, false);
  }

  @Override
  public double run(double mostEffort) {
    for (int size = -1; size < pricer.pool().size() && milp.effort() < mostEffort; ) {
      size = pricer.pool().size();
      double roundEnd =
          pricer.learns() ? Math.min(mostEffort, milp.effort() + mostEffort / ROUNDS) : mostEffort;
      RankCover cover = new RankCover(pricer.bench().plans(), pricer.pool(), milp, budget);
      bound =
          Math.max(
              bound,
              new WorstSetSearch(pricer, shortlist, cover, budget)
                  .run(() -> milp.effort() >= roundEnd || deadline.expired(), observer));
    }
    return bound;
  }
}
