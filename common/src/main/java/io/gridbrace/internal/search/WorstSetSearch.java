package io.gridbrace.internal.search;

import io.gridbrace.internal.assessment.Workbench;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.study.Exposure;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.PlanSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Under the first-hour rule a plan's total is that of one set: the highest-ranked that it allows.
 * Ruling a set out may expose a dearer one, so this asks of each set, cheapest bound first, how few
 * poles make it the worst.
 */
final class WorstSetSearch {

  private final PlanPricer pricer;
  private final Workbench bench;
  private final Shortlist shortlist;
  private final RankCover cover;
  private final DamagePool pool;
  private final int budget;
  private final double poleCost;
  private final Exposure lightest;
  private final PriorityQueue<Case> open =
      new PriorityQueue<>(Comparator.comparingDouble(Case::bound).thenComparingInt(Case::rank));

  /** The least bound of any set that was tried and could not be closed. */
  private double unclosed = Double.POSITIVE_INFINITY;

  /** The plans whose worst is the set of this rank; the rank after the last stands for the rest. */
  private record Case(
      int rank, int outranking, double eventCost, boolean estimated, double bound) {}

  WorstSetSearch(PlanPricer pricer, Shortlist shortlist, RankCover cover, int budget) {

    this.pricer = pricer;
    bench = pricer.bench();
    this.shortlist = shortlist;
    this.cover = cover;
    this.budget = budget;
    pool = cover.pool();
    poleCost = bench.settings().costs().pole();
    lightest = bench.plans().lightest();
  }

  /** Gives a total that no plan within the budget goes below. */
  double run(BooleanSupplier stop, Observer observer) {
    for (int rank = 0, outranking = 0; rank < pool.size(); rank++) {
      outranking = pool.tied(outranking, rank) ? outranking : rank;
      double labour =
          Arrays.stream(lightest.workOf(pool.damage(rank))).sum()
              * bench.settings().costs().crewHour();
      push(rank, outranking, pool.keys()[rank] + labour, false);
    }
    if (pool.coverage() == DamagePool.Coverage.WORST) {
      push(pool.size(), pool.size(), 0, true);
    }
    while (!open.isEmpty() && open.element().bound() < best() - Refinement.CENT) {
      Case next = open.element();
      if (bound(next.outranking(), next.eventCost()) > next.bound()) {
        push(open.remove().rank(), next.outranking(), next.eventCost(), next.estimated());
      } else if (stop.getAsBoolean()) {
        break;
      } else {
        advance(open.remove(), stop, observer);
      }
    }
    return bound();
  }

  private void advance(Case next, BooleanSupplier stop, Observer observer) {
    int probe = cover.nextProbe(next.outranking());
    if (probe >= 0) {
      Plan plan = cover.probe(probe, stop);
      if (plan != null) {
        shortlist.offer(plan, budget);
      }
      open.add(next);
      Refinement.report(observer, best(), bound());
    } else if (!next.estimated()) {
      Damage damage = pool.damage(next.rank());
      cover.milp().spend(1e-6 * Math.pow(bench.tree().buses(), 2));

      push(
          next.rank(),
          next.outranking(),
          bench.events().estimate(damage, lightest.workOf(damage)).lower(),
          true);
    } else {
      unclosed = Math.min(unclosed, next.rank() == pool.size() ? next.bound() : expose(next, stop));
    }
  }

  /** Offers the cheapest plans whose worst is this set, and bounds all the others. */
  private double expose(Case set, BooleanSupplier stop) {
    PlanSpace space = bench.plans();
    Damage damage = pool.damage(set.rank());
    List<Requirement> further = new ArrayList<>(List.of(Requirement.allow(space, damage)));
    double eventCost = set.eventCost();
    double tried = Double.POSITIVE_INFINITY;
    while (true) {
      int mostPoles = Refinement.affordable(best() - eventCost - Refinement.CENT, poleCost, budget);
      CoveringMilp.Cover found = cover.solve(set.outranking(), further, mostPoles, stop);
      Plan plan = found.plan();
      if (plan == null) {
        return Math.min(
            tried, found.leastPoles() > budget ? tried : poleCost * found.leastPoles() + eventCost);
      }
      shortlist.offer(plan, budget);
      Exposure exposure = space.exposure(plan);
      Damage worst = pool.worstShock(exposure).orElse(damage);
      if (worst.equals(damage)) {
        int[] work = exposure.workOf(damage);
        tried =
            Math.min(tried, poleCost * found.leastPoles() + pricer.price(damage, exposure).lower());
        further.add(Requirement.otherWork(space, damage, work));
        eventCost +=
            Arrays.equals(work, lightest.workOf(damage)) ? bench.settings().costs().crewHour() : 0;
      } else {
        further.add(Requirement.prefer(space, damage, worst));
      }
    }
  }

  private void push(int rank, int outranking, double eventCost, boolean estimated) {
    double bound = bound(outranking, eventCost);
    if (bound < Double.POSITIVE_INFINITY) {
      open.add(new Case(rank, outranking, eventCost, estimated, bound));
    }
  }

  private double bound(int outranking, double eventCost) {
    int poles = cover.leastPoles(outranking);
    return poles > budget ? Double.POSITIVE_INFINITY : poleCost * poles + eventCost;
  }

  private double bound() {
    if (pool.coverage() != DamagePool.Coverage.SOME) {
      return Math.min(unclosed, open.isEmpty() ? unclosed : open.element().bound());
    }
    // The worst may be missing from the pool, but its shock is no milder than the pool's.
    return IntStream.range(0, pool.size())
        .mapToDouble(rank -> bound(rank, pool.keys()[rank]))
        .min()
        .orElse(0);
  }

  private double best() {
    return shortlist.best(budget).total();
  }
}
