package io.gridbrace.internal.simulation.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridbrace.internal.hazard.AgeingCurve;
import io.gridbrace.internal.hazard.Hazard;
import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.simulation.Estimate;
import io.gridbrace.internal.study.Hardened;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.RandomFeeders;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Study;
import io.gridbrace.internal.work.StudyContext;
import io.gridbrace.internal.work.Tools;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplerTest {
  private static final int[] GROUP = IntStream.range(0, 40).toArray();

  private static Map<Integer, Double> below(double limit, long key) {
    LowDraws low = new LowDraws(GROUP.length);
    int count = low.below(limit, GROUP, new CommonRandomNumbers(1).of(key));
    return IntStream.range(0, count)
        .filter(at -> low.draw[at] < limit)
        .boxed()
        .collect(Collectors.toMap(at -> low.member[at], at -> low.draw[at]));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.03, 0.35, 0.39, 0.4, 0.9})
  void aMembersNumberDoesNotDependOnTheLimit(double limit) {
    for (int key = 0; key < 500; key++) {
      Map<Integer, Double> all = new HashMap<>(below(1, key));
      assertThat(all).hasSize(GROUP.length);
      all.values().removeIf(draw -> draw >= limit);
      assertThat(below(limit, key)).isEqualTo(all);
    }
  }

  @Test
  void theNumbersAreUniformAndIndependent() {
    List<Map<Integer, Double>> draws =
        IntStream.range(0, 10_000).mapToObj(key -> below(1, key)).toList();
    double[] first = draws.stream().mapToDouble(each -> each.get(0)).toArray();
    double[] last = draws.stream().mapToDouble(each -> each.get(GROUP.length - 1)).toArray();

    for (double[] one : List.of(first, last)) {
      assertThat(
              new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new UniformRealDistribution(), one))
          .isGreaterThan(0.001);
    }
    assertThat(new PearsonsCorrelation().correlation(first, last)).isCloseTo(0, within(0.035));
  }

  @Property(tries = 10, seed = "1")
  void noPoleIsLikelierToBreakThanItsGroupsBound(@ForAll long seed) {
    Study study = RandomFeeders.of(seed, 40);
    PoleGroups poles = new PoleGroups(Risk.of(study));
    Random random = new Random(seed);
    for (int trial = 0; trial < 5_000; trial++) {
      int group = random.nextInt(poles.byWeakness.length);
      Pole.Build build =
          study
              .poles()
              .get(poles.byWeakness[group][random.nextInt(poles.byWeakness[group].length)])
              .build();
      int year = random.nextInt(30);
      double age = random.nextBoolean() ? build.ageYears() + year : random.nextInt(year + 1);
      double gust = 20 + 150 * random.nextDouble();
      assertThat(
              study
                  .curve(build)
                  .at(age)
                  .failureProbability(gust, 90 * Math.sqrt(random.nextDouble())))
          .isLessThanOrEqualTo(poles.mostChance(group, year, Math.log(gust)));
    }
  }

  /** The plain way tests every pole in every year, with a generator of its own. */
  @Test
  void aFuturesLastYearBreaksWhatTestingEveryPoleDoes() {
    Study given = RandomFeeders.of(2, 30);
    Study study = given.with(given.settings().with(new Hazard.Weibull(60, 1.6)));
    Hazard.Annual wind = (Hazard.Annual) study.settings().hazard();
    int futures = 1_500;
    double[] points = new double[30];
    Arrays.fill(points, 0.1);
    SampledYears drawn =
        Sampler.of(new StudyContext(Risk.of(study), Tools.DEFAULTS))
            .draw(
                IntStream.range(0, futures)
                    .mapToObj(key -> new Sampler.Future(new CommonRandomNumbers(7).of(key), points))
                    .toList(),
                new Sampler.Conditions(0, true));
    Hardened asIs = Hardened.by(Plan.NONE, study);
    List<AgeingCurve> curves =
        study.poles().stream().map(pole -> study.curve(pole.build())).toList();
    Random random = new Random(1);
    double[] fast = new double[futures];
    double[] plain = new double[futures];
    for (int future = 0; future < futures; future++) {
      int at = future;
      drawn.forEachBrokenLine(30 * future + 29, asIs, (line, poles, spans) -> fast[at] += poles);
      double[] ages = study.poles().stream().mapToDouble(pole -> pole.build().ageYears()).toArray();
      for (int year = 0; year < 30; year++) {
        double logGust = wind.logGust(year == 29 ? 0.1 : 1 - random.nextDouble());
        for (int pole = 0; pole < ages.length; pole++) {
          AgeingCurve curve = curves.get(pole);
          boolean broke =
              curve.logStrength(
                      90 * random.nextDouble(), curve.fitted(ages[pole]), random.nextGaussian())
                  <= logGust;
          ages[pole] = broke ? 0 : ages[pole] + 1;
          plain[future] += broke && year == 29 ? 1 : 0;
        }
      }
    }
    Estimate expected = Estimate.ofMean(plain);
    assertThat(expected.standardError()).isLessThan(0.03 * expected.mean());
    assertThat(Estimate.ofMean(fast).mean())
        .isCloseTo(expected.mean(), within(4.5 * expected.standardError()));
  }

  @Test
  void theNormalQuantileIsWithinAThousandth() {
    NormalDistribution normal = new NormalDistribution();
    CommonRandomNumbers numbers = new CommonRandomNumbers(1);
    for (int at = 0; at < 20_000; at++) {
      double probability = Math.pow(numbers.uniform(at), 3);
      assertThat(NormalTables.quantile(probability))
          .isCloseTo(normal.inverseCumulativeProbability(probability), within(1e-3));
    }
  }
}
