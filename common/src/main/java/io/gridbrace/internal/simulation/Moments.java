package io.gridbrace.internal.simulation;

import java.util.function.IntUnaryOperator;

/**
 * Stratified estimates of several figures. Strata are independent, so the moments of separate
 * strata add up, and nothing need be kept of their years.
 *
 * @param variance of each mean
 * @param covariance of each mean with that of the figure it may be divided by
 */
record Moments(double[] mean, double[] variance, double[] covariance) {
  static Moments zero(int figures) {
    return new Moments(new double[figures], new double[figures], new double[figures]);
  }

  /** Adds a stratum, given a row of figures for each of its years. */
  void add(double probability, double[][] years, IntUnaryOperator divisor) {
    double[] average = new double[mean.length];
    for (double[] year : years) {
      for (int figure = 0; figure < mean.length; figure++) {
        average[figure] += year[figure] / years.length;
      }
    }
    double scale = probability * probability / (years.length * (years.length - 1));
    for (int figure = 0; figure < mean.length; figure++) {
      mean[figure] += probability * average[figure];
      int other = divisor.applyAsInt(figure);
      for (double[] year : years) {
        double deviation = year[figure] - average[figure];
        variance[figure] += scale * deviation * deviation;
        covariance[figure] += scale * deviation * (year[other] - average[other]);
      }
    }
  }

  void add(Moments other) {
    for (int figure = 0; figure < mean.length; figure++) {
      mean[figure] += other.mean[figure];
      variance[figure] += other.variance[figure];
      covariance[figure] += other.covariance[figure];
    }
  }

  Estimate estimate(int figure) {
    return new Estimate(mean[figure], Math.sqrt(variance[figure]));
  }

  /** The figure over its divisor, with the delta method's error; zero where the divisor is. */
  Estimate ratio(int figure, int divisor) {
    if (mean[divisor] == 0) {
      return new Estimate(0, 0);
    }
    double ratio = mean[figure] / mean[divisor];
    double spread =
        variance[figure] - 2 * ratio * covariance[figure] + ratio * ratio * variance[divisor];
    return new Estimate(ratio, Math.sqrt(Math.max(0, spread)) / Math.abs(mean[divisor]));
  }
}
