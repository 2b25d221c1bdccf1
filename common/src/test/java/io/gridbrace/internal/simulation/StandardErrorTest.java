package io.gridbrace.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridbrace.internal.simulation.sampling.Strata;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds each estimator against a loss whose distribution is known, over many seeds. */
class StandardErrorTest {
  private static final int SEEDS = 300;
  private static final PairedYears STRATA = new PairedYears(2001, new Strata(1000, 1.5));

  @Test
  void theStrataCoverEveryYearAndAllProbability() {
    assertThat(IntStream.range(0, STRATA.count()).map(STRATA::size).sum()).isEqualTo(2001);
    assertThat(IntStream.range(0, STRATA.count()).mapToDouble(STRATA::probability).sum())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void theMeanIsHonest() {
    assertHonest(losses -> moments(losses).estimate(0), 2);
  }

  @Test
  void aRatioIsHonest() {
    assertHonest(losses -> moments(losses).ratio(1, 0), 6.0 / 2);
  }

  @Test
  void theHundredYearLossIsHonest() {
    // The sum of two exponentials exceeds x with probability (1 + x) exp(−x).
    assertHonest(losses -> new Tail(STRATA, losses).exceededWith(0.01), 6.638352);
  }

  @Test
  void theMeanOfTheWorstYearsIsHonest() {
    double level = 4.743865;
    assertHonest(
        losses -> new Tail(STRATA, losses).meanOfWorst(0.05), level + (2 + level) / (1 + level));
  }

  @Test
  void aTailOfMostlyEqualValuesIsRankedByProbability() {
    double[] values = new double[100];
    Arrays.fill(values, 0, 4, 10);
    Tail tail = new Tail(new PairedYears(100, new Strata(50, 1)), values);
    assertThat(tail.exceededWith(0.1).mean()).isZero();
    assertThat(tail.exceededWith(0.02).mean()).isEqualTo(10);
    assertThat(tail.meanOfWorst(0.05).mean()).isCloseTo(8, within(1e-9));
  }

  private static void assertHonest(Function<double[], Estimate> estimator, double truth) {
    double missed = 0;
    double claimed = 0;
    int covered = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] losses = new double[STRATA.years()];
      Arrays.setAll(
          losses,
          year ->
              -Math.log(
                  STRATA.strata().point(STRATA.stratumOf(year), random.nextDouble())
                      * random.nextDouble()));
      Estimate estimate = estimator.apply(losses);
      missed += Math.pow(estimate.mean() - truth, 2);
      claimed += Math.pow(estimate.standardError(), 2);
      covered += Math.abs(estimate.mean() - truth) <= 1.96 * estimate.standardError() ? 1 : 0;
    }
    assertThat(Math.sqrt(missed / claimed)).isBetween(0.85, 1.15);
    assertThat((double) covered / SEEDS).isBetween(0.88, 0.99);
  }

  /** The loss and its square. */
  private static Moments moments(double[] losses) {
    Moments moments = Moments.zero(2);
    for (int stratum = 0; stratum < STRATA.count(); stratum++) {
      int first = STRATA.firstYear(stratum);
      double[][] rows =
          Arrays.stream(losses, first, first + STRATA.size(stratum))
              .mapToObj(loss -> new double[] {loss, loss * loss})
              .toArray(double[][]::new);
      moments.add(STRATA.probability(stratum), rows, figure -> 0);
    }
    return moments;
  }
}
