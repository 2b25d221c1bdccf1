package io.gridbrace.internal.event.zones;

/**
 * Horn's rule for one machine under tree precedence (SIAM J. Appl. Math. 23, 1972), in O(d log d):
 * the group with the most value for its work goes straight after its parent's. Without ties or
 * generators that order is the best, but for rounding to whole hours. With ties, the tree is that
 * of least work from the substations.
 */
final class HornOrder {
  /** A generator leads only to what no substation reaches. */
  private static final long LAST_RESORT = BestPaths.UNREACHED / 2;

  private static final int UNKNOWN = -1;

  private final DamageTree tree;
  private final BestPaths paths;
  private final RateHeap waiting;

  /** It stands for all that is in service, after the last node that there can be. */
  private final int root;

  /** For each node, the faulted one that is the last on its path: itself, another, or the root. */
  private final int[] job;

  // By job: its group and that group's last job, work and value; the next job; its next position.
  private final int[] group;
  private final int[] last;
  private final double[] work;
  private final double[] value;
  private final int[] next;
  private final int[] slot;

  HornOrder(DamageTree tree) {
    this.tree = tree;
    root = tree.work.length;
    paths = new BestPaths(tree.backbone, tree.work, true);
    waiting = new RateHeap(root);
    job = new int[root];
    group = new int[root + 1];
    last = new int[root + 1];
    work = new double[root + 1];
    value = new double[root + 1];
    next = new int[root + 1];
    slot = new int[root];
  }

  /**
   * Fills in the positions of the tree's damage, first repaired first, and says whether any path
   * runs over a tie.
   */
  boolean fill(int[] order, int positions, boolean overTies) {
    paths.overNormalLines();
    boolean usesTies = overTies && paths.addTies();
    paths.addGenerators(LAST_RESORT, overTies);
    double[] dollars = tree.share[ZoneTables.DOLLARS];
    for (int node = 0; node < tree.size; node++) {
      job[node] = tree.work[node] > 0 ? node : UNKNOWN;
      value[node] = 0;
      slot[node] = 0;
    }
    for (int node = 0; node < tree.size; node++) {
      value[jobOf(node)] +=
          paths.length[tree.anchor[node]] < BestPaths.UNREACHED ? dollars[node] : 0;
    }
    int jobs = sequence();
    for (int at = 0; at < positions; at++) {
      slot[tree.nodeOfDamage[at]]++;
    }
    for (int done = 0, node = root, placed = 0; done < jobs; done++) {
      node = next[node];
      placed += slot[node];
      slot[node] = placed - slot[node];
    }
    for (int at = 0; at < positions; at++) {
      order[slot[tree.nodeOfDamage[at]]++] = at;
    }
    return usesTies;
  }

  private int jobOf(int node) {
    int at = node;
    while (at >= 0 && job[at] == UNKNOWN) {
      at = paths.before[at];
    }
    int found = at < 0 ? root : job[at];
    for (int on = node; on != at; on = paths.before[on]) {
      job[on] = found;
    }
    return found;
  }

  /** Links the jobs from the root, each after its parent, and counts them. */
  private int sequence() {
    int jobs = 0;
    for (int node = 0; node < tree.size; node++) {
      if (tree.work[node] > 0) {
        group[node] = node;
        last[node] = node;
        work[node] = tree.work[node];
        waiting.add(node, value[node] / work[node]);
        jobs++;
      }
    }
    group[root] = root;
    last[root] = root;
    while (!waiting.isEmpty()) {
      int first = waiting.removeBest();
      int parent = first < tree.backbone.size ? paths.before[first] : tree.parent[first];
      int above = parent < 0 ? root : job[parent];
      while (group[above] != above) {
        group[above] = group[group[above]];
        above = group[above];
      }
      group[first] = above;
      next[last[above]] = first;
      last[above] = last[first];
      if (above != root) {
        work[above] += work[first];
        value[above] += value[first];
        waiting.raise(above, value[above] / work[above]);
      }
    }
    return jobs;
  }
}
