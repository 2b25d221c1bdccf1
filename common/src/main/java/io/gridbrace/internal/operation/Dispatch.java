package io.gridbrace.internal.operation;

import io.gridbrace.internal.network.Network;
import java.util.stream.IntStream;

/**
 * How the feeder runs for one hour, in the linear model.
 *
 * @param closed for each line, whether it is whole and closed
 * @param served for each bus, the share of its load that is served
 * @param sourceKw for each source
 * @param voltagePu for each bus; it means nothing in a tree without supply
 * @param exact whether no other switching and dispatch costs less
 */
public record Dispatch(
    boolean[] closed,
    double[] served,
    double[] sourceKw,
    double[] sourceKvar,
    double[] voltagePu,
    boolean exact) {

  public double shedKw(Network network) {
    return IntStream.range(0, served.length)
        .mapToDouble(bus -> (1 - served[bus]) * network.buses().get(bus).demandKw())
        .sum();
  }

  /** Dollars for the hour. */
  public double shedCost(Grid grid) {
    return IntStream.range(0, served.length)
        .mapToDouble(bus -> (1 - served[bus]) * grid.shedCost(bus))
        .sum();
  }
}
