package io.gridbrace.internal.search.lifecycle;

import io.gridbrace.internal.simulation.futures.Futures;
import io.gridbrace.internal.simulation.futures.Move;
import io.gridbrace.internal.study.Catalogue;
import io.gridbrace.internal.study.LifeCycleStudies;
import io.gridbrace.internal.study.PlainRules;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Simulated annealing on the search's own futures. It has none of the search's estimates or moves:
 * it buys, drops and swaps items at random, and prices each change by a trial.
 */
final class PlainAnnealing {
  private PlainAnnealing() {}

  static Plan plan(Futures futures, int turns, long seed) {
    Study study = futures.context().risk().study();
    Catalogue catalogue = new Catalogue(study);
    PlainRules rules = new PlainRules(study);
    SearchSample sample = SearchSample.of(futures);
    double budget = Budget.of(study.settings()).dollars();
    List<Plan.Item> items = LifeCycleStudies.items(study);
    Random random = new Random(seed);
    Plan plan = Plan.NONE;
    Plan best = plan;
    double net = 0;
    double bestNet = 0;
    for (int turn = 0; turn < turns; turn++) {
      List<Plan.Item> next = new ArrayList<>(plan.items());
      for (int drops = random.nextInt(5) / 2; drops > 0 && !next.isEmpty(); drops--) {
        next.remove(random.nextInt(next.size()));
      }
      // Neighbours in the list are neighbours on the feeder, which makes runs of cable.
      int first = random.nextInt(items.size());
      for (Plan.Item item :
          items.subList(
              first,
              Math.min(items.size(), first + new int[] {0, 1, 1, 1, 1, 2, 4}[random.nextInt(7)]))) {
        next.removeIf(other -> !catalogue.fitTogether(item, other));
        next.add(item);
      }
      while (rules.spent(new Plan(next)) > budget) {
        next.remove(random.nextInt(next.size()));
      }
      Plan other = new Plan(next);
      if (!other.equals(plan) && rules.allows(other)) {
        ScoredMove move =
            new ScoredMove(Move.between(plan, other), 0, rules.spent(other) - rules.spent(plan), 0);
        double gain = sample.trial(plan, List.of(move)).get(0).net();
        double temperature = 0.02 * bestNet * Math.pow(0.002, (double) turn / turns);
        if (gain > temperature * Math.log(random.nextDouble())) {
          plan = other;
          net += gain;
          best = net > bestNet ? plan : best;
          bestNet = Math.max(net, bestNet);
        }
      }
    }
    return catalogue.priced(best);
  }
}
