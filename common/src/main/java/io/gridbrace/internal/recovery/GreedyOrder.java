package io.gridbrace.internal.recovery;

import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.network.NormalTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A good order of repairs where there are too many to try every one: next comes the line, with the
 * broken lines upstream of it or alone, that restores the most for each crew-hour.
 */
public final class GreedyOrder {
  private GreedyOrder() {}

  /** The lines' positions in the damage, first repaired first. */
  public static int[] order(RepairJob job, NormalTree tree, ToDoubleFunction<Damage> hourlyCost) {
    int[] lines = job.damage().lines();
    int[] order = new int[lines.length];
    int placed = 0;
    Damage broken = job.damage();
    while (broken.size() > 0) {
      double now = hourlyCost.applyAsDouble(broken);
      int[] best = {};
      double bestRate = Double.NEGATIVE_INFINITY;
      for (int[] step : steps(broken, tree)) {
        Damage after = broken;
        int work = 0;
        for (int line : step) {
          after = after.without(line);
          work += job.crewHours()[Arrays.binarySearch(lines, line)];
        }
        double rate = (now - hourlyCost.applyAsDouble(after)) / work;
        if (rate > bestRate) {
          bestRate = rate;
          best = step;
        }
      }
      for (int line : best) {
        order[placed++] = Arrays.binarySearch(lines, line);
        broken = broken.without(line);
      }
    }
    return order;
  }

  private static List<int[]> steps(Damage broken, NormalTree tree) {
    List<int[]> steps = new ArrayList<>();
    for (int line : broken.lines()) {
      int[] path =
          Arrays.stream(broken.lines())
              .filter(other -> other == line || tree.feeds(other, line))
              .boxed()
              .sorted(Comparator.comparingInt(tree::position))
              .mapToInt(other -> other)
              .toArray();
      steps.add(new int[] {line});
      if (path.length > 1) {
        steps.add(path);
      }
    }
    return steps;
  }
}
