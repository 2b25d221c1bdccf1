package io.gridbrace.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridbrace.internal.assessment.Deadline;
import io.gridbrace.internal.assessment.Examples;
import io.gridbrace.internal.assessment.Job;
import io.gridbrace.internal.assessment.LocalWorkers;
import io.gridbrace.internal.assessment.PlainPricing;
import io.gridbrace.internal.assessment.Tools;
import io.gridbrace.internal.assessment.Workbench;
import io.gridbrace.internal.assessment.Workers;
import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.shock.Shock;
import io.gridbrace.internal.study.Exposure;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.RandomStudies;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Settings;
import io.gridbrace.internal.study.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlannerTest {

  @Property(tries = 150, seed = "1")
  void theRefinedPlanIsTheOptimumAndTheBoundMeetsIt(@ForAll long seed, @ForAll boolean roundBits) {
    Study study = RandomStudies.study(seed, 7, 2);
    Risk risk = Risk.of(roundBits ? withRoundBits(study) : study);
    Workers workers = LocalWorkers.serial(risk, Tools.DEFAULTS);
    double optimum = everyPlan(risk).mapToDouble(plan -> total(workers, plan)).min().orElseThrow();

    PlanResult result = Planner.plan(workers, Observer.SILENT, null);

    assertThat(result.plan().outcome().cost().total()).isCloseTo(optimum, within(0.02));
    assertThat(result.lowerBound()).isCloseTo(optimum, within(0.02));
    assertThat(result.plan().hardening().size())
        .isLessThanOrEqualTo(risk.settings().budgets().poles());
    Plan plan = new Plan(result.plan().hardening().byLine(risk.study()));
    for (PlanResult.LineValue value : result.lineValues()) {
      assertThat(value.totalWithout())
          .isCloseTo(total(workers, plan.with(value.line(), 0)), within(0.02));
    }
  }

  /** As on a feeder with too many sets to survey. */
  @Property(tries = 60, seed = "2")
  void aPoolThatLearnsNeverBoundsAboveTheOptimum(@ForAll long seed) {
    Risk risk = Risk.of(RandomStudies.study(seed, 7, 2));
    Workers workers = LocalWorkers.serial(risk, Tools.DEFAULTS);
    int budget = risk.settings().budgets().poles();
    double optimum = everyPlan(risk).mapToDouble(plan -> total(workers, plan)).min().orElseThrow();
    PlanPricer pricer = new PlanPricer(workers, Deadline.never(), null);
    Shortlist shortlist = new Shortlist(pricer);

    double bound =
        Refinement.of(pricer, shortlist, budget, Deadline.never(), Observer.SILENT).run(100);

    Shortlist.Entry best = shortlist.bestSettled(budget);
    assertThat(Math.min(bound, best.total())).isLessThan(optimum + 0.02);
    assertThat(best.total()).isCloseTo(total(workers, best.plan()), within(0.02));
    if (risk.settings().model().worstCase() == Settings.WorstCase.WHOLE_EVENT) {
      assertThat(best.total()).isCloseTo(optimum, within(0.02));
    }
  }

  @ParameterizedTest
  @CsvSource({"paper.yaml, 960127, 959527", "study.yaml, 514114, 512974"})
  void ieee33ReachesItsBestKnownPlan(String study, double bestKnown, double knownBound) {
    PlanResult result =
        Planner.plan(
            Examples.workers(Examples.risk("ieee33/" + study, "search.generations=20")),
            Observer.SILENT,
            null);

    assertThat(result.plan().outcome().cost().total()).isBetween(knownBound, bestKnown + 0.5);
    assertThat(result.gapPercent()).isLessThan(0.01);
    assertThat(result.plan().outcome().exact()).isTrue();
    assertThat(result.timeLimitHit()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"10", "18"})
  void aStoppedSearchResumesToTheUnbrokenResult(String bits) {
    Risk risk =
        Examples.risk(
            "ieee33",
            "search.generations=12",
            "search.refine=false",
            "budgets.poles=400",
            "budgets.uncertainty_bits=" + bits,
            "search.worst_case_minutes=0.00001");
    List<SearchState> states = new ArrayList<>();
    Observer stopper =
        new Observer() {
          @Override
          public void generation(SearchState state, int generations) {
            states.add(state);
          }

          @Override
          public boolean stopRequested() {
            return states.size() > 7;
          }
        };

    PlanResult stopped = Planner.plan(Examples.workers(risk), stopper, null);
    PlanResult resumed = Planner.plan(Examples.workers(risk), Observer.SILENT, states.get(7));
    PlanResult unbroken =
        Planner.plan(LocalWorkers.serial(risk, Tools.DEFAULTS), Observer.SILENT, null);

    assertThat(stopped.stoppedEarly()).isTrue();
    assertThat(stopped.plan().outcome().cost().total())
        .isLessThanOrEqualTo(stopped.withoutHardening().cost().total());
    assertThat(resumed.stoppedEarly()).isFalse();
    assertThat(resumed.history()).hasSize(13).isEqualTo(unbroken.history());
    assertThat(resumed.plan().hardening()).isEqualTo(unbroken.plan().hardening());
    assertThat(resumed.lowerBound()).isNull();
  }

  @Test
  void aPlanIsSentToTheWorkersOnlyOnce() {
    Workers local = LocalWorkers.serial(Risk.of(RandomStudies.study(5, 7, 2)), Tools.DEFAULTS);
    List<Object> sent = new ArrayList<>();
    Workers counting =
        new Workers() {
          @Override
          public Workbench bench() {
            return local.bench();
          }

          @Override
          public <I, R> Batch<I, R> send(Job<I, R> job) {
            return (description, items) -> {
              items.stream().filter(Plan.class::isInstance).forEach(sent::add);
              return local.run(description, job, items);
            };
          }
        };

    Planner.plan(counting, Observer.SILENT, null);

    assertThat(sent).hasSizeGreaterThan(6).doesNotHaveDuplicates();
  }

  /** Bits that are whole numbers put many sets exactly on the budget, and tie them. */
  private static Study withRoundBits(Study study) {
    List<Pole> poles =
        IntStream.range(0, study.network().lines().size())
            .mapToObj(
                line ->
                    new Pole(
                        "P" + line,
                        line,
                        null,
                        line % 3 == 0 ? 0.25 : 0.5,
                        line % 4 == 0 ? 0 : 0.125))
            .toList();
    Settings settings =
        study.settings().with(new Settings.Budgets(study.settings().budgets().poles(), 4));
    return new Study(study.name(), study.network(), poles, study.fragility(), settings, false);
  }

  private static double total(Workers workers, Plan plan) {
    Workbench bench = workers.bench();
    Exposure exposure = bench.risk().exposure(bench.risk().hardening(plan));
    Stream<Damage> sets = PlainPricing.allowed(exposure).stream();
    if (bench.settings().model().worstCase() == Settings.WorstCase.FIRST_HOUR) {
      sets =
          sets.max(Comparator.comparing(set -> Shock.of(set, bench.operator(), exposure))).stream();
    }
    return plan.poles() * bench.settings().costs().pole()
        + sets.mapToDouble(set -> bench.events().price(set, exposure.workOf(set)).upper())
            .max()
            .orElseThrow();
  }

  private static Stream<Plan> everyPlan(Risk risk) {
    Stream<Plan> plans = Stream.of(Plan.nothing(risk.order().length));
    for (int next = 0; next < risk.order().length; next++) {
      int line = next;
      plans =
          plans
              .flatMap(
                  plan ->
                      IntStream.rangeClosed(0, risk.order()[line].length)
                          .mapToObj(count -> plan.with(line, count)))
              .filter(plan -> plan.poles() <= risk.settings().budgets().poles());
    }
    return plans;
  }
}
