package io.gridbrace.internal.search.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.network.PlainLines;
import io.gridbrace.internal.network.Source;
import io.gridbrace.internal.simulation.Estimate;
import io.gridbrace.internal.simulation.futures.FullModelSample;
import io.gridbrace.internal.simulation.futures.Move;
import io.gridbrace.internal.simulation.futures.Sampling;
import io.gridbrace.internal.study.Catalogue;
import io.gridbrace.internal.study.LifeCycleStudies;
import io.gridbrace.internal.study.PlainRules;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.RandomFeeders;
import io.gridbrace.internal.study.Settings;
import io.gridbrace.internal.study.Study;
import io.gridbrace.internal.work.EffortLimits;
import io.gridbrace.internal.work.Monitor;
import io.gridbrace.internal.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AppraisalTest {

  /**
   * The oracle has the appraisal's own futures, so what is left is the surrogate's error and the
   * scaling's.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void eachProjectAndMeasureIsWorthWhatPricingWithAndWithoutItGives(int seed) {
    Study study = RandomFeeders.of(seed, 20);
    Workers workers = LifeCycleStudies.workers(study, EffortLimits.DEFAULTS);
    LifeCycleValue value = new LifeCyclePlanner(workers, Monitor.SILENT).plan().value();
    FullModelSample oracle =
        new FullModelSample(
            workers.context(), Sampling.forValuation(study.settings()), Appraisal.MIN_BATCHES);
    double benefit = value.stormsWithout().mean() - value.storms().mean();
    double scale = benefit / (oracle.storms(Plan.NONE) - oracle.storms(value.plan()));
    BiConsumer<Estimate, Double> check =
        (shown, priced) ->
            assertThat(shown.mean())
                .isCloseTo(scale * priced, within(0.05 * Math.abs(priced) + 0.005 * benefit));

    assertThat(value.projects()).hasSizeGreaterThan(3);
    assertThat(scale).isCloseTo(1, within(0.12));
    Plan above = Plan.NONE;
    for (Project project : value.projects()) {
      Plan with = Move.adding(project.plan().items()).appliedTo(above);
      check.accept(project.benefit(), oracle.storms(above) - oracle.storms(with));
      assertThat(new PlainRules(study).spent(new Catalogue(study).bare(with)))
          .isCloseTo(with.spent(), within(1e-6));
      above = with;
    }
    for (LifeCycleValue.MeasureValue one : value.byMeasure()) {
      Plan without =
          new Plan(
              value.plan().items().stream()
                  .filter(item -> !item.measure().equals(one.measure()))
                  .toList());
      check.accept(one.lostWithout(), oracle.storms(without) - oracle.storms(value.plan()));
    }
  }

  /**
   * Forty laterals are alike, so no rank is truly better than another. Ranked on the draws that
   * value them, the top half would seem far better than the bottom.
   */
  @Test
  void theTopRanksAreNotFlatteredByTheirOwnDraws() {
    Study like = RandomFeeders.of(1, 10);
    List<Bus> buses = new ArrayList<>(List.of(new Bus("S", 12, 0, 0, 0.9, 1.1, null, null)));
    List<Line> lines = new ArrayList<>();
    List<Pole> poles = new ArrayList<>();
    for (int at = 0; at < 40; at++) {
      buses.add(new Bus("B" + at, 12, 100, 30, 0.9, 1.1, null, null));
      lines.add(PlainLines.of("L" + at, 0, at + 1, 0.1, 0.1, Line.Switch.NONE, 5000, null, false));
      poles.add(new Pole("P" + at, at, new Pole.Build(4, 45, 12, 45, 3, 0.0143), null, null));
    }
    Network network =
        new Network(buses, lines, List.of(new Source(0, Source.Kind.SUBSTATION, 1e5, 1e5)));
    Settings settings =
        like.settings()
            .with(new Settings.Repair(1000, 9))
            .with(new Settings.Vulnerability(1, null));
    Study study = new Study("alike", network, poles, like.fragility(), settings, true);
    Plan plan =
        new Plan(
            LifeCycleStudies.items(study).stream()
                .filter(item -> item.measure().name().equals("renew"))
                .toList());

    double[] benefits =
        new LifeCyclePlanner(LifeCycleStudies.workers(study, EffortLimits.DEFAULTS), Monitor.SILENT)
            .evaluate(plan).value().projects().stream()
                .mapToDouble(project -> project.benefit().mean())
                .toArray();

    Estimate top = Estimate.ofMean(Arrays.copyOfRange(benefits, 0, 20));
    Estimate bottom = Estimate.ofMean(Arrays.copyOfRange(benefits, 20, 40));
    assertThat(benefits).hasSize(40);
    assertThat(top.mean() - bottom.mean())
        .isLessThan(3 * Math.hypot(top.standardError(), bottom.standardError()));
  }
}
