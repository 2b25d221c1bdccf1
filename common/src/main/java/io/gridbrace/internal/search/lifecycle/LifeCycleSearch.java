package io.gridbrace.internal.search.lifecycle;

import io.gridbrace.internal.simulation.futures.Futures;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.work.Deadline;
import io.gridbrace.internal.work.EffortLimits;
import io.gridbrace.internal.work.EffortLimits.Limit;
import io.gridbrace.internal.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Local search on one sample of futures. Each round races a few {@link Steps} built from the plan's
 * {@link Neighbourhood}. A step is made only if a trial on the whole sample shows a gain, so the
 * plan never gets worse. The plans that it takes and gives are priced with their risers.
 */
final class LifeCycleSearch {
  /** The most rounds from no plan. */
  static final int ROUNDS = 24;

  private static final double SETTLED = 0.002;

  /** The most rounds on part of the sample, while the steps are long and need no fine estimates. */
  private static final int ROUGH_ROUNDS = 4;

  private static final int FINAL_STEPS = 2;
  private static final int SINGLES = 8;
  private static final int FINAL_SINGLES = 4;

  /** A device that was crowded out is forced in if it would add this share of the net benefit. */
  private static final double WORTH_FORCING = 0.05;

  private final CandidateItems candidates;
  private final SearchSample sample;
  private final EffortLimits limits;

  /** The search ends after two rounds that each add less than this share to the net benefit. */
  private final double settled;

  /**
   * A search's end.
   *
   * @param heldBack whether more would pay, but for the budget
   * @param settled whether it ended because nothing more was worth doing
   * @param finished false if the deadline ended it
   * @param forced another start, with a device that the budget had no room for
   */
  record Found(
      Plan plan,
      List<LifeCycleResult.Round> rounds,
      boolean heldBack,
      boolean settled,
      boolean finished,
      Optional<Plan> forced) {
    double net() {
      return rounds.get(rounds.size() - 1).netBenefit();
    }

    /** With the rounds that led to its start. */
    Found after(List<LifeCycleResult.Round> earlier) {
      List<LifeCycleResult.Round> all = new ArrayList<>(earlier.subList(0, earlier.size() - 1));
      rounds.forEach(
          round ->
              all.add(new LifeCycleResult.Round(all.size(), round.spent(), round.netBenefit())));
      return new Found(plan, all, heldBack, settled, finished, forced);
    }
  }

  LifeCycleSearch(Futures futures, List<Measure> measures) {
    this(
        new CandidateItems(futures.context().risk(), measures),
        SearchSample.of(futures),
        futures.context().tools().limits(),
        SETTLED);
  }

  private LifeCycleSearch(
      CandidateItems candidates, SearchSample sample, EffortLimits limits, double settled) {
    this.candidates = candidates;
    this.sample = sample;
    this.limits = limits;
    this.settled = settled;
  }

  /** A quicker search, for a first plan and for those that only draw the budget curve. */
  LifeCycleSearch rough() {
    return new LifeCycleSearch(candidates, sample.part(), limits, 5 * settled);
  }

  /** From what the study fixes in. */
  Found search(Budget budget, Deadline deadline) {
    List<ScoredMove> every = EveryPlan.of(candidates, (int) limits.of(Limit.ENUMERATED_PLANS));
    if (!every.isEmpty()) {
      return best(every, budget);
    }
    Found first = rough().improve(candidates.fixed(), budget, ROUGH_ROUNDS, deadline);
    return fit(first.plan(), budget, ROUNDS, deadline).after(first.rounds());
  }

  /**
   * Cheap work can fill a small budget before a costly device gets its turn, and no one step then
   * gains. So the device is forced in, the search goes on, and the better end is kept.
   */
  Found fit(Plan start, Budget budget, int maxRounds, Deadline deadline) {
    Found found = improve(start, budget, maxRounds, deadline);
    Found other =
        found.forced().map(forced -> improve(forced, budget, ROUNDS, deadline)).orElse(found);
    if (other.net() <= found.net() + Plan.CENT) {
      return found;
    }
    List<LifeCycleResult.Round> rounds = new ArrayList<>(found.rounds());
    rounds.add(new LifeCycleResult.Round(rounds.size(), other.plan().spent(), other.net()));
    return new Found(
        other.plan(),
        rounds,
        other.heldBack(),
        other.settled(),
        other.finished(),
        Optional.empty());
  }

