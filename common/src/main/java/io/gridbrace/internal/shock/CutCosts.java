package io.gridbrace.internal.shock;

import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.operation.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A rough hourly cost for a damage with each further line added, all from one walk of the feeder.
 * It sees only which buses stay joined and whether their sources suffice, so it guides a search and
 * prices nothing. Not for sharing between threads.
 */
final class CutCosts {
  private final int[][] linesAt;
  private final int[] ends;
  private final double[][] own;

  // By bus: when the walk reached it, the earliest bus that its subtree reaches, and its sums.
  private final int[] reachedAt;
  private final int[] lowest;
  private final int[] via;
  private final int[] nextLine;
  private final int[] order;
  private final double[][] sums;
  private final boolean[] broken;

  /** With {@code switching}, ties count as closed. */
  CutCosts(Grid grid, boolean switching) {
    Network network = grid.network();
    int buses = network.buses().size();
    List<List<Integer>> incident =
        Stream.<List<Integer>>generate(ArrayList::new).limit(buses).toList();
    ends = new int[network.lines().size()];
    for (int index = 0; index < ends.length; index++) {
      Line line = network.lines().get(index);
      ends[index] = line.from() + line.to();
      if (switching || line.normallyClosed()) {
        incident.get(line.from()).add(index);
        incident.get(line.to()).add(index);
      }
    }
    linesAt =
        incident.stream()
            .map(lines -> lines.stream().mapToInt(line -> line).toArray())
            .toArray(int[][]::new);
    own = new double[3][buses];
    Arrays.setAll(own[0], grid::shedCost);
    Arrays.setAll(own[1], bus -> network.buses().get(bus).demandKw());
    double demandKw = network.demandKw();
    network
        .sources()
        .forEach(source -> own[2][source.bus()] += Math.min(demandKw, source.pMaxKw()));
    reachedAt = new int[buses];
    lowest = new int[buses];
    via = new int[buses];
    nextLine = new int[buses];
    order = new int[buses];
    sums = new double[3][buses];
    broken = new boolean[ends.length];
  }

  /** For each line, the cost with that line broken as well. */
  double[] withEachLine(Damage damage) {
    Arrays.fill(broken, false);
    Arrays.stream(damage.lines()).forEach(line -> broken[line] = true);
    Arrays.fill(reachedAt, -1);
    double[] costs = new double[ends.length];
    double now = 0;
    int reached = 0;
    for (int root = 0; root < order.length; root++) {
      if (reachedAt[root] >= 0) {
        continue;
      }
      int first = reached;
      reached = walk(root, reached);
      double whole = shed(sums[0][root], sums[1][root], sums[2][root]);
      now += whole;
      for (int at = first + 1; at < reached; at++) {
        int bus = order[at];
        if (lowest[bus] == at) {
          costs[via[bus]] =
              shed(sums[0][bus], sums[1][bus], sums[2][bus])
                  + shed(
                      sums[0][root] - sums[0][bus],
                      sums[1][root] - sums[1][bus],
                      sums[2][root] - sums[2][bus])
                  - whole;
        }
      }
    }
    for (int line = 0; line < costs.length; line++) {
      costs[line] += now;
    }
    return costs;
  }

  /** Tarjan's walk for bridges, without recursion since a feeder can be deep. */
  private int walk(int root, int alreadyReached) {
    int reached = alreadyReached;
    enter(root, -1, reached++);
    int bus = root;
    while (true) {
      if (nextLine[bus] < linesAt[bus].length) {
        int line = linesAt[bus][nextLine[bus]++];
        int other = ends[line] - bus;
        if (broken[line] || line == via[bus]) {
          continue;
        }
        if (reachedAt[other] >= 0) {
          lowest[bus] = Math.min(lowest[bus], reachedAt[other]);
        } else {
          enter(other, line, reached++);
          bus = other;
        }
      } else if (bus == root) {
        return reached;
      } else {
        int parent = ends[via[bus]] - bus;
        lowest[parent] = Math.min(lowest[parent], lowest[bus]);
        for (double[] sum : sums) {
          sum[parent] += sum[bus];
        }
        bus = parent;
      }
    }
  }

  private void enter(int bus, int line, int time) {
    reachedAt[bus] = time;
    lowest[bus] = time;
    order[time] = bus;
    via[bus] = line;
    nextLine[bus] = 0;
    for (int kind = 0; kind < sums.length; kind++) {
      sums[kind][bus] = own[kind][bus];
    }
  }

  private static double shed(double cost, double demandKw, double supplyKw) {
    return demandKw > supplyKw + 1e-9 ? cost * (1 - supplyKw / demandKw) : 0;
  }
}
