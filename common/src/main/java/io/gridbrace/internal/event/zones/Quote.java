package io.gridbrace.internal.event.zones;

import io.gridbrace.internal.event.account.Loss;
import io.gridbrace.internal.event.crews.RepairJob;
import io.gridbrace.internal.study.Settings;

/**
 * One storm's price by the {@link Surrogate}, and estimates of how it would move with the damage,
 * were the other repairs kept in their order. Not for sharing between threads.
 */
public final class Quote {
  final ZoneStorm storm;

  /**
   * By stretch and faulted node: the shedding that its own faults add to its parent's. In recovery
   * it leaves out the wait for its own work, which {@link #perCrewHour} has.
   */
  final double[][] ownShedding;

  /** By stretch and node: the worth of the hours in which it, and all below it, are served. */
  private final double[][] served;

  private final Settings settings;
  private final double[] hoursOut;
  private final int[] cause;

  /** The steps of recovery on the lower convex hull of the load lost over time. */
  private final int[] hull;

  private int hullSize;
  private Loss loss = Loss.NONE;

  Quote(ZoneTables tables, ZoneStorm storm) {
    this.storm = storm;
    settings = tables.settings;
    int nodes = storm.recovery.ready.length;
    ownShedding = new double[storm.waiting.length + 1][nodes];
    served = new double[ownShedding.length][nodes];
    hoursOut = new double[nodes];
    cause = new int[nodes];
    hull = new int[storm.mostLines + 1];
  }

  void price(RepairJob job) {
    storm.price(job);
    loss = storm.loss(job);
    for (int at = 0; at < ownShedding.length; at++) {
      attribute(storm.stretch(at), ownShedding[at], served[at]);
    }
    hullSize = 0;
    for (int step = 0; step <= storm.recovery.steps; step++) {
      while (hullSize > 1
          && slope(hull[hullSize - 2], hull[hullSize - 1]) >= slope(hull[hullSize - 1], step)) {
        hullSize--;
      }
      hull[hullSize++] = step;
    }
  }

  private void attribute(Stretch stretch, double[] own, double[] inService) {
    DamageTree tree = stretch.tree;
    double[] dollars = tree.share[ZoneTables.DOLLARS];
    double perWork = stretch == storm.recovery ? 1.0 / settings.repair().crews() : 0;
    for (int node = 0; node < tree.size; node++) {
      hoursOut[node] = stretch.hoursOut(node);
      own[node] = 0;
      inService[node] = dollars[node] * (stretch.starts[stretch.steps] - hoursOut[node]);
      int fault =
          tree.work[node] > 0 ? node : tree.parent[node] < 0 ? -1 : cause[tree.parent[node]];
      cause[node] = fault;
      if (fault >= 0) {
        double wait =
            hoursOut[node]
                - (tree.parent[fault] < 0 ? 0 : hoursOut[tree.parent[fault]])
                - perWork * tree.work[fault];
        own[fault] += wait > 0 ? wait * dollars[node] : 0;
      }
    }
    for (int member = tree.backbone.size - 1; member >= 0; member--) {
      if (tree.parent[member] >= 0) {
        inService[tree.parent[member]] += inService[member];
      }
    }
  }

  private double lost(int step) {
    return storm.recovery.lost[ZoneTables.DOLLARS][step];
  }

  private double slope(int from, int to) {
    return (lost(to) - lost(from)) / (storm.recovery.starts[to] - storm.recovery.starts[from]);
  }

  public Loss loss() {
    return loss;
  }

  /**
   * What one more crew-hour on the line at this position costs: its wage, and the wait of all that
   * is still out.
   */
  public double perCrewHour(int position) {
    return settings.costs().crewHour()
        + lost(storm.recovery.backIn[position] - 1) / settings.repair().crews();
  }

  /** What the load behind a position would gain beyond that, if its line had not broken at all. */
  public double cleared(int position, int crewHours) {
    double cleared = 0;
    for (int at = 0; at < ownShedding.length; at++) {
      DamageTree tree = storm.stretch(at).tree;
      int node = tree.nodeOfDamage[position];
      cleared += tree.work[node] == crewHours ? ownShedding[at][node] : 0;
    }
    return cleared;
  }

  /** What a fault on this line would add, where its zone has none. No tie is taken to help. */
  public double added(int line, int crewHours) {
    double cost = crewHours * settings.costs().crewHour();
    for (int at = 0; at < served.length; at++) {
      Stretch stretch = storm.stretch(at);
      Backbone backbone = stretch.tree.backbone;
      int zone = backbone.zones.ofLine(line);
      int node = stretch.tree.nodeOf(zone);
      double dollars = backbone.downstream[ZoneTables.DOLLARS][zone];
      if (stretch == storm.recovery) {
        double hours = (double) crewHours / settings.repair().crews();
        cost +=
            dollars * hours + insertion(stretch.reached(node, stretch.fromSource), hours, dollars);
      } else if (backbone.zones.isBacked(zone)) {
        cost += served[at][node];
      } else {
        cost +=
            Math.min(dollars, stretch.tree.share[ZoneTables.DOLLARS][node])
                * (stretch.hours(0) - stretch.hoursOut(node));
      }
    }
    return cost;
  }

  /** What it saves to put off some of the work at this position, with the load that needs it. */
  double postponing(int position, int crewHours, double dollars) {
    int done = storm.recovery.backIn[position];
    double hours = (double) crewHours / settings.repair().crews();
    return Math.max(0, hours * (lost(done - 1) - dollars) - insertion(done, hours, dollars));
  }

  /**
   * Smith's rule for one more job, from this step on: the least sum of its own load's wait and the
   * delay of all that is then still out.
   */
  private double insertion(int first, double hours, double dollars) {
    int low = 0;
    for (int high = hullSize - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (at(hull[middle + 1], hours, dollars) < at(hull[middle], hours, dollars)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return at(Math.max(first, hull[low]), hours, dollars) - dollars * storm.recovery.starts[first];
  }

  private double at(int step, double hours, double dollars) {
    return hours * lost(step) + dollars * storm.recovery.starts[step];
  }
}
