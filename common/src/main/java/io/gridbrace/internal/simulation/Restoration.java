package io.gridbrace.internal.simulation;

import io.gridbrace.internal.assessment.Hour;
import io.gridbrace.internal.assessment.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How the feeder comes back from one storm.
 *
 * @param steps each change in the load served, the first at hour 0; the last holds until every line
 *     is back
 * @param backAt for each damaged line, the first hour in which it can serve again
 */
record Restoration(List<Step> steps, int[] backAt, double repairCost, boolean exact) {
  /** The share of each bus's load that is served from this hour on. */
  record Step(int hour, double[] served) {}

  /** Reads the planner's own timeline. */
  static Restoration of(Outcome outcome) {
    List<Step> steps = new ArrayList<>();
    int[] backAt = new int[outcome.damage().size()];
    for (Hour hour : outcome.timeline()) {
      double[] served = hour.dispatch().served();
      if (steps.isEmpty() || !Arrays.equals(served, steps.get(steps.size() - 1).served())) {
        steps.add(new Step(hour.hour(), served));
      }
      for (int at = 0; at < backAt.length; at++) {
        if (hour.broken().contains(outcome.damage().lines()[at])) {
          backAt[at] = hour.hour() + 1;
        }
      }
    }
    return new Restoration(
        steps, backAt, outcome.cost().repair() + outcome.cost().travel(), outcome.exact());
  }
}
