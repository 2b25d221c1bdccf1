package io.gridbrace.internal.search.lifecycle;

import io.gridbrace.internal.event.account.Outcome;
import io.gridbrace.internal.search.PlanResult;
import io.gridbrace.internal.simulation.AnnualCost;
import io.gridbrace.internal.simulation.Simulation;
import io.gridbrace.internal.simulation.Simulator;
import io.gridbrace.internal.simulation.futures.Futures;
import io.gridbrace.internal.simulation.futures.Sampled;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Study;
import io.gridbrace.internal.work.Deadline;
import io.gridbrace.internal.work.EffortLimits;
import io.gridbrace.internal.work.Monitor;
import io.gridbrace.internal.work.Workers;
import io.gridbrace.internal.worstcase.Assessment;
import io.gridbrace.internal.worstcase.Assessor;
import io.gridbrace.internal.worstcase.WorstCaseSearch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The life-cycle objective: the least sum of what is spent and the present value of storm costs. It
 * searches on one sample of futures, and reports from another.
 */
public final class LifeCyclePlanner {
  /** Budgets beyond the study's, as its multiples, and the rounds that each gets. */
  private static final double[] LARGER_BUDGETS = {2, 4, Double.POSITIVE_INFINITY};

  private static final int LARGER_ROUNDS = 3;

  /** A plan that leaves this share of its budget is searched on to the end, not for one round. */
  private static final double ROOMY = 0.02;

  /** Years × poles for the first year's own simulation, within these. */
  private static final double FIRST_YEAR_WORK = 1.5e6;

  private static final int MIN_FIRST_YEARS = 1_000;
  private static final int MAX_FIRST_YEARS = 3_000;
  private static final int HURRIED_FIRST_YEARS = 200;

  private final Workers workers;
  private final Risk risk;
  private final EffortLimits limits;
  private final Deadline deadline;
  private final Futures futures;
  private final List<Plan> larger = new ArrayList<>();
  private @Nullable Double lastPayingDollars;
  private double enoughError;

  /** Checks the study as {@link #check} does. */
  public LifeCyclePlanner(Workers workers, Monitor monitor) {
    this.workers = workers;
    risk = workers.context().risk();
    check(risk.study());
    limits = workers.context().tools().limits();
    deadline = Deadline.of(risk.settings(), monitor);
    futures = new Futures(workers, monitor.journal());
  }

  /**
   * Refuses a study that cannot be valued over its life. It is cheap: call it before any long work.
   */
  public static void check(Study study) {
    Simulator.checkPoles(study, "value a plan over its life");
  }

  /** The best plan found within the study's budget. */
  public LifeCycleResult plan() {
    LifeCycleSearch.Found found = search(deadline.share(0.55));
    return result(found.plan(), found.rounds(), found.finished(), List.of(), null);
  }

  /** The plans at every budget up to the study's, within caps on some kinds of measure. */
  public Frontier frontier(Map<Measure.Kind, Double> caps) {
    return FrontierSearch.of(
        new Proposer(futures, risk, risk.settings().measures(), limits),
        Budget.of(risk.settings(), caps),
        limits,
        deadline);
  }

  /** One plan of a frontier, fitted to the study's budget by a little more search. */
  public LifeCycleResult fund(Frontier frontier, Allocation allocation) {
    Budget budget = Budget.of(risk.settings(), allocation.caps());
    LifeCycleSearch search = new LifeCycleSearch(futures, risk, risk.settings().measures(), limits);
    Plan start = frontier.plan(allocation.step());
    int rounds = start.spent() < (1 - ROOMY) * budget.dollars() ? LifeCycleSearch.ROUNDS : 1;
    LifeCycleSearch.Found found = search.improve(start, budget, rounds, deadline.share(0.3));
    boolean starved = found.plan().spent() < Math.min(allocation.leastDollars(), start.spent());
    Plan plan = starved ? start : found.plan();
    enoughError = allocation.enoughError();
    Plan last = frontier.last();
    if (last.spent() > Math.max(plan.spent(), start.spent())) {
      larger.add(last);
    }
    lastPayingDollars =
        frontier.complete() ? Double.valueOf(Math.max(last.spent(), plan.spent())) : null;
    return result(
        plan,
        starved ? found.rounds().subList(0, 1) : found.rounds(),
        found.finished() && frontier.finished(),
        List.of(),
        null);
  }

  /** A plan of the user's own, which may be over the budget. */
  public LifeCycleResult evaluate(Plan plan) {
    return result(plan, List.of(), true, List.of(), null);
  }

