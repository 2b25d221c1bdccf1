package io.gridbrace.internal.event.zones;

import io.gridbrace.internal.event.account.Baseline;
import io.gridbrace.internal.network.Source;
import io.gridbrace.internal.network.Stage;
import io.gridbrace.internal.network.Topology;
import io.gridbrace.internal.network.Zones;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One stage's zones that a source or a tie could feed from below, numbered in preorder. Only among
 * these must power look for a path: every other zone is radial, and hangs from one of them.
 */
final class Backbone {
  final Stage stage;
  final Zones zones;
  final Baseline baseline;
  final int size;

  /** Each member's zone, and its parent or −1. */
  final int[] zone;

  final int[] parent;

  /** For every zone, the member that it is or hangs from. */
  final int[] anchor;

  /** The ties that the stage lets close: their lines, and the members at their two ends. */
  final int[] ties;

  final int[] tieFrom;
  final int[] tieTo;

  /** The member of each of the network's sources. */
  final int[] ofSource;

  final boolean[] hasSubstation;
  final int[] withGenerator;

  /** Each of the intact feeder's figures: by zone with all that it feeds, and by member alone. */
  final double[][] downstream;

  final double[][] own;

  Backbone(Topology topology, Stage stage, Baseline baseline, int figures) {
    this.stage = stage;
    this.baseline = baseline;
    zones = topology.zones(stage);
    zone = IntStream.range(0, zones.count()).filter(zones::isBacked).toArray();
    size = zone.length;
    anchor = new int[zones.count()];
    for (int at = 0, member = 0; at < anchor.length; at++) {
      anchor[at] = zones.isBacked(at) ? member++ : anchor[zones.parent(at)];
    }
    parent =
        Arrays.stream(zone)
            .map(zones::parent)
            .map(above -> above < 0 ? -1 : anchor[above])
            .toArray();
    ties = topology.ties(stage);
    tieFrom = Arrays.stream(ties).map(tie -> anchor[zones.ofBus(topology.from[tie])]).toArray();
    tieTo = Arrays.stream(ties).map(tie -> anchor[zones.ofLine(tie)]).toArray();
    List<Source> sources = topology.network.sources();
    ofSource = sources.stream().mapToInt(source -> anchor[zones.ofBus(source.bus())]).toArray();
    hasSubstation = new boolean[size];
    for (int source = 0; source < ofSource.length; source++) {
      hasSubstation[ofSource[source]] |= sources.get(source).kind() == Source.Kind.SUBSTATION;
    }
    withGenerator =
        Arrays.stream(ofSource).filter(member -> !hasSubstation[member]).distinct().toArray();
    downstream =
        Stream.of(baseline.dollars(), baseline.customers(), baseline.kw())
            .limit(figures)
            .map(zones::downstreamSums)
            .toArray(double[][]::new);
    own = new double[figures][size];
    for (int figure = 0; figure < figures; figure++) {
      for (int member = 0; member < size; member++) {
        own[figure][member] = downstream[figure][zone[member]];
        if (parent[member] >= 0) {
          DamageTree.takeOut(own[figure], parent[member], own[figure][member]);
        }
      }
    }
  }
}
