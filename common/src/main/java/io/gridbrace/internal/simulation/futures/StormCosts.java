package io.gridbrace.internal.simulation.futures;

import io.gridbrace.internal.event.account.Loss;
import io.gridbrace.internal.study.Settings;
import io.gridbrace.internal.work.StudyContext;
import java.util.stream.IntStream;

/**
 * What storms cost over the study's years, or what a move saves of that.
 *
 * @param loss its dollars as present values, and its amounts for an average year
 * @param atLowerRate the present value of its cost, with the discount rate {@link #RATE_STEP} lower
 * @param atHigherRate the same with the rate that much higher
 */
public record StormCosts(Loss loss, double atLowerRate, double atHigherRate) {
  public static final double RATE_STEP = 0.02;
  public static final StormCosts NONE = new StormCosts(Loss.NONE, 0, 0);

  public double total() {
    return loss.cost();
  }

  public StormCosts plus(StormCosts other) {
    return new StormCosts(
        loss.plus(other.loss), atLowerRate + other.atLowerRate, atHigherRate + other.atHigherRate);
  }

  /** Turns sampled years into present values. */
  static final class Discounter {
    private final double[] atRate;
    private final double[] atLowerRate;
    private final double[] atHigherRate;

    Discounter(Settings.Economics economics) {
      atRate = factors(economics, 0);
      atLowerRate = factors(economics, -RATE_STEP);
      atHigherRate = factors(economics, RATE_STEP);
    }

    static Discounter of(StudyContext context) {
      return context.shared(
          Discounter.class, () -> new Discounter(context.settings().investment().economics()));
    }

    private static double[] factors(Settings.Economics economics, double step) {
      Settings.Economics stepped = economics.withRate(economics.discountRate() + step);
      return IntStream.rangeClosed(0, economics.years()).mapToDouble(stepped::discount).toArray();
    }

    /** What a dollar in a sampled year adds to the present value. */
    double weight(FutureBatch batch, int sampled) {
      return batch.weight()[sampled] * atRate[batch.year(sampled)];
    }

    /** A sum with a sampled year's loss added. */
    StormCosts add(StormCosts sum, FutureBatch batch, int sampled, Loss loss) {
      double weight = batch.weight()[sampled];
      int year = batch.year(sampled);
      return new StormCosts(
          sum.loss.plus(loss, weight * atRate[year], weight / batch.horizon()),
          sum.atLowerRate + weight * atLowerRate[year] * loss.cost(),
          sum.atHigherRate + weight * atHigherRate[year] * loss.cost());
    }
  }
}
