package io.gridbrace.internal.operation;

import io.gridbrace.internal.network.Source;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Writes out the dispatch of a topology as an operator would choose it among the cheapest. */
final class Dispatcher {
  /** The linear model reads voltages high, so stay off the limits where that sheds no more. */
  private static final double[] MARGINS_PU = {0.015, 0.0075, 0};

  private final GridTables grid;
  private final TreePricer pricer;

  Dispatcher(GridTables grid, TreePricer pricer) {
    this.grid = grid;
    this.pricer = pricer;
  }

  Dispatch dispatch(boolean[] closed, boolean exact) {
    Forest forest = new Forest(grid, closed);
    double[] served = new double[grid.buses];
    double[] kw = new double[grid.buses];
    double[] kvar = new double[grid.buses];
    double[] voltage = new double[grid.buses];
    for (int tree = 0; tree < forest.trees; tree++) {
      if (forest.supply(tree) == 0) {
        continue;
      }
      DispatchLp lp = calmest(forest, tree);
      if (lp == null) {
        Dispatch solved = pricer.bySolver(closed);
        return new Dispatch(
            closed,
            solved.served(),
            solved.sourceKw(),
            solved.sourceKvar(),
            solved.voltagePu(),
            exact);
      }
      lp.writeTo(served, kw, kvar, voltage);
      centre(forest, tree, voltage);
    }
    List<Source> sources = grid.grid.network().sources();
    return new Dispatch(
        closed,
        served,
        share(sources, kw, Source::pMaxKw),
        share(sources, kvar, Source::qMaxKvar),
        voltage,
        exact);
  }

  private @Nullable DispatchLp calmest(Forest forest, int tree) {
    double least = pricer.cost(forest, tree);
    for (double margin : MARGINS_PU) {
      DispatchLp lp = new DispatchLp(grid, forest, new int[] {tree}, new int[0], false, margin);
      if (lp.solve() && lp.cost() <= least + Operator.CLOSE_ENOUGH) {
        return lp;
      }
    }
    return null;
  }

  /** An island's voltages can all move together: put them midway between their limits. */
  private void centre(Forest forest, int tree, double[] voltage) {
    int[] buses = Arrays.copyOfRange(forest.order, forest.start[tree], forest.start[tree + 1]);
    double up =
        Arrays.stream(buses).mapToDouble(bus -> grid.vMax[bus] - voltage[bus]).min().orElse(0);
    double down =
        Arrays.stream(buses).mapToDouble(bus -> voltage[bus] - grid.vMin[bus]).min().orElse(0);
    Arrays.stream(buses).forEach(bus -> voltage[bus] += (up - down) / 2);
  }

  /** Fills the sources at each bus in turn. */
  private static double[] share(
      List<Source> sources, double[] byBus, ToDoubleFunction<Source> most) {
    double[] output = new double[sources.size()];
    for (int at = 0; at < output.length; at++) {
      Source source = sources.get(at);
      output[at] = Math.min(most.applyAsDouble(source), byBus[source.bus()]);
      byBus[source.bus()] -= output[at];
    }
    return output;
  }
}
