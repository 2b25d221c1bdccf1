package io.gridbrace.internal.search.portfolio;

import io.gridbrace.internal.search.lifecycle.Allocation;
import io.gridbrace.internal.study.InputException;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A region's money, shared among its feeders so that the last dollar earns the same in each. */
public final class Sharing {
  private static final int CURVE_POINTS = 24;

  /** The standard error that is wanted of the region's net benefit, as a share of it. */
  private static final double AIM = 0.01;

  private final RegionBudget budget;
  private final double[] leastDollars;
  private final List<FeederCurve> curves;
  private final Knapsack knapsack;
  private final Knapsack.Choice choice;

  /**
   * The region's net benefit at one budget.
   *
   * @param evenSplit the same money in equal shares; what one feeder cannot use goes to the others
   */
  public record BudgetPoint(double budget, double spent, double netBenefit, double evenSplit) {}

  /** Checks the budget as {@link #check} does. */
  public Sharing(List<FeederCurve> whole, double[] leastDollars, RegionBudget budget) {
    this.budget = budget;
    this.leastDollars = leastDollars;
    check(whole.stream().map(FeederCurve::lowest).toList(), leastDollars, budget);
    long[] least =
        Arrays.stream(leastDollars).mapToLong(dollars -> Math.round(100 * dollars)).toArray();
    // Measures come whole, so the leasts may fit the budget and the plans that pass them not.
    long[] floors =
        IntStream.range(0, least.length)
            .mapToLong(at -> whole.get(at).within(least[at]).cents())
            .toArray();
    long left = budget.cents() - Arrays.stream(floors).sum();
    curves = new ArrayList<>();
    for (int at = 0; at < least.length; at++) {
      long more = whole.get(at).from(least[at]).lowest().cents() - floors[at];
      curves.add(whole.get(at).from(more <= left ? least[at] : floors[at]));
      left -= more <= left ? more : 0;
    }
    knapsack = new Knapsack(curves);
    choice = knapsack.within(budget.cents());
  }

  /** Refuses a budget or a cap that does not pay for the leasts and what the studies fix in. */
  public static void check(
      List<FeederCurve.Level> fixed, double[] leastDollars, RegionBudget budget) {
    refuseOver(
        "budget.dollars",
        budget.cents() / 100.0,
        IntStream.range(0, fixed.size())
                .mapToLong(
                    at -> Math.max(fixed.get(at).cents(), Math.round(100 * leastDollars[at])))
                .sum()
            / 100.0,
        "the feeders' leasts and what their studies fix in with 'include' come");
    budget
        .caps()
        .forEach(
            (kind, cap) ->
                refuseOver(
                    "budget.caps." + kind.name().toLowerCase(Locale.ROOT),
                    cap,
                    fixed.stream().mapToDouble(level -> level.dollarsOn(kind)).sum(),
                    "what the studies fix in with 'include' comes"));
  }

