package io.gridbrace.internal.report.draw;

import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The feeder in normal operation as a one-line diagram: a column for each step from the substation,
 * and a row for each run of line. No two lines of it cross.
 *
 * @param order every bus, each after its parent
 * @param parent -1 at a root
 * @param parentLine -1 at a root
 */
record FeederTree(int[] order, int[] parent, int[] parentLine, int[] column, int[] row) {

  static FeederTree of(Network network) {
    int size = network.buses().size();
    FeederTree tree =
        new FeederTree(new int[size], new int[size], new int[size], new int[size], new int[size]);
    tree.walk(network);
    tree.pack();
    return tree;
  }

  int columns() {
    return Arrays.stream(column).max().orElse(0) + 1;
  }

  int rows() {
    return Arrays.stream(row).max().orElse(0) + 1;
  }

  /** Breadth first, from the substations and then from whatever they do not reach. */
  private void walk(Network network) {
    List<List<Integer>> linesAt = lists();
    for (int index = 0; index < network.lines().size(); index++) {
      Line line = network.lines().get(index);
      if (line.normallyClosed()) {
        linesAt.get(line.from()).add(index);
        linesAt.get(line.to()).add(index);
      }
    }
    boolean[] substation = network.substationBuses();
    boolean[] seen = new boolean[order.length];
    int count = 0;
    IntStream substations = IntStream.range(0, order.length).filter(bus -> substation[bus]);
    for (int root : IntStream.concat(substations, IntStream.range(0, order.length)).toArray()) {
      if (seen[root]) {
        continue;
      }
      seen[root] = true;
      parent[root] = -1;
      parentLine[root] = -1;
      order[count++] = root;
      for (int at = count - 1; at < count; at++) {
        int bus = order[at];
        for (int line : linesAt.get(bus)) {
          int next = network.lines().get(line).other(bus);
          if (!seen[next]) {
            seen[next] = true;
            parent[next] = bus;
            parentLine[next] = line;
            column[next] = column[bus] + 1;
            order[count++] = next;
          }
        }
      }
    }
  }

  /** The longest way on keeps its row; each branch takes the first row free under its columns. */
  private void pack() {
    List<List<Integer>> children = lists();
    int[] reach = column.clone();
    Deque<Integer> waiting = new ArrayDeque<>();
    for (int at = order.length - 1; at >= 0; at--) {
      int bus = order[at];
      children.get(bus).sort(Comparator.<Integer>comparingInt(child -> reach[child]).reversed());
      if (parent[bus] < 0) {
        waiting.push(bus);
      } else {
        children.get(parent[bus]).add(0, bus);
        reach[parent[bus]] = Math.max(reach[parent[bus]], reach[bus]);
      }
    }
    int[] firstFree = new int[columns()];
    while (!waiting.isEmpty()) {
      int bus = waiting.pop();
      int from = Math.max(0, column[bus] - 1);
      int free = Arrays.stream(firstFree, from, reach[bus] + 1).max().orElse(0);
      Arrays.fill(firstFree, from, reach[bus] + 1, free + 1);
      row[bus] = free;
      while (!children.get(bus).isEmpty()) {
        List<Integer> next = children.get(bus);
        for (int at = next.size() - 1; at > 0; at--) {
          waiting.push(next.get(at));
        }
        bus = next.get(0);
        row[bus] = free;
      }
    }
  }

  private List<List<Integer>> lists() {
    return Stream.<List<Integer>>generate(ArrayList::new).limit(order.length).toList();
  }
}
