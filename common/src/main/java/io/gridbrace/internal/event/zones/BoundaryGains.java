package io.gridbrace.internal.event.zones;

import io.gridbrace.internal.network.Forest;
import io.gridbrace.internal.network.Isolation;
import io.gridbrace.internal.network.Topology;
import io.gridbrace.internal.network.Zones;
import java.util.stream.IntStream;

/**
 * Estimates what a new boundary would save at every line, in one pass over a storm's faults. It
 * counts the load above the boundary that is spared by the faults below, and nothing that a tie or
 * a generator could then feed. Not for sharing between threads.
 */
public final class BoundaryGains {
  private final Topology topology;
  private final int[] parent;

  /** For each bus, the hourly worth of all that it feeds. */
  private final double[] downstream;

  // Scratch, by bus: the work at or below its line in its own zone, and a fault among that.
  private final int[] work;
  private final int[] fault;

  /** The buses with any such work, path by path up from each fault, and where each path starts. */
  private final int[] climbed;

  private final int[] paths;

  /** Takes a line's gain. */
  public interface Sink {
    void add(int line, double dollars);
  }

  BoundaryGains(ZoneTables tables) {
    topology = tables.topology;
    Forest normal = topology.normal();
    parent = IntStream.range(0, topology.buses).map(normal::parent).toArray();
    downstream = normal.downstreamSums(tables.recovery.baseline.dollars());
    work = new int[topology.buses];
    fault = new int[topology.buses];
    climbed = new int[topology.buses];
    paths = new int[topology.lines + 1];
  }

  /**
   * Adds the gains in one storm.
   *
   * @param lines every broken line, where the quote has one for each zone
   * @param positions of each one's zone in the quote's damage
   */
  public void add(Quote quote, int[] lines, int[] crewHours, int[] positions, Sink sink) {
    if (topology.isolation == Isolation.LINE) {
      return;
    }
    for (int stretch = 0; stretch < quote.ownShedding.length; stretch++) {
      DamageTree tree = quote.storm.stretch(stretch).tree;
      Zones zones = tree.backbone.zones;
      int[] nodes = tree.nodeOfDamage;
      double[] ownShedding = quote.ownShedding[stretch];
      boolean recovery = stretch == quote.ownShedding.length - 1;
      int count = 0;
      for (int at = 0; at < lines.length; at++) {
        int node = nodes[positions[at]];

        int bus =
            topology.normallyClosed[lines[at]]
                ? topology.beyond(lines[at])
                : topology.to[lines[at]];
        if ((recovery || ownShedding[node] > 0) && zones.ofBus(bus) == zones.ofLine(lines[at])) {
          paths[count + 1] = climb(bus, positions[at], zones, paths[count]);
          work[bus] += crewHours[at];
          count++;
        }
      }
      // A later path ends on an earlier one, so this order takes each bus before its parent.
      for (int path = count - 1; path >= 0; path--) {
        for (int at = paths[path]; at < paths[path + 1]; at++) {
          int bus = climbed[at];
          int zone = zones.ofBus(bus);
          if (parent[bus] >= 0 && zones.ofBus(parent[bus]) == zone) {
            work[parent[bus]] += work[bus];
            int node = nodes[fault[bus] - 1];
            double all = tree.backbone.downstream[ZoneTables.DOLLARS][zone];
            double gain =
                recovery ? quote.postponing(fault[bus] - 1, work[bus], downstream[bus]) : 0;
            if (work[bus] == tree.work[node] && all > downstream[bus]) {
              gain += ownShedding[node] * (1 - downstream[bus] / all);
            }
            sink.add(topology.normal().parentLine[bus], gain);
          }
          work[bus] = 0;
          fault[bus] = 0;
        }
      }
    }
  }

  /** Lists the buses up to the zone's head, or to one already listed, and gives the list's size. */
  private int climb(int from, int position, Zones zones, int listed) {
    int size = listed;
    for (int bus = from;
        bus >= 0 && fault[bus] == 0 && zones.ofBus(bus) == zones.ofBus(from);
        bus = parent[bus]) {
      fault[bus] = position + 1;
      climbed[size++] = bus;
    }
    return size;
  }
}
