package io.gridbrace.internal.search.lifecycle;

import io.gridbrace.internal.simulation.futures.Move;
import io.gridbrace.internal.study.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The moves that failed their trials, each with the plan that it was tried under. One is spared
 * another trial only while the plan is much the same.
 */
final class TrialMemory {
  /** A plan is much the same until this share of its spending has changed. */
  private static final double LITTLE_CHANGE = 0.25;

  /** A move has failed if it would still fall short with the hurdle this far in its favour. */
  private static final double CLEARLY = 0.7;

  private record Round(Plan plan, List<ScoredMove> tried) {}

  private final List<Round> rounds = new ArrayList<>();

  void add(Plan plan, List<ScoredMove> tried) {
    rounds.add(new Round(plan, tried));
  }

  /** The trials that still hold under a plan, and that clearly miss a hurdle. */
  Map<Move, ScoredMove> failures(Plan plan, double hurdle) {
    rounds.removeIf(round -> !isMuchTheSame(round.plan(), plan));
    Map<Move, ScoredMove> latest = new HashMap<>();
    rounds.forEach(round -> round.tried().forEach(tried -> latest.put(tried.move(), tried)));
    latest
        .values()
        .removeIf(tried -> tried.net(CLEARLY * hurdle) > 0 || tried.net(hurdle / CLEARLY) > 0);
    return latest;
  }

  /** One recloser or remote switch can change what every other is worth, however cheap it is. */
  private static boolean isMuchTheSame(Plan then, Plan now) {
    Move change = Move.between(then, now);
    return change.items().noneMatch(Neighbourhood::isTwoWay)
        && change.items().mapToDouble(Plan.Item::dollars).sum() <= LITTLE_CHANGE * then.spent();
  }
}
