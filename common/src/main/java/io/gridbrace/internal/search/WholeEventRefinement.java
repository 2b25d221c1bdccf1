package io.gridbrace.internal.search;

import io.gridbrace.internal.assessment.Deadline;
import io.gridbrace.internal.assessment.Estimate;
import io.gridbrace.internal.assessment.EventPricer;
import io.gridbrace.internal.assessment.Workbench;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.recovery.RepairJob;
import io.gridbrace.internal.study.Exposure;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.PlanSpace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * To hold the worst case to some cost, a plan must rule out every dearer damage, which takes a
 * least number of poles. Probing costs gives, for each number of poles, a worst case that no plan
 * avoids; the next probe always goes where the bound on the total is lowest.
 */
final class WholeEventRefinement implements Refinement {
  /** A gap above this share of the best total is halved first, and not closed at once. */
  private static final double WIDE = 0.1;

  /** Where the solver cannot decide, halving stops at this share. */
  private static final double NARROW = 0.004;

  private final PlanPricer pricer;
  private final Workbench bench;
  private final Shortlist shortlist;
  private final Deadline deadline;
  private final Observer observer;
  private final CoveringMilp milp;
  private final Cuts cuts = new Cuts();
  private final int budget;
  private final double poleCost;
  private final Exposure lightest;
  private final Exposure widest;

  // By number of poles: a proven worst case, and the lowest cost at which a probe showed nothing.
  private final double[] floor;
  private final double[] undecided;

  /** The best total from which a better plan was last sought. */
  private double improvedFrom = Double.POSITIVE_INFINITY;

  WholeEventRefinement(
      PlanPricer pricer, Shortlist shortlist, int budget, Deadline deadline, Observer observer) {
    this.pricer = pricer;
    this.bench = pricer.bench();
    this.shortlist = shortlist;
    this.budget = budget;
    this.deadline = deadline;
    this.observer = observer;
    milp = new CoveringMilp(bench, deadline, false);
    poleCost = bench.settings().costs().pole();
    lightest = bench.plans().lightest();
    widest = bench.plans().widest();
    floor = new double[budget + 1];
    undecided = new double[budget + 1];
    Arrays.fill(floor, pricer.price(Damage.NONE, widest).lower());
    Arrays.fill(undecided, Double.POSITIVE_INFINITY);
  }

  @Override
  public double run(double mostEffort) {
    while (milp.effort() < mostEffort) {
      double best = shortlist.best(budget).total();
      Refinement.report(observer, best, bound());
      int poles =
          IntStream.rangeClosed(0, budget)
              .filter(n -> total(n) < best - CENT && undecided[n] - floor[n] > NARROW * best)
              .boxed()
              .min(
                  Comparator.<Integer>comparingDouble(this::total)
                      .thenComparing(Comparator.reverseOrder()))
              .orElse(-1);
      if (poles < 0 || deadline.expired()) {
        break;
      }
      if (best - total(poles) > WIDE * best
          && best < improvedFrom
          && milp.effort() > mostEffort / 16) {
        // The bound is proving slow to raise, so look for a better plan before going on with it.
        improvedFrom = best;
        probe(
            0.97 * shortlist.best(budget).verdict().eventCost(),
            Math.min(mostEffort, milp.effort() + mostEffort / 4));
        continue;
      }
      double toWin = best - poleCost * poles - CENT;
      boolean halve = toWin - floor[poles] > WIDE * best || undecided[poles] <= toWin;
      double mark = halve ? (floor[poles] + Math.min(toWin, undecided[poles])) / 2 : toWin;
      // One hard probe must not starve the others.
      double probeEnd = Math.min(mostEffort, milp.effort() + mostEffort / (halve ? 16 : 4));
      Plan found = probe(mark, probeEnd);
      if (floor[poles] <= mark && shortlist.best(budget).total() >= best) {
        int end = found == null ? budget : Math.max(poles, found.poles() - 1);
        IntStream.rangeClosed(poles, end).forEach(n -> undecided[n] = Math.min(undecided[n], mark));
      }
    }
    return bound();
  }

  private double total(int poles) {
    return poleCost * poles + floor[poles];
  }

  private double bound() {
    return IntStream.rangeClosed(0, budget).mapToDouble(this::total).min().orElseThrow();
  }

  /**
   * Finds the fewest poles that hold the worst case to the mark, adding damage as plans allow it.
   */
  private @Nullable Plan probe(double mark, double mostEffort) {
    while (milp.effort() < mostEffort && !deadline.expired()) {
      List<Cuts.Cut> active = cuts.above(mark);
      CoveringMilp.Cover cover =
          milp.solve(active.stream().map(Cuts.Cut::requirement).toList(), budget);
      double suffered = active.stream().mapToDouble(Cuts.Cut::severity).min().orElse(0);
      IntStream.range(0, cover.leastPoles()).forEach(n -> floor[n] = Math.max(floor[n], suffered));
      Plan plan = cover.plan();
      if (plan == null) {
        return null;
      }
      if (!separate(plan, mark)) {
        shortlist.offer(plan, budget);
        if (!separate(plan, mark)) {
          return plan;
        }
      }
    }
    return null;
  }

  private boolean separate(Plan plan, double mark) {
    Exposure exposure = bench.plans().exposure(plan);
    DamagePool pool = pricer.pool();
    return cuts.add(
        pool, pool.countAbove(mark), exposure, rank -> cut(pool.damage(rank), exposure, mark));
  }

  /** The strongest true cut: a plan moves the work as well as the bits, and so the cost. */
  private Cuts.@Nullable Cut cut(Damage damage, Exposure exposure, double mark) {
    int[] work = exposure.workOf(damage);
    PlanSpace space = bench.plans();
    EventPricer events = bench.events();
    Estimate estimate = events.estimate(damage, work);
    milp.spend(2e-7 * bench.tree().buses() * Math.pow(damage.size(), 2));
    if (estimate.upper() <= mark) {
      return null;
    }
    double always = events.estimate(damage, lightest.workOf(damage)).lower();
    if (always > mark) {
      return new Cuts.Cut(Requirement.ruleOut(space, damage), always, true);
    }
    double cost =
        estimate.lower() > mark ? estimate.lower() : pricer.price(damage, exposure).lower();
    // More work costs no less, unless it lengthens recovery and so saves a trip.
    RepairJob most = RepairJob.of(damage, widest.workOf(damage), bench.settings());
    boolean rises = estimate.lower() > mark || most.hours() == most.windowHours();
    return cost <= mark
        ? null
        : new Cuts.Cut(
            Requirement.ruleOutOr(
                space, damage, (at, hours) -> rises ? hours < work[at] : hours != work[at]),
            cost,
            false);
  }
}
