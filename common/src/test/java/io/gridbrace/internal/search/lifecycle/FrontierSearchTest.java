package io.gridbrace.internal.search.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gridbrace.internal.search.portfolio.FeederCurve;
import io.gridbrace.internal.search.portfolio.RegionBudget;
import io.gridbrace.internal.search.portfolio.Sharing;
import io.gridbrace.internal.simulation.futures.FullModelSample;
import io.gridbrace.internal.simulation.futures.Futures;
import io.gridbrace.internal.study.Catalogue;
import io.gridbrace.internal.study.LifeCycleStudies;
import io.gridbrace.internal.study.Mandates;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.PlainRules;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.RandomFeeders;
import io.gridbrace.internal.study.Study;
import io.gridbrace.internal.work.Deadline;
import io.gridbrace.internal.work.EffortLimits;
import io.gridbrace.internal.work.EffortLimits.Limit;
import io.gridbrace.internal.work.Journal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontierSearchTest {
  private static final int FEEDERS = 3;

  private static Futures futures(Study study, EffortLimits limits) {
    return new Futures(LifeCycleStudies.workers(study, limits), Journal.NONE);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void smallFeedersAreSharedAsByTryingEveryPlanOfEach(boolean mayList) {
    EffortLimits limits =
        mayList ? EffortLimits.DEFAULTS : EffortLimits.DEFAULTS.with(Limit.ENUMERATED_PLANS, 0);
    double found = 0;
    double best = 0;
    int seed = 0;
    for (int region = 0; region < 3; region++) {
      List<FeederCurve> curves = new ArrayList<>();
      List<Frontier> frontiers = new ArrayList<>();
      List<FullModelSample> pricers = new ArrayList<>();
      // The price and the net benefit of every way to give each feeder one plan.
      List<double[]> ways = List.of(new double[2]);
      while (curves.size() < FEEDERS) {
        Study study = LifeCycleStudies.random(seed++, 5, 4);
        List<Plan> plans = LifeCycleSearchTest.everyPlan(study);
        if (plans.size() <= 100) {
          Futures futures = futures(study, limits);
          FullModelSample pricer = LifeCycleSearchTest.oracle(futures);
          List<double[]> own =
              plans.stream().map(plan -> new double[] {plan.spent(), pricer.net(plan)}).toList();
          ways =
              ways.stream()
                  .flatMap(
                      way ->
                          own.stream().map(one -> new double[] {way[0] + one[0], way[1] + one[1]}))
                  .toList();
          Frontier frontier = FrontierSearch.of(futures, Budget.NONE, Deadline.never());
          pricers.add(pricer);
          frontiers.add(frontier);
          curves.add(FeederCurve.of(frontier));
        }
      }
      for (double dollars : new double[] {0, 1_000, 3_000, 6_000, 12_000, 1e9}) {
        Sharing sharing =
            new Sharing(curves, new double[FEEDERS], new RegionBudget(dollars, 1, Map.of()));
        List<Plan> plans =
            IntStream.range(0, FEEDERS)
                .mapToObj(at -> frontiers.get(at).plan(sharing.allocation(at).step()))
                .toList();
        double net =
            IntStream.range(0, FEEDERS).mapToDouble(at -> pricers.get(at).net(plans.get(at))).sum();
        double optimum =
            ways.stream()
                .filter(way -> way[0] <= dollars)
                .mapToDouble(way -> way[1])
                .max()
                .orElseThrow();
        assertThat(plans.stream().mapToDouble(Plan::spent).sum()).isLessThanOrEqualTo(dollars);
        if (mayList) {
          assertThat(net).isGreaterThanOrEqualTo(0.99 * optimum);
        }
        found += net;
        best += optimum;
      }
    }
    assertThat(best).isPositive();
    assertThat(found / best).isGreaterThan(0.97);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void everyPlanOnThePathKeepsToItsLimits(int seed) {
    Study free = seed == 1 ? LifeCycleStudies.random(seed, 14, 30) : RandomFeeders.of(seed, 25);
    Plan included = new Plan(List.of(LifeCycleStudies.items(free).get(0)));
    Study study = free.with(new Mandates(included, List.of()));
    Futures futures = futures(study, EffortLimits.DEFAULTS);
    Frontier open = FrontierSearch.of(futures, Budget.NONE, Deadline.never());
    Plan all = open.last();
    double cap = all.spentOn(Measure.Kind.POLE) / 2;
    Budget budget =
        new Budget(0.8 * all.spent(), 1e9, Map.of(Measure.Kind.POLE, cap, Measure.Kind.FUSE, 0.0));
    Frontier frontier = FrontierSearch.of(futures, budget, Deadline.never());

    Catalogue catalogue = new Catalogue(study);
    assertThat(frontier.complete()).isFalse();
    assertThat(frontier.steps()).hasSizeGreaterThan(2);
    for (FeederCurve.Level level : FeederCurve.of(frontier).levels()) {
      Plan plan = frontier.plan(level.step());
      assertThat(plan.items()).containsAll(included.items());
      assertThat(plan.spent())
          .isLessThanOrEqualTo(0.8 * all.spent())
          .isCloseTo(level.cents() / 100.0, within(0.01));
      assertThat(plan.spentOn(Measure.Kind.POLE))
          .isLessThanOrEqualTo(cap)
          .isCloseTo(level.dollarsOn(Measure.Kind.POLE), within(1e-6));
      assertThat(plan.spentOn(Measure.Kind.FUSE)).isZero();
      assertThat(plan.items())
          .allMatch(
              item ->
                  plan.items().stream()
                      .allMatch(other -> other.equals(item) || catalogue.fitTogether(item, other)));
      assertThat(catalogue.priced(plan)).isEqualTo(plan);
      assertThat(new PlainRules(study).allows(plan)).isTrue();
      assertThat(level.net())
          .isCloseTo(SearchSample.of(futures).saving(plan) - plan.spent(), withinPercentage(5));
    }
  }
}
