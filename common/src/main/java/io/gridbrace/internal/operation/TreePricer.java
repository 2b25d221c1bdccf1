package io.gridbrace.internal.operation;

import com.github.benmanes.caffeine.cache.Cache;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.solver.Limits;
import io.gridbrace.internal.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Prices a fixed topology tree by tree, remembering the trees that it has met. */
final class TreePricer {
  private static final int[] NO_LINKS = {};

  private final GridTables grid;
  private final Supplier<Solver> solver;
  private final Cache<Shape, Double> costs;

  /** A tree, as its root and a bit for each of its lines. */
  private record Shape(int root, long[] lines) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Shape shape
          && root == shape.root
          && Arrays.equals(lines, shape.lines);
    }

    @Override
    public int hashCode() {
      long hash = root;
      for (long word : lines) {
        hash = (hash ^ word) * 0x9E3779B97F4A7C15L;
        hash ^= hash >>> 29;
      }
      return Long.hashCode(hash);
    }
  }

  TreePricer(GridTables grid, Supplier<Solver> solver) {
    this.grid = grid;
    this.solver = solver;
    this.costs = Caches.bounded(150 + grid.lines / 8);
  }

  /** Dollars for an hour with these lines closed. */
  double cost(boolean[] closed) {
    Forest forest = new Forest(grid, closed);
    double cost = 0;
    for (int tree = 0; tree < forest.trees; tree++) {
      cost += cost(forest, tree);
    }
    return cost;
  }

  double cost(Forest forest, int tree) {
    if (forest.supply(tree) == 0) {
      return forest.shedCost(tree);
    }
    long[] lines = new long[(grid.lines + 63) / 64];
    for (int at = forest.start[tree] + 1; at < forest.start[tree + 1]; at++) {
      int line = forest.parentLine[forest.order[at]];
      lines[line >>> 6] |= 1L << line;
    }
    return Caches.get(
        costs, new Shape(forest.order[forest.start[tree]], lines), () -> solve(forest, tree));
  }

  private double solve(Forest forest, int tree) {
    DispatchLp lp = new DispatchLp(grid, forest, new int[] {tree}, NO_LINKS);
    if (lp.solve()) {
      return lp.cost();
    }
    boolean[] closed = new boolean[grid.lines];
    int[] buses = Arrays.copyOfRange(forest.order, forest.start[tree], forest.start[tree + 1]);
    Arrays.stream(buses).skip(1).forEach(bus -> closed[forest.parentLine[bus]] = true);
    double[] served = bySolver(closed).served();
    return Arrays.stream(buses).mapToDouble(bus -> (1 - served[bus]) * grid.shedCost[bus]).sum();
  }

  /** The general solver takes over where too many limits bind for the small simplex. */
  Dispatch bySolver(boolean[] closed) {
    Network network = grid.grid.network();
    List<Line> lines = new ArrayList<>();
    for (Line line : network.lines()) {
      Line.Switch state = closed[lines.size()] ? Line.Switch.NONE : Line.Switch.OPEN;
      lines.add(
          new Line(
              line.id(),
              line.from(),
              line.to(),
              line.rOhm(),
              line.xOhm(),
              state,
              line.ratingKva(),
              line.lengthM(),
              line.underground()));
    }
    Grid fixed =
        new Grid(
            new Network(network.buses(), lines, network.sources()),
            grid.grid.flow(),
            grid.grid.shedPerKwh());
    return new HourMilp(fixed, solver.get()).solve(Outage.of(Damage.NONE, false), Limits.NONE);
  }
}