  /**
   * The plan beside simpler ways to spend its budget. With years, each one's first year is
   * simulated too.
   */
  public LifeCycleResult compare(@Nullable Integer years) {
    LifeCycleSearch.Found found = search(deadline.share(0.3));
    List<Alternatives.Named> rows =
        new ArrayList<>(
            List.of(
                new Alternatives.Named("no_hardening", "No hardening", Plan.NONE),
                new Alternatives.Named("optimised", "Best plan found", found.plan())));
    rows.addAll(Alternatives.to(found.plan(), workers, futures, deadline.share(0.5)));
    return result(found.plan(), found.rounds(), found.finished(), rows, years);
  }

  private LifeCycleSearch.Found search(Deadline until) {
    Budget budget = Budget.of(risk.settings());
    LifeCycleSearch search = new LifeCycleSearch(futures, risk, risk.settings().measures(), limits);
    LifeCycleSearch.Found found = search.search(budget, until);
    LifeCycleSearch.Found last = found;
    for (double times : LARGER_BUDGETS) {
      if ((!last.heldBack() && (last.settled() || Double.isFinite(times))) || until.expired()) {
        continue;
      }

      Plan before = last.plan();
      last =
          Double.isInfinite(times)
              ? search.improve(before, Budget.NONE, 2 * LARGER_ROUNDS, until)
              : search.improve(before, budget.times(times), LARGER_ROUNDS, until);
      if (last.plan().spent() > before.spent()) {
        larger.add(last.plan());
      }
    }
    lastPayingDollars =
        last.settled() && !last.heldBack() ? Double.valueOf(last.plan().spent()) : null;
    return found;
  }

  private LifeCycleResult result(
      Plan plan,
      List<LifeCycleResult.Round> rounds,
      boolean finished,
      List<Alternatives.Named> rows,
      @Nullable Integer years) {
    Appraisal appraisal =
        new Appraisal(
            futures,
            risk,
            limits,
            plan,
            rows.stream().skip(2).map(Alternatives.Named::plan).toList(),
            enoughError,
            deadline);
    // The worst case only stands beside the value, so it gets no long proof.
    Assessor assessor = new Assessor(workers, deadline.share(0.2));
    Assessment worst = assessor.assess(plan, WorstCaseSearch.Effort.GUESS);
    Map<Plan, Outcome> outcomes = new HashMap<>(Map.of(plan, worst.outcome()));
    Function<Plan, Outcome> worstCase =
        one ->
            outcomes.computeIfAbsent(
                one, key -> assessor.worstCase(key, WorstCaseSearch.Effort.GUESS));
    Outcome without = worstCase.apply(Plan.NONE);
    int firstYears =
        deadline.expired()
            ? HURRIED_FIRST_YEARS
            : (int)
                Math.max(
                    MIN_FIRST_YEARS,
                    Math.min(MAX_FIRST_YEARS, FIRST_YEAR_WORK / risk.standing().length));
    Simulation firstYear =
        new Simulator(workers, firstYears, deadline.share(0.4))
            .simulate(plan, worst.outcome(), without);
    LifeCycleValue value = appraisal.value(firstYear, larger, lastPayingDollars, deadline);
    List<AnnualCost> annual =
        years == null || deadline.expired()
            ? List.of()
            : new Simulator(workers, years, deadline)
                .annualCosts(
                    rows.stream()
                        .map(
                            row ->
                                new Simulator.Row(
                                    row.plan(), risk.settings().model().reconfiguration()))
                        .toList());
    List<LifeCycleResult.Alternative> policies = new ArrayList<>();
    List<Sampled> costs = appraisal.costs();
    for (Alternatives.Named row : rows) {
      Sampled own = costs.get(policies.size());
      double spent = row.plan().spent();
      policies.add(
          new LifeCycleResult.Alternative(
              row.key(),
              row.label(),
              row.plan(),
              own.estimate(),
              costs.get(0).less(own, spent),
              own.less(costs.get(1), plan.spent() - spent),
              worstCase.apply(row.plan()),
              annual.isEmpty() ? null : annual.get(policies.size()).cost()));
    }
    boolean stoppedEarly = !finished || (deadline.wasHit() && deadline.expired());
    return new LifeCycleResult(
        new PlanResult(
            worst, without, null, List.of(), List.of(), stoppedEarly, deadline.wasHit(), List.of()),
        value,
        rounds,
        policies);
  }
}
