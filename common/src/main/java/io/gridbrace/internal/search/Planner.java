package io.gridbrace.internal.search;

import io.gridbrace.internal.assessment.Assessment;
import io.gridbrace.internal.assessment.Assessor;
import io.gridbrace.internal.assessment.Deadline;
import io.gridbrace.internal.assessment.Outcome;
import io.gridbrace.internal.assessment.Workers;
import io.gridbrace.internal.study.Hardening;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the poles to replace: D-ICDE, then refinement, then the proof of what is reported. */
public final class Planner implements AutoCloseable {
  /** The refinement's allowance, in the units of {@link CoveringMilp#effort}. */
  private static final double FIRST_HOUR_EFFORT = 60;

  private static final double WHOLE_EVENT_EFFORT = 180;
  private static final int MOST_PROOFS = 8;

  private final Workers workers;
  private final Risk risk;
  private final Observer observer;
  private final Deadline deadline;
  private final PlanPricer pricer;
  private final Shortlist shortlist;

  /** The best plan within one budget, and a total that none goes below. */
  record Best(Shortlist.Entry entry, @Nullable Double lowerBound) {}

  Planner(Workers workers, Observer observer) {
    this.workers = workers;
    this.observer = observer;
    risk = workers.bench().risk();
    deadline = Deadline.of(risk.settings(), observer::stopRequested);
    pricer = new PlanPricer(workers, deadline, Survey.pool(workers, deadline.share(0.5), observer));
    shortlist = new Shortlist(pricer);
  }

  /** Plans a study, from the start or from a checkpoint of the same study. */
  public static PlanResult plan(
      Workers workers, Observer observer, @Nullable SearchState resumeFrom) {
    try (Planner planner = new Planner(workers, observer)) {
      return planner.plan(resumeFrom);
    }
  }

  PlanResult plan(@Nullable SearchState resumeFrom) {
    Settings.Search search = risk.settings().search();
    int budget = risk.settings().budgets().poles();
    SearchState state =
        new Evolution(pricer)
            .run(resumeFrom, search.refine() ? deadline.share(0.7) : deadline, observer);
    shortlist.offer(state.best().plan(), budget);
    // A search that was stopped between audits has a leader that is not yet its best.
    shortlist.offer(Dicde.best(state.best(), state.population()).plan(), budget);
    Best best = best(budget, search.refine() ? 1 : 0);
    boolean stoppedEarly =
        state.generation() < search.generations() || (deadline.wasHit() && deadline.expired());

    observer.progress("Pricing the plan, and no hardening");
    Assessor assessor = new Assessor(workers, deadline);
    Hardening hardening = risk.hardening(best.entry().plan());
    Outcome outcome = assessor.outcome(hardening, best.entry().verdict());
    Outcome without =
        hardening.size() == 0
            ? outcome
            : assessor.outcome(Hardening.NONE, shortlist.settle(shortlist.nothing()).verdict());
    Assessment assessment = assessor.assess(hardening, outcome);
    List<PlanResult.LineValue> values =
        LineValues.of(pricer, best.entry(), deadline.within(search.worstCaseMinutes()), observer);
    Double bound = best.lowerBound();
    return new PlanResult(
        assessment,
        without,
        bound == null ? null : Math.min(bound, outcome.cost().total()),
        values,
        state.history(),
        stoppedEarly,
        deadline.wasHit(),
        List.of());
  }

  /**
   * Refines with this share of the full effort, then proves the best plan's worst case. A proof
   * that finds dearer damage sends the refinement back to work.
   */
  Best best(int budget, double share) {
    Settings settings = risk.settings();
    double effort =
        share
            * (settings.model().worstCase() == Settings.WorstCase.FIRST_HOUR
                ? FIRST_HOUR_EFFORT
                : WHOLE_EVENT_EFFORT);
    Deadline refining = deadline.within(share * settings.search().refineMinutes());
    Refinement refinement =
        share > 0 ? Refinement.of(pricer, shortlist, budget, refining, observer) : null;
    double bound = 0;
    for (int proof = 0; proof < MOST_PROOFS; proof++) {
      if (refinement != null) {
        bound = refinement.run(effort * (1 + 0.25 * proof));
        shortlist.trim(budget, refining);
      }
      Shortlist.Entry best = shortlist.best(budget);
      if (best.settled()) {
        break;
      }
      observer.progress("Searching for the best plan's worst case");
      shortlist.settle(best.plan());
      Shortlist.Entry now = shortlist.best(budget);
      if ((now.settled() && now.total() <= best.total() + Refinement.CENT) || deadline.expired()) {
        break;
      }
    }
    return new Best(
        shortlist.bestSettled(budget),
        bound > 0 || shortlist.best(budget).total() == 0 ? bound : null);
  }

  Deadline deadline() {
    return deadline;
  }

  @Override
  public void close() {
    pricer.close();
  }
}
