package io.gridbrace.internal.simulation;

import io.gridbrace.internal.simulation.sampling.CommonRandomNumbers;
import io.gridbrace.internal.simulation.sampling.SampledYears;
import io.gridbrace.internal.simulation.sampling.Sampler;
import io.gridbrace.internal.simulation.sampling.Strata;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.work.StudyContext;
import java.util.ArrayList;
import java.util.List;

/**
 * A simulation's years, two to a stratum: the fewest that show its variance. An odd year joins the
 * last.
 */
public record PairedYears(int years, Strata strata) {
  static PairedYears of(Risk risk, int years) {
    return new PairedYears(years, new Strata(years / 2, Strata.skew(risk)));
  }

  int count() {
    return strata.count();
  }

  int stratumOf(int year) {
    return Math.min(year / 2, count() - 1);
  }

  int firstYear(int stratum) {
    return 2 * stratum;
  }

  int size(int stratum) {
    return stratum == count() - 1 ? years - firstYear(stratum) : 2;
  }

  double probability(int stratum) {
    return strata.probability(stratum);
  }

  /** The probability that about this many of the rarest years stand for. */
  double shareOfRarest(int rarestYears) {
    return strata.edge(Math.min(count(), rarestYears / 2));
  }

  /** Each is a future of one year, and depends on the seed and its own number alone. */
  SampledYears draw(StudyContext context, int... numbers) {
    Sampler sampler = Sampler.of(context);
    CommonRandomNumbers all =
        CommonRandomNumbers.of(context.settings(), CommonRandomNumbers.Use.SIMULATION);
    List<Sampler.Future> futures = new ArrayList<>();
    for (int year : numbers) {
      double point = strata.point(stratumOf(year), all.of(year).uniform(-1));
      futures.add(new Sampler.Future(all.of(year), new double[] {point}));
    }
    return sampler.draw(futures, Sampler.Conditions.of(context.settings()));
  }
}