  private static void refuseOver(String key, double allowed, double needed, String what) {
    if (needed > allowed + Plan.DUST) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s is $%,.2f, and %s to $%,.2f. Raise it, or ask for less.",
              key,
              allowed,
              what,
              needed));
    }
  }

  /** The kinds whose caps this sharing breaks. Those must be {@linkplain Rations rationed}. */
  public List<Measure.Kind> overCap() {
    return overCap(choice);
  }

  private List<Measure.Kind> overCap(Knapsack.Choice chosen) {
    return budget.caps().keySet().stream().filter(kind -> room(chosen, kind) < -Plan.CENT).toList();
  }

  private double room(Knapsack.Choice chosen, Measure.Kind kind) {
    return budget.caps().getOrDefault(kind, Double.POSITIVE_INFINITY)
        - chosen.levels().stream().mapToDouble(level -> level.dollarsOn(kind)).sum();
  }

  /** A feeder's dollars. The one whose step came next also gets what no whole step could use. */
  public double share(int feeder) {
    long spare = feeder == choice.nextFeeder() ? budget.cents() - choice.cents() : 0;
    return (choice.levels().get(feeder).cents() + spare) / 100.0;
  }

  /** The rest of a feeder's terms. What is left under a cap goes with the spare money. */
  public Allocation allocation(int feeder) {
    FeederCurve.Level level = choice.levels().get(feeder);
    Map<Measure.Kind, Double> caps = new TreeMap<>(budget.caps());
    caps.replaceAll(
        (kind, cap) ->
            level.dollarsOn(kind)
                + (feeder == choice.nextFeeder() ? Math.max(0, room(choice, kind)) : 0));
    return new Allocation(level.step(), leastDollars[feeder], caps, enoughError());
  }

  /**
   * Independent errors add as squares. It is a power of two, so that a small change of budget
   * seldom makes a feeder whose share is the same be valued again.
   */
  private double enoughError() {
    double net = choice.levels().stream().mapToDouble(FeederCurve.Level::net).sum();
    return (double) Long.highestOneBit((long) (AIM * Math.abs(net) / Math.sqrt(curves.size())));
  }

  /** The storm cost that one more dollar would avoid; null where all that pays is bought. */
  public @Nullable Double lastDollarReturn() {
    return choice.nextFeeder() < 0 ? null : Double.valueOf(1 + 100 * choice.lastRate());
  }

  /**
   * From the least budget to that which buys all that pays, with the region's own among them.
   *
   * @param spent by each feeder's final plan
   * @param benefits of those plans, on fresh draws
   */
  public List<BudgetPoint> curve(double[] spent, double[] benefits) {
    double[] scales = new double[spent.length];
    Arrays.setAll(scales, feeder -> scale(feeder, spent[feeder], benefits[feeder]));
    long least = curves.stream().mapToLong(curve -> curve.lowest().cents()).sum();
    long most = curves.stream().mapToLong(curve -> curve.highest().cents()).sum();
    List<BudgetPoint> points = new ArrayList<>();
    // Closer together at first, where the curve bends.
    for (long cents :
        LongStream.concat(
                LongStream.of(budget.cents()),
                LongStream.rangeClosed(0, CURVE_POINTS)
                    .map(at -> least + (most - least) * at * at / CURVE_POINTS / CURVE_POINTS))
            .distinct()
            .sorted()
            .toArray()) {
      Knapsack.Choice chosen = knapsack.within(cents);
      if (overCap(chosen).isEmpty()) {
        points.add(
            new BudgetPoint(
                cents / 100.0,
                chosen.cents() / 100.0,
                net(chosen.levels(), scales),
                net(even(cents), scales)));
      }
    }
    return points;
  }

  /**
   * What turns a benefit on a feeder's curve into a final one. It takes in the gain of fitting a
   * plan to its share, which an equal share would get too.
   */
  private double scale(int feeder, double spent, double benefit) {
    FeederCurve.Level level = choice.levels().get(feeder);
    double expected = level.net() + spent + choice.lastRate() * (100 * spent - level.cents());
    return expected > 0 && benefit > 0 ? benefit / expected : 1;
  }

  private static double net(List<FeederCurve.Level> levels, double[] scales) {
    return IntStream.range(0, scales.length)
        .mapToDouble(
            at -> {
              double spent = levels.get(at).cents() / 100.0;
              return scales[at] * (levels.get(at).net() + spent) - spent;
            })
        .sum();
  }

  /** What the largest equal share that the money allows buys in each feeder. */
  private List<FeederCurve.Level> even(long cents) {
    long low = 0;
    for (long high = cents; low < high; ) {
      long share = (low + high + 1) / 2;
      long needed =
          curves.stream()
              .mapToLong(
                  curve ->
                      Math.max(curve.lowest().cents(), Math.min(share, curve.highest().cents())))
              .sum();
      low = needed <= cents ? share : low;
      high = needed <= cents ? high : share - 1;
    }
    long share = low;
    return curves.stream().map(curve -> curve.within(share)).toList();
  }
}
