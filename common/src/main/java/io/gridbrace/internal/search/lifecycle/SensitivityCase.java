package io.gridbrace.internal.search.lifecycle;

import io.gridbrace.internal.simulation.futures.Sampled;
import io.gridbrace.internal.simulation.futures.Sampling;
import io.gridbrace.internal.simulation.futures.StormCosts;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Settings;
import io.gridbrace.internal.work.Deadline;
import io.gridbrace.internal.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * One assumption changed, with what each project then saves.
 *
 * @param savings by rank, by the surrogate
 * @param figure reads the case's present value from those
 * @param rateStep what it adds to the discount rate
 */
record SensitivityCase(
    String key,
    String label,
    List<Sampled> savings,
    ToDoubleFunction<StormCosts> figure,
    double rateStep) {
  private static final double GUST_STEP = 0.1;

  /**
   * Every case; none if time ran out.
   *
   * @param own the savings in the study's own case
   * @param redrawn gives the savings on the same random numbers under other conditions
   */
  static List<SensitivityCase> all(
      Sampling sampling,
      List<Sampled> own,
      Function<Sampling, List<Sampled>> redrawn,
      Deadline deadline) {
    Progress progress = deadline.begin("Valuing the plan under other assumptions");
    boolean ageing = sampling.conditions().ageing();
    List<Sampling> others =
        List.of(
            sampling.under(Math.log(1 - GUST_STEP), ageing),
            sampling.under(Math.log(1 + GUST_STEP), ageing),
            sampling.under(0, false));
    List<List<Sampled>> drawn = new ArrayList<>();
    for (Sampling other : others) {
      if (deadline.expired()) {
        return List.of();
      }
      progress.at((double) drawn.size() / others.size());
      drawn.add(other.equals(sampling) ? own : redrawn.apply(other));
    }
    return List.of(
        new SensitivityCase("gusts_lower", "Gusts 10% lower", drawn.get(0), StormCosts::total, 0),
        new SensitivityCase("gusts_higher", "Gusts 10% higher", drawn.get(1), StormCosts::total, 0),
        new SensitivityCase(
            "outage_prices_halved",
            "Outage prices halved",
            own,
            each -> each.total() - each.loss().shedding() / 2,
            0),
        new SensitivityCase("no_ageing", "No ageing", drawn.get(2), StormCosts::total, 0),
        new SensitivityCase(
            "discount_rate_lower",
            "Discount rate two points lower",
            own,
            StormCosts::atLowerRate,
            -StormCosts.RATE_STEP),
        new SensitivityCase(
            "discount_rate_higher",
            "Discount rate two points higher",
            own,
            StormCosts::atHigherRate,
            StormCosts.RATE_STEP));
  }

  /** A yearly cost is discounted as the storms are. */
  double spent(Plan plan, Settings.Economics economics) {
    double longer =
        rateStep == 0
            ? 1
            : economics.withRate(economics.discountRate() + rateStep).annuity()
                / economics.annuity();
    return plan.items().stream()
        .mapToDouble(
            item ->
                item.dollars()
                    * (item.measure().kind().unit() == Measure.Unit.KM_YEAR ? longer : 1))
        .sum();
  }
}
