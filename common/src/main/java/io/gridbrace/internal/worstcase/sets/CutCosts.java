package io.gridbrace.internal.worstcase.sets;

import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.network.Groups;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.network.Stage;
import io.gridbrace.internal.network.Topology;
import io.gridbrace.internal.network.Zones;
import io.gridbrace.internal.operation.Grid;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A rough hourly cost for a damage with each further zone faulted, all from one walk of the zones:
 * Tarjan's, for cut vertices. It sees only which zones stay joined and whether their sources
 * suffice, so it guides a search and prices nothing. Not for sharing between threads.
 */
final class CutCosts {
  private static final int COST = 0;
  private static final int DEMAND = 1;
  private static final int SUPPLY = 2;

  private final Zones zones;
  private final int[][] edgesAt;
  private final int[] ends;
  private final double[][] own;

  // By zone: when the walk reached it, the earliest zone that its subtree reaches, its subtree's
  // sums, and those of the parts of the subtree that only it joins to the rest.
  private final int[] reachedAt;
  private final int[] lowest;
  private final int[] parent;
  private final int[] nextEdge;
  private final int[] order;
  private final double[][] sums;
  private final double[][] hanging;
  private final boolean[] faulted;

  /** A line of each zone that another dies with. */
  private final int[] aboveFuses;

  /** Ties that the stage lets close count as closed. */
  CutCosts(Grid grid, Topology topology, Stage stage) {
    zones = topology.zones(stage);
    int count = zones.count();
    int[] ties = topology.ties(stage);
    int[] first = new int[count + ties.length];
    int[] second = new int[first.length];
    ends = new int[first.length];
    for (int edge = 0; edge < first.length; edge++) {
      first[edge] =
          edge < count ? zones.parent(edge) : zones.ofBus(topology.from[ties[edge - count]]);
      second[edge] = first[edge] < 0 ? -1 : edge < count ? edge : zones.ofLine(ties[edge - count]);
      ends[edge] = first[edge] + second[edge];
    }
    edgesAt = Groups.of(count, first, second);
    Network network = grid.network();
    double demandKw = network.demandKw();
    double[] supplyKw = new double[topology.buses];
    network
        .sources()
        .forEach(source -> supplyKw[source.bus()] += Math.min(demandKw, source.pMaxKw()));
    own =
        new double[][] {
          zones.sums(IntStream.range(0, topology.buses).mapToDouble(grid::shedCost).toArray()),
          zones.sums(network.buses().stream().mapToDouble(Bus::demandKw).toArray()),
          zones.sums(supplyKw)
        };
    reachedAt = new int[count];
    lowest = new int[count];
    parent = new int[count];
    nextEdge = new int[count];
    order = new int[count];
    sums = new double[own.length][count];
    hanging = new double[own.length][count];
    faulted = new boolean[count];
    aboveFuses =
        IntStream.range(0, count)
            .filter(zones::diesWithParent)
            .map(zones::parent)
            .distinct()
            .flatMap(zone -> Arrays.stream(zones.lines(zone)).limit(1))
            .toArray();
  }

  /** For each line, the cost with that line broken as well. */
  IntToDoubleFunction withEachLine(Damage damage) {
    double[] more = new double[faulted.length];
    double now = cost(damage, more);
    // A zone that takes others with it is more than one vertex, and gets a walk of its own.
    for (int line : aboveFuses) {
      more[zones.ofLine(line)] = cost(damage.with(line), new double[more.length]) - now;
    }
    return line -> now + more[zones.ofLine(line)];
  }

  /** Also fills in what the loss of each further zone, alone, would add. */
  private double cost(Damage damage, double[] more) {
    Arrays.fill(faulted, false);
    Arrays.fill(reachedAt, -1);
    double now = 0;
    for (int zone : zones.dead(damage)) {
      faulted[zone] = true;
      now += own[COST][zone];
    }
    int reached = 0;
    for (int root = 0; root < order.length; root++) {
      if (reachedAt[root] >= 0 || faulted[root]) {
        continue;
      }
      int first = reached;
      reached = walk(root, reached, more);
      double joined = shed(sums[COST][root], sums[DEMAND][root], sums[SUPPLY][root]);
      now += joined;
      for (int at = first; at < reached; at++) {
        int zone = order[at];
        more[zone] +=
            own[COST][zone]
                + shed(rest(COST, root, zone), rest(DEMAND, root, zone), rest(SUPPLY, root, zone))
                - joined;
      }
    }
    return now;
  }

  private double rest(int kind, int root, int zone) {
    return sums[kind][root] - own[kind][zone] - hanging[kind][zone];
  }

  /**
   * Without recursion, since a feeder can be deep. Adds to each zone what the parts that hang on it
   * shed.
   */
  private int walk(int root, int alreadyReached, double[] more) {
    int reached = alreadyReached;
    enter(root, -1, reached++);
    int zone = root;
    while (true) {
      if (nextEdge[zone] < edgesAt[zone].length) {
        int other = ends[edgesAt[zone][nextEdge[zone]++]] - zone;
        if (reachedAt[other] >= 0) {
          lowest[zone] = Math.min(lowest[zone], reachedAt[other]);
        } else if (!faulted[other]) {
          enter(other, zone, reached++);
          zone = other;
        }
      } else if (zone == root) {
        return reached;
      } else {
        int above = parent[zone];
        boolean hangs = lowest[zone] >= reachedAt[above];
        lowest[above] = Math.min(lowest[above], lowest[zone]);
        more[above] += hangs ? shed(sums[COST][zone], sums[DEMAND][zone], sums[SUPPLY][zone]) : 0;
        for (int kind = 0; kind < sums.length; kind++) {
          sums[kind][above] += sums[kind][zone];
          hanging[kind][above] += hangs ? sums[kind][zone] : 0;
        }
        zone = above;
      }
    }
  }

  private void enter(int zone, int above, int time) {
    reachedAt[zone] = time;
    lowest[zone] = time;
    order[time] = zone;
    parent[zone] = above;
    nextEdge[zone] = 0;
    for (int kind = 0; kind < sums.length; kind++) {
      sums[kind][zone] = own[kind][zone];
      hanging[kind][zone] = 0;
    }
  }

  private static double shed(double cost, double demandKw, double supplyKw) {
    return demandKw > supplyKw + 1e-6 ? cost * (1 - supplyKw / demandKw) : 0;
  }
}
