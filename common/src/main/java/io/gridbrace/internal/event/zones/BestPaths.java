package io.gridbrace.internal.event.zones;

/**
 * The best path to every member of a backbone, by the Bellman-Ford method. A sweep up the trees and
 * one down settle all that no tie leads to, so a few rounds are enough.
 */
final class BestPaths {
  static final long UNREACHED = Long.MAX_VALUE / 4;
  static final int NONE = -1;

  final long[] length;

  /** The member before each on its path, or {@link #NONE} where the path starts there. */
  final int[] before;

  /**
   * The generator's member at which each path starts; or else its last tie, doubled, and 1 more
   * from the far end; or {@link #NONE}.
   */
  final int[] outlet;

  private final Backbone backbone;
  private final int[] weight;
  private final boolean summed;

  /** A path's length is the sum of its members' weights, or else the greatest of them. */
  BestPaths(Backbone backbone, int[] weight, boolean summed) {
    this.backbone = backbone;
    this.weight = weight;
    this.summed = summed;
    length = new long[backbone.size];
    before = new int[backbone.size];
    outlet = new int[backbone.size];
  }

  /** From the substations, over normally closed lines. */
  void overNormalLines() {
    for (int member = 0; member < length.length; member++) {
      int above = backbone.parent[member];
      length[member] =
          above >= 0
              ? through(length[above], member)
              : backbone.hasSubstation[member] ? weight[member] : UNREACHED;
      before[member] = above;
      outlet[member] = NONE;
    }
  }

  /** Starts from others' lengths. */
  void startFrom(BestPaths others) {
    System.arraycopy(others.length, 0, length, 0, length.length);
  }

  /** Says whether that shortened any path. */
  boolean addTies() {
    boolean any = false;
    for (; relaxTies(true); any = true) {
      sweep();
    }
    return any;
  }

  /** Their paths start at this length. It says whether that shortened any path. */
  boolean addGenerators(long start, boolean overTies) {
    boolean any = false;
    for (int member : backbone.withGenerator) {
      if (through(start, member) < length[member]) {
        length[member] = through(start, member);
        before[member] = NONE;
        outlet[member] = member;
        any = true;
      }
    }
    for (boolean more = any; more; more = overTies && relaxTies(false)) {
      sweep();
    }
    return any;
  }

  private void sweep() {
    int[] parent = backbone.parent;
    for (int member = length.length - 1; member > 0; member--) {
      if (parent[member] >= 0) {
        relax(member, parent[member], outlet[member]);
      }
    }
    for (int member = 1; member < length.length; member++) {
      if (parent[member] >= 0) {
        relax(parent[member], member, outlet[parent[member]]);
      }
    }
  }

  private boolean relaxTies(boolean asOutlets) {
    boolean changed = false;
    for (int tie = 0; tie < backbone.ties.length; tie++) {
      int from = backbone.tieFrom[tie];
      int to = backbone.tieTo[tie];
      changed |= relax(from, to, asOutlets ? 2 * tie : outlet[from]);
      changed |= relax(to, from, asOutlets ? 2 * tie + 1 : outlet[to]);
    }
    return changed;
  }

  private boolean relax(int from, int to, int by) {
    long through = through(length[from], to);
    if (through >= length[to] || through >= UNREACHED) {
      return false;
    }
    length[to] = through;
    before[to] = from;
    outlet[to] = by;
    return true;
  }

  private long through(long far, int member) {
    return summed ? far + weight[member] : Math.max(far, weight[member]);
  }
}
