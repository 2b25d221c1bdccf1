package io.gridbrace.internal.search.lifecycle;

import io.gridbrace.internal.simulation.futures.Futures;
import io.gridbrace.internal.simulation.futures.Sampled;
import io.gridbrace.internal.simulation.futures.Sampling;
import io.gridbrace.internal.simulation.futures.ValueJob;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.RandomFeeders;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Study;
import io.gridbrace.internal.work.Deadline;
import io.gridbrace.internal.work.Journal;
import io.gridbrace.internal.work.LocalWorkers;
import io.gridbrace.internal.work.Tools;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Sets the search beside long annealing, on random feeders of 50 buses. See bench/annealing.sh. */
public final class AnnealingBenchmark {
  private static final int FRESH_BATCHES = 200;

  private AnnealingBenchmark() {}

  /** Takes the number of feeders, and the annealing's turns on each. */
  public static void main(String[] args) {
    int turns = Integer.parseInt(args[1]);
    System.out.println("seed  search's net benefit  gap on its sample  gap on fresh futures");
    List<double[]> gaps =
        IntStream.range(0, Integer.parseInt(args[0]))
            .parallel()
            .mapToObj(seed -> gaps(seed, turns))
            .toList();
    for (int at = 0; at < 2; at++) {
      int which = at;
      DoubleSummaryStatistics all =
          gaps.stream().mapToDouble(each -> each[which]).summaryStatistics();
      System.out.printf(
          Locale.ROOT,
          "%s: mean %.2f%%, from %.2f%% to %.2f%%%n",
          at == 0 ? "on the sample" : "fresh",
          all.getAverage(),
          all.getMin(),
          all.getMax());
    }
  }

  /** How far the search is behind, in percent. */
  private static double[] gaps(int seed, int turns) {
    Study study = RandomFeeders.of(seed, 50);
    Futures futures =
        new Futures(LocalWorkers.serial(Risk.of(study), Tools.DEFAULTS), Journal.NONE);
    Plan found =
        new LifeCycleSearch(futures, study.settings().measures())
            .search(Budget.of(study.settings()), Deadline.never())
            .plan();
    Plan annealed = PlainAnnealing.plan(futures, turns, seed);
    SearchSample sample = SearchSample.of(futures);
    List<Sampled> fresh =
        futures.costs(
            new ValueJob(
                Sampling.forValuation(study.settings()), List.of(Plan.NONE, found, annealed), 12),
            0,
            FRESH_BATCHES);
    double net = fresh.get(0).less(fresh.get(1), found.spent()).mean();
    double[] gaps = {
      100
          * (1
              - (sample.saving(found) - found.spent())
                  / (sample.saving(annealed) - annealed.spent())),
      100 * (1 - net / fresh.get(0).less(fresh.get(2), annealed.spent()).mean())
    };
    System.out.printf(
        Locale.ROOT, "%4d  %,20.0f  %16.2f%%  %19.2f%%%n", seed, net, gaps[0], gaps[1]);
    return gaps;
  }
}
