package io.gridbrace.internal.simulation;

import io.gridbrace.internal.assessment.Job;
import io.gridbrace.internal.assessment.Workbench;
import io.gridbrace.internal.assessment.Workers;
import io.gridbrace.internal.study.Hardening;
import io.gridbrace.internal.study.Study;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Prices a damage both ways, to show how far the heuristic is from the exact answer. */
record HeuristicTrial() implements Job<Breakage, HeuristicTrial.Prices> {
  private static final int EVENTS_OF_EACH_SIZE = 12;
  private static final int MOST_DRAWS = 3_000;

  /** Dollars; {@code proven} is false where the planner's own answer met a limit. */
  record Prices(double heuristic, double exact, boolean proven) {}

  /** Tries the heuristic on the unhardened damage of simulated years, as many of each size. */
  static HeuristicCheck measure(Workers workers, Storms storms, int years) {
    Study study = workers.bench().risk().study();
    int mostLines = 2 * StormPricer.exactLines(study.network());
    int[] taken = new int[mostLines + 1];
    Set<Breakage> events = new LinkedHashSet<>();
    // Years are in order of gust, so a large prime stride spreads the draws over all gusts.
    for (long draw = 0; draw < Math.min(years, MOST_DRAWS); draw++) {
      Breakage breakage =
          storms.breakage(storms.draw((int) (draw * 1_000_000_007L % years)), Hardening.NONE);
      int size = breakage.damage().size();
      if (size >= 2
          && size <= mostLines
          && taken[size] < EVENTS_OF_EACH_SIZE
          && StormPricer.isShort(breakage, study.settings())
          && events.add(breakage)) {
        taken[size]++;
      }
    }
    List<Breakage> tried = List.copyOf(events);
    return summarise(
        tried,
        tried.isEmpty()
            ? List.of()
            : workers.run("Measuring the dispatch heuristic", new HeuristicTrial(), tried));
  }

  private static HeuristicCheck summarise(List<Breakage> events, List<Prices> prices) {
    int count = 0;
    int mostLines = 0;
    double heuristic = 0;
    double exact = 0;
    double worst = 0;
    for (int at = 0; at < prices.size(); at++) {
      Prices both = prices.get(at);
      if (both.proven() && both.exact() > 0) {
        count++;
        mostLines = Math.max(mostLines, events.get(at).damage().size());
        heuristic += both.heuristic();
        exact += both.exact();
        worst = Math.max(worst, both.heuristic() / both.exact() - 1);
      }
    }
    return new HeuristicCheck(
        count, mostLines, count == 0 ? 0 : Math.max(0, heuristic / exact - 1), worst);
  }

  @Override
  public Prices run(Workbench bench, Breakage breakage) {
    StormPricer pricer = new StormPricer(bench, bench.risk().settings().model().reconfiguration());
    EventLoss exact = pricer.exactly(breakage);
    return new Prices(pricer.heuristically(breakage).cost(), exact.cost(), exact.exact());
  }
}
