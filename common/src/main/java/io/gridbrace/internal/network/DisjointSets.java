package io.gridbrace.internal.network;

import java.util.Arrays;

/** Union-find over the numbers from zero. */
public final class DisjointSets {
  private final int[] parent;

  public DisjointSets(int size) {
    parent = new int[size];
    Arrays.setAll(parent, member -> member);
  }

  /** The representative of the set that holds {@code member}: its lowest number. */
  public int find(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Joins two sets, and says whether they were apart. */
  public boolean join(int first, int second) {
    int a = find(first);
    int b = find(second);
    parent[Math.max(a, b)] = Math.min(a, b);
    return a != b;
  }
}
