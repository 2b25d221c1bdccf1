package io.gridbrace.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The trees that the closed lines make, by breadth-first search. The arrays must not change. */
public final class Forest {
  /** The buses, tree by tree, each after its parent. */
  public final int[] order;

  /** Where each tree begins in the order, and then where the last ends. */
  public final int[] start;

  public final int[] treeOf;

  /** The line to each bus's parent, or −1 at a root. */
  public final int[] parentLine;

  public final int trees;
  private final Topology topology;
  private final boolean[] dead;

  /** A tree with a substation is rooted there. */
  public Forest(Topology topology, SwitchState state) {
    this(topology, state, topology.substationsFirst);
  }

  /** Each tree is rooted at the first of its buses in {@code roots}; one with none is left out. */
  public Forest(Topology topology, SwitchState state, int[] roots) {
    this.topology = topology;
    dead = state.dead();
    boolean[] closed = state.closed();
    order = new int[topology.buses];
    start = new int[topology.buses + 1];
    treeOf = new int[topology.buses];
    parentLine = new int[topology.buses];
    Arrays.fill(treeOf, -1);
    int placed = 0;
    int tree = 0;
    for (int root : roots) {
      if (treeOf[root] >= 0) {
        continue;
      }
      treeOf[root] = tree;
      parentLine[root] = -1;
      order[placed++] = root;
      for (int next = start[tree]; next < placed; next++) {
        int bus = order[next];
        for (int line : topology.linesAt[bus]) {
          int child = topology.other(line, bus);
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

  public int root(int tree) {
    return order[start[tree]];
  }

  /** −1 at a root. */
  public int parent(int bus) {
    return parentLine[bus] < 0 ? -1 : topology.other(parentLine[bus], bus);
  }

  /** A tree's buses, each after its parent. */
  public int[] buses(int tree) {
    return Arrays.copyOfRange(order, start[tree], start[tree + 1]);
  }

  public boolean hasSubstation(int tree) {
    return topology.substation[root(tree)];
  }

  /** Whether the tree has a source that can run. */
  public boolean hasSource(int tree) {
    for (int at = start[tree]; at < start[tree + 1] && !dead[root(tree)]; at++) {
      if (topology.source[order[at]]) {
        return true;
      }
    }
    return false;
  }

  /** Whether closing this line would make no loop and join no two substations. */
  public boolean canClose(int line) {
    int a = treeOf[topology.from[line]];
    int b = treeOf[topology.to[line]];
    return a != b && !(hasSubstation(a) && hasSubstation(b));
  }

  /** A figure given by bus, added up over a tree. */
  public double sum(int tree, double[] byBus) {
    double sum = 0;
    for (int at = start[tree]; at < start[tree + 1]; at++) {
      sum += byBus[order[at]];
    }
    return sum;
  }

  /** For each bus, a figure added up over it and all below it. */
  public double[] downstreamSums(double[] byBus) {
    double[] sums = byBus.clone();
    for (int at = start[trees] - 1; at >= 0; at--) {
      if (parentLine[order[at]] >= 0) {
        sums[parent(order[at])] += sums[order[at]];
      }
    }
    return sums;
  }

  /** The lines up from one bus, until its way meets the other's way up or ends at a root. */
  public List<Integer> climb(int from, int to) {
    Set<Integer> above = new HashSet<>();
    for (int bus = to; bus >= 0; bus = parent(bus)) {
      above.add(bus);
    }
    List<Integer> lines = new ArrayList<>();
    for (int bus = from; parentLine[bus] >= 0 && !above.contains(bus); bus = parent(bus)) {
      lines.add(parentLine[bus]);
    }
    return lines;
  }

  /** The lines from one bus to another of the same tree, in order. */
  public List<Integer> path(int from, int to) {
    List<Integer> path = climb(from, to);
    int meeting = from;
    for (int line : path) {
      meeting = topology.other(line, meeting);
    }
    int climbed = path.size();
    for (int bus = to; bus != meeting; bus = parent(bus)) {
      path.add(parentLine[bus]);
    }
    Collections.reverse(path.subList(climbed, path.size()));
    return path;
  }
}
