package io.gridbrace.internal.simulation.futures;

import com.github.benmanes.caffeine.cache.Cache;
import io.gridbrace.internal.simulation.sampling.CommonRandomNumbers;
import io.gridbrace.internal.simulation.sampling.SampledYears;
import io.gridbrace.internal.simulation.sampling.Sampler;
import io.gridbrace.internal.simulation.sampling.Strata;
import io.gridbrace.internal.study.Settings;
import io.gridbrace.internal.work.Caches;
import io.gridbrace.internal.work.StudyContext;
import java.util.ArrayList;
import java.util.List;

/**
 * A few futures whose gusts together cover every stratum once. Batches are independent, so their
 * spread gives the standard error.
 *
 * @param weight of each sampled year, in the mean cost of its year of the study
 */
record FutureBatch(SampledYears years, int horizon, double[] weight) {
  /** A batch has about this many sampled years. */
  private static final int YEARS = 240;

  private record Key(Sampling sampling, int number) {}

  private record Drawn(double skew, Cache<Key, FutureBatch> batches) {}

  static int futures(Settings settings) {
    return Math.max(2, YEARS / settings.investment().economics().years());
  }

  static FutureBatch of(StudyContext context, Sampling sampling, int number) {
    Drawn drawn =
        context.shared(
            Drawn.class,
            () ->
                new Drawn(
                    Strata.skew(context.risk()),
                    Caches.weighed(batch -> 12 * (batch.years.line().length + batch.size()))));
    return Caches.get(
        drawn.batches(),
        new Key(sampling, number),
        () -> draw(context, sampling, number, drawn.skew()));
  }

  private static FutureBatch draw(
      StudyContext context, Sampling sampling, int number, double skew) {
    Settings settings = context.settings();
    CommonRandomNumbers numbers = CommonRandomNumbers.of(settings, sampling.use()).of(number);
    int horizon = settings.investment().economics().years();
    Strata strata = new Strata(futures(settings) * horizon, skew);
    double[] weight = new double[strata.count()];
    List<Sampler.Future> futures = new ArrayList<>();
    for (int first = 0; first < weight.length; first += horizon) {
      CommonRandomNumbers own = numbers.of(first);
      // A future takes neighbouring strata in a random order, so every year meets all sorts of
      // gust.
      int[] order = shuffled(horizon, own.of(-1));
      double[] points = new double[horizon];
      for (int year = 0; year < horizon; year++) {
        points[year] = strata.point(first + order[year], own.of(-2).uniform(year));
        weight[first + year] = horizon * strata.probability(first + order[year]);
      }
      futures.add(new Sampler.Future(own, points));
    }
    return new FutureBatch(
        Sampler.of(context).draw(futures, sampling.conditions()), horizon, weight);
  }

  /** Fisher and Yates's, inside out. */
  private static int[] shuffled(int count, CommonRandomNumbers numbers) {
    int[] order = new int[count];
    for (int at = 0; at < count; at++) {
      int other = (int) (numbers.uniform(at) * (at + 1));
      order[at] = order[other];
      order[other] = at;
    }
    return order;
  }

  int size() {
    return weight.length;
  }

  /** The year of the study that a sampled one stands for, from 1. */
  int year(int sampled) {
    return sampled % horizon + 1;
  }
}
