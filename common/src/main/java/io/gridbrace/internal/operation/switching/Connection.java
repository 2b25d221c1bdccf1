package io.gridbrace.internal.operation.switching;

import io.gridbrace.internal.network.DamageGraph;
import io.gridbrace.internal.network.Outage;
import io.gridbrace.internal.network.Stage;
import io.gridbrace.internal.network.Topology;
import io.gridbrace.internal.network.Zones;
import io.gridbrace.internal.operation.dispatch.GridTables;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * Prices the hours in which no limit can bind, from the zones alone and in time that follows the
 * damage. On a real feeder that is most hours: what is cut off is lost, and the rest is served.
 */
public final class Connection {
  private final Topology topology;
  private final boolean servesAnyPart;
  private final Map<Stage, Tables> stages = new EnumMap<>(Stage.class);

  private record Tables(DamageGraph.Frame frame, double[] downstreamCost) {}

  Connection(GridTables grid) {
    topology = grid.topology;
    servesAnyPart = grid.servesAnyPart();
    for (Stage stage : Stage.values()) {
      stages.put(
          stage,
          new Tables(
              new DamageGraph.Frame(topology, stage, false),
              topology.zones(stage).downstreamSums(grid.shedCost)));
    }
  }

  /** See {@link GridTables#servesAnyPart}. */
  public boolean servesAnyPart() {
    return servesAnyPart;
  }

  /** Dollars for the hour; empty where a tie or a generator could serve some of what is cut off. */
  OptionalDouble cost(Outage outage) {
    if (!servesAnyPart) {
      return OptionalDouble.empty();
    }
    Tables tables = Objects.requireNonNull(stages.get(outage.stage()));
    DamageGraph graph = new DamageGraph(tables.frame(), outage.broken());
    boolean[] cutOff = new boolean[graph.size()];
    double[] dollars = graph.shares(tables.downstreamCost());
    double cost = 0;
    for (int node = 0; node < cutOff.length; node++) {
      cutOff[node] = graph.isDead(node) || (graph.parent(node) >= 0 && cutOff[graph.parent(node)]);
      cost += cutOff[node] ? dollars[node] : 0;
    }
    for (int node : graph.nodeOfSource()) {
      if (cutOff[node] && !graph.isDead(node)) {
        return OptionalDouble.empty();
      }
    }
    for (int tie = 0; tie < graph.tieFrom().length; tie++) {
      int from = graph.tieFrom()[tie];
      int to = graph.tieTo()[tie];
      if (cutOff[from] != cutOff[to] && !graph.isDead(from) && !graph.isDead(to)) {
        return OptionalDouble.empty();
      }
    }
    return OptionalDouble.of(cost);
  }

  /** The share of each bus's load that is served, in an hour that {@link #cost} can price. */
  double[] served(Outage outage) {
    Zones zones = topology.zones(outage.stage());
    double[] ofZone = new double[zones.count()];
    Arrays.fill(ofZone, 1);
    for (int line : outage.broken().lines()) {
      int zone = zones.ofLine(line);
      Arrays.fill(ofZone, zone, ofZone[zone] == 0 ? zone : zones.end(zone), 0);
    }
    double[] served = new double[topology.buses];
    for (int bus = 0; bus < served.length; bus++) {
      served[bus] = ofZone[zones.ofBus(bus)];
    }
    return served;
  }
}
