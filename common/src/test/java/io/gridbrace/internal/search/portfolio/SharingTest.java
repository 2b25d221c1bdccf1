package io.gridbrace.internal.search.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gridbrace.internal.study.InputException;
import io.gridbrace.internal.study.Measure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SharingTest {
  private static final Measure.Kind FUSE = Measure.Kind.FUSE;

  /** Whole dollars, and gains that are far from concave. */
  private static FeederCurve curve(Random random, int mostLevels) {
    List<FeederCurve.Level> levels = new ArrayList<>();
    long cents = 0;
    double net = 0;
    for (int level = 0, count = 1 + random.nextInt(mostLevels); level < count; level++) {
      levels.add(new FeederCurve.Level(level, cents, net, Map.of()));
      int dollars = 1 + random.nextInt(random.nextBoolean() ? 10 : 100);
      cents += 100L * dollars;
      net += dollars * (0.01 + 5 * random.nextDouble() * random.nextDouble());
    }
    return new FeederCurve(levels);
  }

  /** From pairs of dollars and net benefit, all spent on fuses. */
  private static FeederCurve curve(int... pairs) {
    List<FeederCurve.Level> levels = new ArrayList<>();
    for (int at = 0; at < pairs.length; at += 2) {
      levels.add(
          new FeederCurve.Level(
              at / 2, 100L * pairs[at], pairs[at + 1], Map.of(FUSE, (double) pairs[at])));
    }
    return new FeederCurve(levels);
  }

  private static Sharing share(List<FeederCurve> curves, double dollars, double... least) {
    return new Sharing(
        curves, Arrays.copyOf(least, curves.size()), new RegionBudget(dollars, 1, Map.of()));
  }

  private static double net(List<FeederCurve> curves, Sharing sharing) {
    return IntStream.range(0, curves.size())
        .mapToDouble(at -> curves.get(at).levels().get(sharing.allocation(at).step()).net())
        .sum();
  }

  private static double everySplit(List<FeederCurve> curves, long cents) {
    return curves.isEmpty()
        ? 0
        : curves.get(0).levels().stream()
            .filter(level -> level.cents() <= cents)
            .mapToDouble(
                level ->
                    level.net()
                        + everySplit(curves.subList(1, curves.size()), cents - level.cents()))
            .max()
            .orElse(Double.NEGATIVE_INFINITY);
  }

  @Test
  void itIsTheBestOfEverySplit() {
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed);
      List<FeederCurve> curves =
          Stream.generate(() -> curve(random, 7)).limit(1 + seed % 5).toList();
      int dollars = random.nextInt(80 * curves.size());
      Sharing sharing = share(curves, dollars);
      assertThat(net(curves, sharing))
          .as("seed " + seed)
          .isCloseTo(everySplit(curves, 100L * dollars), within(1e-9));
      assertThat(IntStream.range(0, curves.size()).mapToDouble(sharing::share).sum())
          .isLessThanOrEqualTo(dollars);
    }
  }

  @Test
  void manyFeedersMatchATableOverEveryDollar() {
    Random random = new Random(1);
    List<FeederCurve> curves = Stream.generate(() -> curve(random, 20)).limit(150).toList();
    int dollars = 12_345;
    double[] best = new double[dollars + 1];
    for (FeederCurve curve : curves) {
      double[] before = best.clone();
      for (FeederCurve.Level level : curve.levels()) {
        int price = (int) (level.cents() / 100);
        for (int spent = price; spent <= dollars; spent++) {
          best[spent] = Math.max(best[spent], before[spent - price] + level.net());
        }
      }
    }
    assertThat(net(curves, share(curves, dollars))).isCloseTo(best[dollars], within(1e-6));
  }

  @Test
  void aLeastIsPassedWhereTheMoneyAllows() {
    List<FeederCurve> curves = List.of(curve(0, 0, 10, 1, 30, 2), curve(0, 0, 20, 90, 40, 150));
    assertThat(share(curves, 40).allocation(0).step()).isZero();
    assertThat(share(curves, 40, 5).allocation(0).step()).isEqualTo(1);
    assertThat(share(curves, 40, 25).allocation(0).step()).isEqualTo(2);
    // It gets all that pays, and the other the rest.
    assertThat(share(curves, 70, 60).share(1)).isEqualTo(40);
    // Passing both would cost 70.
    Sharing tight = share(curves, 50, 25, 25);
    assertThat(List.of(tight.share(0), tight.share(1))).containsExactly(30.0, 20.0);
  }

  @Test
  void whatIsFixedInMustFitTheBudgetAndTheCaps() {
    List<FeederCurve> curves = List.of(curve(30, -5, 40, 9));
    assertThatThrownBy(() -> share(curves, 29))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("budget.dollars is $29.00");
    assertThatThrownBy(
            () -> new Sharing(curves, new double[1], new RegionBudget(99, 1, Map.of(FUSE, 10.0))))
        .hasMessageContaining("budget.caps.fuse");
  }

  @Test
  void theCurveStandsBesideEqualSharesThatPassOnWhatOneCannotUse() {
    List<FeederCurve> curves = List.of(curve(0, 0, 10, 1), curve(0, 0, 20, 90, 40, 150, 50, 170));
    Sharing sharing = share(curves, 50);
    assertThat(sharing.curve(new double[] {0, 50}, new double[] {0, 220}))
        .contains(new Sharing.BudgetPoint(50, 50, 170, 151))
        .endsWith(new Sharing.BudgetPoint(60, 60, 171, 171))
        .allMatch(point -> point.netBenefit() >= point.evenSplit());
    assertThat(sharing.curve(new double[] {0, 50}, new double[] {0, 110}))
        .contains(new Sharing.BudgetPoint(50, 50, 60, 56));
    assertThat(sharing.lastDollarReturn()).isCloseTo(1.1, within(1e-12));
    assertThat(share(curves, 60).lastDollarReturn()).isNull();
  }

  @Test
  void aFeederAloneGainsNothingOverAnEqualShareHoweverWellItsPlanWasFitted() {
    assertThat(
            share(List.of(curve(0, 0, 20, 80, 40, 90)), 20)
                .curve(new double[] {20}, new double[] {125}))
        .contains(new Sharing.BudgetPoint(20, 20, 105, 105));
  }

  @Test
  void aCapGoesWhereItEarnsMost() {
    List<FeederCurve> curves =
        List.of(curve(5, 0, 15, 10, 25, 11), curve(0, 0, 20, 90, 60, 150, 65, 151));
    assertThat(
            new Sharing(curves, new double[2], new RegionBudget(99, 1, Map.of(FUSE, 40.0)))
                .overCap())
        .containsExactly(FUSE);
    assertThat(Rations.of(curves, FUSE, 40)).containsExactly(15, 25);
    assertThat(Rations.of(curves, FUSE, 1_000)).containsExactly(25, 65);
  }
}