  private Found best(List<ScoredMove> every, Budget budget) {
    EffortLimits.ran("trying every life-cycle plan");
    Plan fixed = candidates.fixed();
    List<ScoredMove> all = sample.trial(fixed, every);
    ScoredMove best =
        ScoredMove.best(
            all.stream()
                .filter(move -> budget.holds(priced(move.move().appliedTo(fixed))))
                .toList());
    Plan plan = priced(best.move().appliedTo(fixed));
    return new Found(
        plan,
        List.of(
            new LifeCycleResult.Round(
                1, plan.spent(), sample.saving(fixed) + best.saving() - plan.spent())),
        ScoredMove.best(all).net() > best.net() + Plan.CENT,
        true,
        true,
        Optional.empty());
  }

  Found improve(Plan start, Budget budget, int maxRounds, Deadline deadline) {
    EffortLimits.ran("life-cycle local search");
    Budget own = Budget.of(candidates.study().settings(), budget.caps());
    Progress progress =
        deadline.begin(budget.equals(own) ? "Searching" : "Looking beyond the budget");
    Neighbourhood neighbourhood = new Neighbourhood(candidates, sample);
    Plan plan = candidates.catalogue().bare(start);
    double spent = priced(plan).spent();
    double net = sample.saving(plan) - spent;
    List<LifeCycleResult.Round> rounds =
        new ArrayList<>(List.of(new LifeCycleResult.Round(0, spent, net)));
    double lastReturn = 1;
    boolean heldBack = false;
    int quietRounds = 0;
    for (int round = 1; !deadline.expired(); round++) {
      // Most searches settle in about half of the rounds that they may take.
      progress.at(
          Math.min(0.95, (round - 1.0) / Math.max(round + 1, maxRounds / 2)),
          String.format(
              Locale.ROOT,
              "round %d, $%,.0f spent for a net benefit of $%,.0f",
              round,
              spent,
              net));
      Steps steps = new Steps(neighbourhood.of(plan, budget, lastReturn, deadline), budget, 1);
      heldBack = steps.isHeldBack();
      lastReturn = steps.lastReturn();
      ScoredMove step = bestStep(plan, steps, settled * Math.abs(net) / 2);
      Plan before = plan;
      quietRounds = step.net() <= settled * Math.abs(net) + Plan.CENT ? quietRounds + 1 : 0;
      if (step.net() > Plan.CENT) {
        plan = step.move().appliedTo(plan);
        spent = priced(plan).spent();
        net += step.net();
        rounds.add(new LifeCycleResult.Round(round, spent, net));
      }
      if (quietRounds == 2 || round == maxRounds) {
        Optional<Plan> forced =
            steps.crowdedOut(WORTH_FORCING * net).map(move -> move.appliedTo(before));
        return new Found(priced(plan), rounds, heldBack, quietRounds > 0, true, forced);
      }
    }
    return new Found(priced(plan), rounds, heldBack, false, false, Optional.empty());
  }

  /** Where no long step gains enough, a poor estimate may be spoiling them, so moves go singly. */
  private ScoredMove bestStep(Plan plan, Steps steps, double enough) {
    ScoredMove step =
        sample.winner(
            plan,
            Stream.concat(steps.prefixes().stream(), steps.exchanges().stream())
                .distinct()
                .toList(),
            FINAL_STEPS);
    return step.net() > enough + Plan.CENT
        ? step
        : ScoredMove.best(List.of(step, sample.winner(plan, steps.singly(SINGLES), FINAL_SINGLES)));
  }

  private Plan priced(Plan plan) {
    return candidates.catalogue().priced(plan);
  }
}
