package io.gridbrace.internal.simulation;

import static io.gridbrace.internal.simulation.Examples.assertWithinError;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridbrace.internal.hazard.Hazard;
import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.simulation.sampling.Bearings;
import io.gridbrace.internal.simulation.sampling.SampledYears;
import io.gridbrace.internal.study.Hardened;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Settings;
import io.gridbrace.internal.study.Study;
import io.gridbrace.internal.work.StudyContext;
import io.gridbrace.internal.work.Tools;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampledStormsTest {
  @Test
  void ieee33MeetsTheIndependentFigures() {
    Risk risk = Risk.of(Examples.read("ieee33"));
    Moments moments = sample(risk, Plan.NONE, 20_000);
    assertWithinError(moments.estimate(0), Arrays.stream(risk.standing()).sum(), 0);
    assertWithinError(moments.estimate(0), 5.534, 0.0005);
    assertWithinError(moments.estimate(1), 2.98, 0.005);
    assertWithinError(moments.estimate(2), 0.513, 0.0005);
    assertWithinError(moments.estimate(3), 0.185, 0.0005);
    assertThat(moments.estimate(0).standardError()).isLessThan(0.03);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void polesFailAsOftenAsThePlannerThinksWithOwnProbabilitiesToo(boolean storm) {
    Pole.Build build = Examples.pole(0, 0).build();
    List<Pole> poles =
        List.of(
            Examples.pole(0, 0),
            new Pole("given", 0, build, 0.3, 0.11),
            new Pole("half given", 1, build, 0.002, null),
            new Pole("certain", 1, build, 1.0, 0.0));
    Settings settings = storm ? Settings.DEFAULTS.with(new Hazard.Storm(111)) : Settings.DEFAULTS;
    Risk risk = Risk.of(Examples.chain(2, poles, settings));
    assertWithinError(
        sample(risk, Plan.NONE, 10_000).estimate(0), Arrays.stream(risk.standing()).sum(), 0);
    assertWithinError(
        sample(risk, Plan.replacing(risk.study(), List.of(0, 1, 2, 3)), 10_000).estimate(0),
        Arrays.stream(risk.replaced()).sum(),
        0);
  }

  @Test
  void rareDamageIsStillMeasuredWell() {
    Settings calm = Settings.DEFAULTS.with(new Hazard.Weibull(20, 1.2));
    Risk risk = Risk.of(Examples.chain(1, List.of(Examples.pole(0, 0)), calm));
    assertThat(risk.standing()[0]).isLessThan(1e-3);
    Estimate poles = sample(risk, Plan.NONE, 10_000).estimate(0);
    assertWithinError(poles, risk.standing()[0], 0);
    double unstratified = Math.sqrt(risk.standing()[0] / 10_000);
    assertThat(poles.standardError()).isLessThan(unstratified / 2);
  }

  @Test
  void parallelLinesFailTogetherMoreOftenThanLinesAtRightAngles() {
    double parallel = shareWithBothBroken(new Bus.Point(0, 200));
    double crossing = shareWithBothBroken(new Bus.Point(100, 100));
    assertThat(parallel).isGreaterThan(1.5 * crossing);
  }

  @Test
  void aDegreeOfLongitudeIsShorterAwayFromTheEquator() {
    Study study = Examples.chain(2, List.of(), Settings.DEFAULTS);
    Bus.Point end = new Bus.Point(10.02, 60.01);
    double[] bearings = Bearings.of(placed(study, new Bus.Point(10, 60), end, end).network());
    assertThat(bearings[0]).isCloseTo(45, within(0.1));
    assertThat(bearings[1]).isNaN();
  }

  private static double shareWithBothBroken(Bus.Point end) {
    List<Pole> poles = List.of(Examples.pole(0, 0), Examples.pole(1, 1));
    Study chain = Examples.chain(2, poles, Settings.DEFAULTS.with(new Hazard.Storm(110)));
    Risk risk = Risk.of(placed(chain, new Bus.Point(0, 0), new Bus.Point(0, 100), end));
    Moments moments = sample(risk, Plan.NONE, 10_000);
    assertWithinError(moments.estimate(0), Arrays.stream(risk.standing()).sum(), 0);
    return moments.estimate(1).mean() - (1 - moments.estimate(2).mean());
  }

  private static Study placed(Study study, Bus.Point... points) {
    List<Bus> buses = new ArrayList<>();
    for (Bus bus : study.network().buses()) {
      buses.add(
          new Bus(
              bus.id(), bus.kv(), bus.pKw(), bus.qKvar(), 0.9, 1.1, null, points[buses.size()]));
    }
    Network network = new Network(buses, study.network().lines(), study.network().sources());
    return new Study("placed", network, study.poles(), study.fragility(), study.settings(), true);
  }

  /** Poles failed, lines failed, no damage, and more than five lines. */
  private static Moments sample(Risk risk, Plan hardening, int years) {
    PairedYears strata = PairedYears.of(risk, years);
    SampledYears drawn =
        strata.draw(new StudyContext(risk, Tools.DEFAULTS), IntStream.range(0, years).toArray());
    Hardened plan = Hardened.by(hardening, risk.study());
    Moments moments = Moments.zero(4);
    for (int stratum = 0; stratum < strata.count(); stratum++) {
      double[][] rows = new double[strata.size(stratum)][];
      for (int at = 0; at < rows.length; at++) {
        Breakage breakage =
            Breakage.of(drawn, strata.firstYear(stratum) + at, plan, risk.settings());
        int lines = breakage.damage().size();
        rows[at] = new double[] {breakage.poles(), lines, lines == 0 ? 1 : 0, lines > 5 ? 1 : 0};
      }
      moments.add(strata.probability(stratum), rows, figure -> figure);
    }
    return moments;
  }
}
