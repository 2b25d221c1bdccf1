package io.gridbrace.internal.operation;

import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.network.Source;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A grid laid out in flat arrays for the inner loops. Powers are shares of the whole load. */
final class GridTables {
  final Grid grid;
  final int buses;
  final int lines;
  final boolean oneWay;

  /** The kW that one unit of power stands for. */
  final double baseKw;

  final double[] p;
  final double[] q;
  final double[] pMax;
  final double[] qMax;
  final double[] vMin;
  final double[] vMax;
  final double[] shedCost;
  final boolean[] substation;
  final boolean[] source;

  final int[] from;
  final int[] to;
  final double[] dropP;
  final double[] dropQ;
  final double[] rating;
  final boolean[] normallyClosed;
  final boolean[] hasSwitch;

  /** The lines at each bus. */
  final int[][] linesAt;

  /** Every bus, substations first: each tree is rooted at the first of its buses here. */
  final int[] rootOrder;

  GridTables(Grid grid) {
    this.grid = grid;
    oneWay = grid.oneWay();
    Network network = grid.network();
    List<Bus> busList = network.buses();
    List<Line> lineList = network.lines();
    buses = busList.size();
    lines = lineList.size();
    baseKw =
        Math.max(
            1e-6,
            busList.stream().mapToDouble(bus -> Math.abs(bus.pKw()) + Math.abs(bus.qKvar())).sum());
    p = busList.stream().mapToDouble(bus -> bus.pKw() / baseKw).toArray();
    q = busList.stream().mapToDouble(bus -> bus.qKvar() / baseKw).toArray();
    vMin = busList.stream().mapToDouble(Bus::vMinPu).toArray();
    vMax = busList.stream().mapToDouble(Bus::vMaxPu).toArray();
    shedCost = IntStream.range(0, buses).mapToDouble(grid::shedCost).toArray();
    substation = network.substationBuses();
    source = network.sourceBuses();
    pMax = new double[buses];
    qMax = new double[buses];
    for (Source source : network.sources()) {
      // No source can give more than the whole load, so infinite maxima become finite.
      pMax[source.bus()] = Math.min(1, pMax[source.bus()] + source.pMaxKw() / baseKw);
      qMax[source.bus()] = Math.min(1, qMax[source.bus()] + source.qMaxKvar() / baseKw);
    }
    from = lineList.stream().mapToInt(Line::from).toArray();
    to = lineList.stream().mapToInt(Line::to).toArray();
    dropP = IntStream.range(0, lines).mapToDouble(line -> grid.dropPerKw(line) * baseKw).toArray();
    dropQ =
        IntStream.range(0, lines).mapToDouble(line -> grid.dropPerKvar(line) * baseKw).toArray();
    rating =
        lineList.stream().mapToDouble(line -> Math.min(2, line.ratingKva() / baseKw)).toArray();
    normallyClosed = network.normallyClosed();
    hasSwitch = new boolean[lines];
    IntStream.range(0, lines).forEach(line -> hasSwitch[line] = lineList.get(line).hasSwitch());
    linesAt = incidence(buses, from, to);
    rootOrder =
        IntStream.range(0, buses)
            .boxed()
            .sorted(Comparator.comparing(bus -> !substation[bus]))
            .mapToInt(bus -> bus)
            .toArray();
  }

  private static int[][] incidence(int buses, int[] from, int[] to) {
    int[] degree = new int[buses];
    IntStream.concat(Arrays.stream(from), Arrays.stream(to)).forEach(bus -> degree[bus]++);
    int[][] linesAt = new int[buses][];
    Arrays.setAll(linesAt, bus -> new int[degree[bus]]);
    for (int line = from.length - 1; line >= 0; line--) {
      linesAt[from[line]][--degree[from[line]]] = line;
      linesAt[to[line]][--degree[to[line]]] = line;
    }
    return linesAt;
  }

  int other(int line, int bus) {
    return from[line] + to[line] - bus;
  }

  /** The most real power that a bus can put in. */
  double supply(int bus) {
    return pMax[bus] + Math.max(0, -p[bus]);
  }

  /** The lines that are closed when no switch is moved and every repaired line is back. */
  boolean[] asNormal(Outage outage) {
    boolean[] closed = normallyClosed.clone();
    for (int line : outage.broken().lines()) {
      closed[line] = false;
    }
    return closed;
  }

  /** The lines in which a topology differs from {@link #asNormal}. */
  int[] moved(Outage outage, boolean[] closed) {
    boolean[] normal = asNormal(outage);
    return IntStream.range(0, lines).filter(line -> closed[line] != normal[line]).toArray();
  }

  /** The lines that the operator may close or open: {@link Outage#state} in bulk. */
  int[] free(Outage outage) {
    int[] free = new int[lines];
    int count = 0;
    for (int line = 0; line < lines; line++) {
      boolean movable =
          (outage.switching() && hasSwitch[line])
              || (normallyClosed[line] && outage.repaired().contains(line));
      if (movable && !outage.broken().contains(line)) {
        free[count++] = line;
      }
    }
    return Arrays.copyOf(free, count);
  }
}
