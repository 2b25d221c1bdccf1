package io.gridbrace.internal.operation;

import java.util.Arrays;

/** The trees that a set of closed lines makes. A tree with a substation is rooted there. */
final class Forest {
  /** The buses, tree by tree, each after its parent. */
  final int[] order;

  /** Where each tree begins in the order, and then where the last ends. */
  final int[] start;

  final int[] treeOf;

  /** The line to each bus's parent, or −1 at a root. */
  final int[] parentLine;

  final int trees;
  private final GridTables grid;

  Forest(GridTables grid, boolean[] closed) {
    this.grid = grid;
    order = new int[grid.buses];
    start = new int[grid.buses + 1];
    treeOf = new int[grid.buses];
    parentLine = new int[grid.buses];
    Arrays.fill(treeOf, -1);
    int placed = 0;
    int tree = 0;
    for (int root : grid.rootOrder) {
      if (treeOf[root] >= 0) {
        continue;
      }
      treeOf[root] = tree;
      parentLine[root] = -1;
      order[placed++] = root;
      for (int next = start[tree]; next < placed; next++) {
        int bus = order[next];
        for (int line : grid.linesAt[bus]) {
          int child = grid.other(line, bus);
          if (closed[line] && treeOf[child] < 0) {
            treeOf[child] = tree;
            parentLine[child] = line;
            order[placed++] = child;
          }
        }
      }
      start[++tree] = placed;
    }
    trees = tree;
  }

  boolean hasSubstation(int tree) {
    return grid.substation[order[start[tree]]];
  }

  /** Whether closing this line would make no loop and join no two substations. */
  boolean canClose(int line) {
    int a = treeOf[grid.from[line]];
    int b = treeOf[grid.to[line]];
    return a != b && !(hasSubstation(a) && hasSubstation(b));
  }

  boolean hasReactiveSource(int tree) {
    for (int at = start[tree]; at < start[tree + 1]; at++) {
      if (grid.qMax[order[at]] > 0) {
        return true;
      }
    }
    return false;
  }

  boolean hasSource(int tree) {
    for (int at = start[tree]; at < start[tree + 1]; at++) {
      if (grid.source[order[at]]) {
        return true;
      }
    }
    return false;
  }

  /** The most real power that a tree can put in: none without a source. */
  double supply(int tree) {
    return hasSource(tree) ? injection(tree) : 0;
  }

  /** The most that its buses could put in, were it joined to a source. */
  double injection(int tree) {
    double supply = 0;
    for (int at = start[tree]; at < start[tree + 1]; at++) {
      supply += grid.supply(order[at]);
    }
    return supply;
  }

  /** Dollars for an hour without the whole tree. */
  double shedCost(int tree) {
    double cost = 0;
    for (int at = start[tree]; at < start[tree + 1]; at++) {
      cost += grid.shedCost[order[at]];
    }
    return cost;
  }
}
