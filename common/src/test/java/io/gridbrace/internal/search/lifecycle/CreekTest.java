package io.gridbrace.internal.search.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridbrace.internal.format.LocalFiles;
import io.gridbrace.internal.format.PlanReader;
import io.gridbrace.internal.simulation.Estimate;
import io.gridbrace.internal.simulation.futures.Futures;
import io.gridbrace.internal.simulation.futures.Sampled;
import io.gridbrace.internal.simulation.futures.Sampling;
import io.gridbrace.internal.simulation.futures.ValueJob;
import io.gridbrace.internal.study.PlainRules;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Shipped;
import io.gridbrace.internal.work.Journal;
import io.gridbrace.internal.work.Monitor;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The creek example, whose figures and their standard errors come from an independent
 * implementation.
 */
class CreekTest {

  @Test
  void storms() {
    Risk risk = Shipped.risk("creek");
    Plan mixed = PlanReader.read(new LocalFiles(), Shipped.path("creek/plan-mixed.csv"), risk);
    Futures futures = new Futures(Shipped.workers(risk), Journal.NONE);

    List<Sampled> costs =
        futures.costs(
            new ValueJob(Sampling.forValuation(risk.settings()), List.of(Plan.NONE, mixed), 24),
            0,
            400);

    assertThat(mixed.spent()).isCloseTo(293_344, within(0.5));
    assertNear(costs.get(0).estimate(), 1_861_900, 3_100);
    assertNear(costs.get(1).estimate(), 1_110_800, 3_200);
    assertNear(costs.get(0).less(costs.get(1), mixed.spent()), 457_800, 5_000);
    assertNear(
        futures
            .costs(
                new ValueJob(
                    Sampling.forValuation(risk.settings()).under(0, false), List.of(Plan.NONE), 24),
                0,
                400)
            .get(0)
            .estimate(),
        1_266_000,
        1_800);
  }

  @Test
  void thePlanBeatsEverySimplerPolicy() {
    Risk risk = Shipped.risk("creek");
    LifeCycleResult result =
        new LifeCyclePlanner(Shipped.workers(risk), Monitor.SILENT).compare(null);

    Map<String, LifeCycleResult.Alternative> rows =
        result.policies().stream()
            .collect(Collectors.toMap(LifeCycleResult.Alternative::key, row -> row));
    assertThat(rows)
        .containsKeys(
            "weakest_first",
            "worst_case",
            "underground_alone",
            "trim_alone",
            "fuse_alone",
            "remote_alone");
    assertThat(rows.get("oldest_first").plan().spent()).isEqualTo(197_650);
    assertNear(rows.get("oldest_first").netBenefit(), 594_000, 4_100);
    assertNear(rows.get("ranked_once").netBenefit(), 633_600, 4_100);
    assertNear(rows.get("pole_alone").netBenefit(), 639_200, 4_100);
    assertThat(rows.values())
        .allMatch(row -> row.plan().spent() <= 200_000 && row.behindPlan().mean() >= 0);
    LifeCycleValue value = result.value();
    assertThat(new PlainRules(risk.study()).allows(value.plan())).isTrue();
    // On the same futures as the best plan that long annealing finds, so no sampling error hides a
    // loss.
    Plan known = PlanReader.read(new LocalFiles(), "src/test/resources/creek-annealed.csv", risk);
    List<Sampled> costs =
        new Futures(Shipped.workers(risk), Journal.NONE)
            .costs(
                new ValueJob(
                    Sampling.forValuation(risk.settings()), List.of(known, value.plan()), 24),
                0,
                200);
    assertThat(costs.get(1).less(costs.get(0), known.spent() - value.plan().spent()).mean())
        .isLessThan(0.01 * value.netBenefit().mean());
    assertThat(value.netBenefit().mean()).isGreaterThan(1_100_000);
    assertThat(value.netBenefit().standardError()).isLessThan(0.02 * value.netBenefit().mean());
    Map<String, Double> cases =
        value.sensitivity().stream()
            .collect(
                Collectors.toMap(
                    LifeCycleValue.Sensitivity::key,
                    one -> one.netBenefit().mean() - value.netBenefit().mean()));
    assertThat(
            Stream.of("gusts_lower", "outage_prices_halved", "no_ageing", "discount_rate_higher")
                .map(cases::get))
        .allMatch(change -> change < 0);
    assertThat(Stream.of("gusts_higher", "discount_rate_lower").map(cases::get))
        .allMatch(change -> change > 0);
  }

  private static void assertNear(Estimate found, double known, double error) {
    assertThat(found.mean()).isCloseTo(known, within(3 * Math.hypot(found.standardError(), error)));
  }
}
