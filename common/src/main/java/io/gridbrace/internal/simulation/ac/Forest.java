package io.gridbrace.internal.simulation.ac;

import io.gridbrace.internal.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The trees that an hour's closed lines make. */
final class Forest {
  /**
   * One tree by position, the root first and every bus after its parent.
   *
   * @param parents the position of each position's parent
   * @param lines the line from each position's parent
   */
  record Tree(int[] buses, int[] parents, int[] lines) {
    int size() {
      return buses.length;
    }
  }

  private final Network network;
  private final List<List<Integer>> linesAt = new ArrayList<>();
  private final boolean[] taken;

  Forest(Network network, boolean[] closed) {
    this.network = network;
    taken = new boolean[network.buses().size()];
    network.buses().forEach(bus -> linesAt.add(new ArrayList<>()));
    for (int index = 0; index < closed.length; index++) {
      if (closed[index]) {
        linesAt.get(network.lines().get(index).from()).add(index);
        linesAt.get(network.lines().get(index).to()).add(index);
      }
    }
  }

  /** The tree rooted at this bus, unless it has already been taken under another root. */
  Optional<Tree> take(int root) {
    if (taken[root]) {
      return Optional.empty();
    }
    List<int[]> rows = new ArrayList<>();
    rows.add(new int[] {root, -1, -1});
    taken[root] = true;
    for (int at = 0; at < rows.size(); at++) {
      int[] row = rows.get(at);
      for (int line : linesAt.get(row[0])) {
        if (line != row[2]) {
          int next = network.lines().get(line).other(row[0]);
          if (taken[next]) {
            throw new IllegalArgumentException(
                "Line " + network.lines().get(line).id() + " closes a loop");
          }
          taken[next] = true;
          rows.add(new int[] {next, at, line});
        }
      }
    }
    return Optional.of(new Tree(column(rows, 0), column(rows, 1), column(rows, 2)));
  }

  private static int[] column(List<int[]> rows, int column) {
    return rows.stream().mapToInt(row -> row[column]).toArray();
  }
}
