package io.gridbrace.internal.simulation;

import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.network.Source;
import io.gridbrace.internal.operation.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A grid in flat arrays by bus, for the loops that run in every simulated year. */
final class Feeder {
  /** A way that power may leave a bus. */
  record Arc(int line, int to, boolean tie) {}

  final Grid grid;
  final Arc[][] arcs;
  final double[] demandKw;
  final double[] pricePerKwh;

  /** The load, at the feeder's mean power factor, that a bus's sources could carry. */
  final double[] capacityKw;

  final double[] substationKw;

  /** The buses with a source, smallest first. */
  final int[] sourceBuses;

  Feeder(Grid grid) {
    this.grid = grid;
    Network network = grid.network();
    int buses = network.buses().size();
    demandKw = network.buses().stream().mapToDouble(Bus::demandKw).toArray();
    pricePerKwh = new double[buses];
    Arrays.setAll(pricePerKwh, bus -> demandKw[bus] > 0 ? grid.shedCost(bus) / demandKw[bus] : 0);
    capacityKw = new double[buses];
    substationKw = new double[buses];
    double allKw = network.demandKw();
    double allKvar = network.buses().stream().mapToDouble(Bus::qKvar).sum();
    for (Source source : network.sources()) {
      double share = allKvar > 0 ? Math.min(1, source.qMaxKvar() / allKvar) : 1;
      double kw = Math.min(source.pMaxKw(), share * allKw);
      capacityKw[source.bus()] += kw;
      substationKw[source.bus()] += source.kind() == Source.Kind.SUBSTATION ? allKw : 0;
    }
    sourceBuses =
        network.sources().stream()
            .map(Source::bus)
            .distinct()
            .sorted(Comparator.comparingDouble(bus -> capacityKw[bus]))
            .mapToInt(bus -> bus)
            .toArray();
    List<List<Arc>> out = new ArrayList<>();
    network.buses().forEach(bus -> out.add(new ArrayList<>()));
    for (int index = 0; index < network.lines().size(); index++) {
      Line line = network.lines().get(index);
      out.get(line.from()).add(new Arc(index, line.to(), !line.normallyClosed()));
      if (!grid.oneWay()) {
        out.get(line.to()).add(new Arc(index, line.from(), !line.normallyClosed()));
      }
    }
    arcs = out.stream().map(list -> list.toArray(Arc[]::new)).toArray(Arc[][]::new);
  }
}
