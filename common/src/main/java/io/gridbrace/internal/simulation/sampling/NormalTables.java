package io.gridbrace.internal.simulation.sampling;

import io.gridbrace.internal.hazard.PoleCurve;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/** The standard normal distribution, from tables where that is close enough. */
final class NormalTables {
  private static final int STEPS = 4096;

  /** Within this many steps of either end the quantile bends too much for a straight line. */
  private static final int TAIL_STEPS = 8;

  private static final double[] QUANTILES =
      IntStream.rangeClosed(0, STEPS)
          .mapToDouble(step -> exactQuantile((double) step / STEPS))
          .toArray();

  private static final int STEPS_A_DEVIATION = 16;
  private static final double[] BELOW =
      IntStream.rangeClosed(0, 10 * STEPS_A_DEVIATION)
          .mapToDouble(step -> PoleCurve.normalBelow((double) -step / STEPS_A_DEVIATION))
          .toArray();

  private NormalTables() {}

  /** Within 0.001. */
  static double quantile(double probability) {
    double place = probability * STEPS;
    int step = (int) place;
    return step < TAIL_STEPS || step >= STEPS - TAIL_STEPS
        ? exactQuantile(probability)
        : QUANTILES[step] + (place - step) * (QUANTILES[step + 1] - QUANTILES[step]);
  }

  /** No less than the chance of a value below this, with room for the quantile's error. */
  static double atLeastBelow(double z) {
    double steps = -(z + 0.001) * STEPS_A_DEVIATION;
    return steps < 0 ? 1 : BELOW[(int) Math.min(BELOW.length - 1, steps)];
  }

  private static double exactQuantile(double probability) {
    return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
  }
}
