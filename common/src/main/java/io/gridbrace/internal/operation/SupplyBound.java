package io.gridbrace.internal.operation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** What is shed however the feeder is run: with every usable line closed and no limit on any. */
final class SupplyBound {
  private final GridTables grid;
  private final int[] dearestFirst;

  SupplyBound(GridTables grid) {
    this.grid = grid;
    dearestFirst =
        IntStream.range(0, grid.buses)
            .filter(bus -> grid.p[bus] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(bus -> -grid.shedCost[bus] / grid.p[bus]))
            .mapToInt(bus -> bus)
            .toArray();
  }

  /** Dollars for the hour. */
  double cost(Outage outage) {
    boolean[] usable = grid.asNormal(outage);
    for (int line : grid.free(outage)) {
      usable[line] = true;
    }
    Forest parts = new Forest(grid, usable);
    double[] supply = new double[parts.trees];
    Arrays.setAll(supply, parts::supply);
    double cost = 0;
    for (int bus : dearestFirst) {
      double served = Math.min(grid.p[bus], supply[parts.treeOf[bus]]);
      supply[parts.treeOf[bus]] -= served;
      cost += grid.shedCost[bus] * (1 - served / grid.p[bus]);
    }
    return cost;
  }
}
