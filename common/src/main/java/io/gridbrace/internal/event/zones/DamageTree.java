package io.gridbrace.internal.event.zones;

import io.gridbrace.internal.event.crews.RepairJob;
import io.gridbrace.internal.network.Zones;
import java.util.Arrays;
import java.util.BitSet;

/**
 * One stage's {@link Backbone}, and after it the radial zones that a damage faults. Each node comes
 * after its parent, and stands for the zones below it as far as the next node. It is loaded anew
 * for each damage, so that pricing allocates nothing.
 */
final class DamageTree {
  private static final double ROUNDING = 1e-12;
  private static final int NONE = -1;

  final Backbone backbone;
  int size;

  // By node: its zone, its parent, the member of the backbone that it is or hangs from, and its
  // crew-hours.
  final int[] zone;
  final int[] parent;
  final int[] anchor;
  final int[] work;

  /** By figure and node. */
  final double[][] share;

  /** The node of each position in the damage. */
  final int[] nodeOfDamage;

  /** Whether any member of the backbone is faulted. */
  boolean backboneFaulted;

  private final int[] nodeOfZone;

  /** Scratch. Bits put the zones in order several times as fast as a sort. */
  private final BitSet faulted = new BitSet();

  DamageTree(Backbone backbone, int mostLines) {
    this.backbone = backbone;
    size = backbone.size;
    int most = size + mostLines;
    zone = Arrays.copyOf(backbone.zone, most);
    parent = Arrays.copyOf(backbone.parent, most);
    anchor = new int[most];
    work = new int[most];
    share = new double[backbone.own.length][most];
    nodeOfDamage = new int[mostLines];
    nodeOfZone = new int[backbone.zones.count()];
    Arrays.fill(nodeOfZone, NONE);
    for (int member = 0; member < size; member++) {
      anchor[member] = member;
      nodeOfZone[zone[member]] = member;
    }
  }

  void load(RepairJob job) {
    Zones zones = backbone.zones;
    int[] lines = job.damage().lines();
    int first = backbone.size;
    for (; size > first; size--) {
      nodeOfZone[zone[size - 1]] = NONE;
    }
    for (int line : lines) {
      faulted.set(zones.ofLine(line));
    }
    for (int next = faulted.nextSetBit(0); next >= 0; next = faulted.nextSetBit(next + 1)) {
      if (nodeOfZone[next] == NONE) {
        zone[size++] = next;
      }
    }
    faulted.clear();
    for (int figure = 0; figure < share.length; figure++) {
      System.arraycopy(backbone.own[figure], 0, share[figure], 0, first);
    }
    for (int node = first; node < size; node++) {
      int above = node - 1;
      while (above >= first && zones.end(zone[above]) <= zone[node]) {
        above = parent[above];
      }
      nodeOfZone[zone[node]] = node;
      anchor[node] = backbone.anchor[zone[node]];
      parent[node] = above >= first ? above : anchor[node];
      for (int figure = 0; figure < share.length; figure++) {
        share[figure][node] = backbone.downstream[figure][zone[node]];
        takeOut(share[figure], parent[node], share[figure][node]);
      }
    }
    Arrays.fill(work, 0, size, 0);
    backboneFaulted = false;
    for (int at = 0; at < lines.length; at++) {
      int node = nodeOfZone[zones.ofLine(lines[at])];
      nodeOfDamage[at] = node;
      work[node] += job.crewHours()[at];
      backboneFaulted |= node < first;
    }
  }

  /** Leaves exactly nothing where only rounding is left. */
  static void takeOut(double[] shares, int node, double part) {
    double left = shares[node] - part;
    shares[node] = left > ROUNDING * part ? left : 0;
  }

  /** The node that stands for a zone. */
  int nodeOf(int someZone) {
    int at = someZone;
    while (nodeOfZone[at] == NONE) {
      at = backbone.zones.parent(at);
    }
    return nodeOfZone[at];
  }

  /** The same for every zone at once. */
  int[] nodeOfEachZone() {
    int[] nodes = nodeOfZone.clone();
    for (int at = 0; at < nodes.length; at++) {
      nodes[at] = nodes[at] == NONE ? nodes[backbone.zones.parent(at)] : nodes[at];
    }
    return nodes;
  }
}
