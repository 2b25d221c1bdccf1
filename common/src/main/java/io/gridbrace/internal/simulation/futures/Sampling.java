package io.gridbrace.internal.simulation.futures;

import io.gridbrace.internal.simulation.sampling.CommonRandomNumbers;
import io.gridbrace.internal.simulation.sampling.Sampler;
import io.gridbrace.internal.study.Settings;

/**
 * Which futures to draw. A plan is searched on one sample, as a sample average approximation, and
 * valued out of sample on another.
 */
public record Sampling(CommonRandomNumbers.Use use, Sampler.Conditions conditions) {

  public static Sampling forSearch(Settings settings) {
    return new Sampling(CommonRandomNumbers.Use.SEARCH, Sampler.Conditions.of(settings));
  }

  public static Sampling forValuation(Settings settings) {
    return new Sampling(CommonRandomNumbers.Use.VALUATION, Sampler.Conditions.of(settings));
  }

  /** The same random numbers, under other conditions. */
  public Sampling under(double logGustShift, boolean ageing) {
    return new Sampling(use, new Sampler.Conditions(logGustShift, ageing));
  }
}
