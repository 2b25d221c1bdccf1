package io.gridbrace.internal.search.lifecycle;

import io.gridbrace.internal.simulation.futures.Futures;
import io.gridbrace.internal.simulation.futures.Move;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.work.Deadline;
import io.gridbrace.internal.work.EffortLimits;
import io.gridbrace.internal.work.EffortLimits.Limit;
import io.gridbrace.internal.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Local search on one sample of futures. Each round makes the best of a few steps built from what
 * the {@link Proposer} offers. A step is made only if a trial on the whole sample shows a gain, so
 * the plan never gets worse.
 */
final class LifeCycleSearch {
  /** The most rounds from no plan. */
  static final int ROUNDS = 24;

  private static final int SINGLES = 12;

  /**
   * A device is dear if it costs this share of the budget, and worth forcing in if it adds as much
   * of the net benefit.
   */
  private static final double DEAR = 0.05;

  /** The search ends once a round adds less than this share to the net benefit. */
  private static final double SETTLED = 0.001;

  private final Proposer proposer;
  private final Shelf shelf;
  private final EffortLimits limits;

  /**
   * A search's end.
   *
   * @param heldBack whether more would pay, but for the budget
   * @param settled whether it ended because nothing more was worth doing
   * @param finished false if the deadline ended it
   */
  record Found(
      Plan plan,
      List<LifeCycleResult.Round> rounds,
      boolean heldBack,
      boolean settled,
      boolean finished) {
    double net() {
      return rounds.get(rounds.size() - 1).netBenefit();
    }
  }

  LifeCycleSearch(Futures futures, Risk risk, List<Measure> measures, EffortLimits limits) {
    this.limits = limits;
    proposer = new Proposer(futures, risk, measures, limits);
    shelf = proposer.shelf();
  }

  /** From what the study fixes in. */
  Found search(Budget budget, Deadline deadline) {
    Plan fixed = shelf.study().mandates().included();
    List<Plan> every = EveryPlan.of(shelf, fixed, (int) limits.of(Limit.ENUMERATED_PLANS));
    return every.isEmpty()
        ? withDearDevice(improve(fixed, budget, ROUNDS, deadline), budget, deadline)
        : best(every, fixed, budget);
  }

  /**
   * Cheap work can fill a small budget before a dear device gets its turn, and no one step then
   * gains. So the device is forced in, the search goes on, and the better end is kept.
   */
  private Found withDearDevice(Found found, Budget budget, Deadline deadline) {
    boolean anyDear =
        shelf.study().settings().measures().stream()
            .anyMatch(measure -> measure.isDevice() && measure.cost() > DEAR * budget.dollars());
    if (!anyDear || !found.heldBack() || !found.finished()) {
      return found;
    }
    Found other =
        proposer
            .offer(found.plan(), budget, 1, deadline)
            .steps(budget, 1)
            .crowdedOut(DEAR * found.net())
            .map(move -> improve(move.appliedTo(found.plan()), budget, ROUNDS, deadline))
            .orElse(found);
    if (other.net() <= found.net() + Plan.CENT) {
      return found;
    }
    List<LifeCycleResult.Round> rounds = new ArrayList<>(found.rounds());
    rounds.add(new LifeCycleResult.Round(rounds.size(), other.plan().spent(), other.net()));
    return new Found(other.plan(), rounds, other.heldBack(), other.settled(), other.finished());
  }

  private Found best(List<Plan> every, Plan fixed, Budget budget) {
    EffortLimits.ran("trying every life-cycle plan");
    List<Proposal> all =
        proposer.trial(fixed, every.stream().map(plan -> Move.between(fixed, plan)).toList());
    Proposal best =
        best(
            all.stream()
                .filter(proposal -> budget.holds(proposal.move().appliedTo(fixed)))
                .toList());
    Plan plan = best.move().appliedTo(fixed);
    return new Found(
        plan,
        List.of(new LifeCycleResult.Round(1, plan.spent(), proposer.net(fixed) + best.net())),
        best(all).net() > best.net() + Plan.CENT,
        true,
        true);
  }

  Found improve(Plan start, Budget budget, int maxRounds, Deadline deadline) {
    EffortLimits.ran("life-cycle local search");
    Budget own = Budget.of(shelf.study().settings(), budget.caps());
    Progress progress =
        deadline.begin(budget.equals(own) ? "Searching" : "Looking beyond the budget");
    Plan plan = start;
    List<LifeCycleResult.Round> rounds =
        new ArrayList<>(List.of(new LifeCycleResult.Round(0, plan.spent(), proposer.net(plan))));
    boolean heldBack = false;
    for (int round = 1; round <= maxRounds; round++) {
      if (deadline.expired()) {
        return new Found(plan, rounds, heldBack, false, false);
      }
      double net = rounds.get(round - 1).netBenefit();
      // Most searches settle in about half of the rounds that they may take.
      progress.at(
          Math.min(0.95, (round - 1.0) / Math.max(round + 1, maxRounds / 2)),
          String.format(
              Locale.ROOT,
              "round %d, $%,.0f spent for a net benefit of $%,.0f",
              round,
              plan.spent(),
              net));
      Steps steps = proposer.offer(plan, budget, 1, deadline).steps(budget, 1);
      heldBack = steps.isHeldBack();
      Proposal step =
          best(
              proposer.trial(
                  plan,
                  Stream.concat(steps.ladder().stream(), steps.exchanges().stream())
                      .distinct()
                      .toList()));
      if (step.net() <= SETTLED * Math.abs(net) / 2 + Plan.CENT) {
        step =
            best(
                Stream.concat(Stream.of(step), proposer.trial(plan, steps.singly(SINGLES)).stream())
                    .toList());
      }
      if (step.net() <= Plan.CENT) {
        return new Found(plan, rounds, heldBack, true, true);
      }
      plan = step.move().appliedTo(plan);
      rounds.add(new LifeCycleResult.Round(round, plan.spent(), net + step.net()));
      if (step.net() < SETTLED * Math.abs(net) / 2
          || (round > 1
              && net + step.net() - rounds.get(round - 2).netBenefit()
                  < 2 * SETTLED * Math.abs(net))) {
        return new Found(plan, rounds, heldBack, true, true);
      }
    }
    return new Found(plan, rounds, heldBack, false, true);
  }

  /** Doing nothing, unless one gains more; on a tie, the earlier. */
  private static Proposal best(List<Proposal> proposals) {
    return proposals.stream()
        .reduce(
            new Proposal(Move.adding(List.of()), 0),
            (a, b) -> b.net() > a.net() + Plan.CENT ? b : a);
  }
}
