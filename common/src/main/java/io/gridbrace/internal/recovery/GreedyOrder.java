package io.gridbrace.internal.recovery;

import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.network.NormalTree;
import io.gridbrace.internal.operation.Operator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** Moves one line at a time to another place in the order, for as long as that sheds less. */
  public static int[] improved(RepairJob job, int[] start, ToDoubleFunction<Damage> hourlyCost) {
    Map<Damage, Double> known = new HashMap<>();
    ToDoubleFunction<Damage> cost =
        broken -> known.computeIfAbsent(broken, hourlyCost::applyAsDouble);
    List<Integer> order = Arrays.stream(start).boxed().toList();
    double least = shedCost(job, order, cost);
    for (double before = Double.POSITIVE_INFINITY; least < before; ) {
      before = least;
      for (int move = 0; move < start.length * start.length; move++) {
        List<Integer> moved = new ArrayList<>(order);
        moved.add(move % start.length, moved.remove(move / start.length));
        double shed = shedCost(job, moved, cost);
        if (shed < least - Operator.CLOSE_ENOUGH) {
          least = shed;
          order = moved;
        }
      }
    }
    return order.stream().mapToInt(at -> at).toArray();
  }

  private static double shedCost(
      RepairJob job, List<Integer> order, ToDoubleFunction<Damage> hourlyCost) {
    Damage broken = job.damage();
    double cost = 0;
    int worked = 0;
    for (int at : order) {
      cost +=
          hourlyCost.applyAsDouble(broken)
              * (job.hoursFor(worked + job.crewHours()[at]) - job.hoursFor(worked));
      worked += job.crewHours()[at];
      broken = broken.without(job.damage().lines()[at]);
    }
    return cost;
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
