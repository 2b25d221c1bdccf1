package io.gridbrace.internal.network;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A feeder's graph in flat arrays, with its protection zones in each stage. It is the one place
 * that turns damage into dead buses. Safe to share between threads; the arrays must not change.
 */
public final class Topology {
  /** What can be done with one line. */
  public enum LineState {
    CLOSED,
    OPEN,
    FREE
  }

  public final Network network;
  public final Isolation isolation;
  public final int buses;
  public final int lines;
  public final int[] from;
  public final int[] to;
  public final boolean[] normallyClosed;
  public final boolean[] substation;
  public final boolean[] source;

  final int[][] linesAt;
  final int[] substationsFirst;
  private final SwitchState intact;
  private final Forest normal;
  private final boolean[] backed;
  private final Map<Stage, Level> levels = new EnumMap<>(Stage.class);

  /**
   * A stage's rules. A stage that frees no further switch or fuse shares those of the one before.
   */
  private record Level(Stage first, Zones zones, int[] switches) {}

  public Topology(Network network, Isolation isolation) {
    this.network = network;
    this.isolation = isolation;
    buses = network.buses().size();
    lines = network.lines().size();
    from = network.lines().stream().mapToInt(Line::from).toArray();
    to = network.lines().stream().mapToInt(Line::to).toArray();
    normallyClosed = network.normallyClosed();
    substation = network.substationBuses();
    source = network.sourceBuses();
    linesAt = Groups.of(buses, from, to);
    substationsFirst =
        IntStream.concat(
                IntStream.range(0, buses).filter(bus -> substation[bus]),
                IntStream.range(0, buses).filter(bus -> !substation[bus]))
            .toArray();
    intact = new SwitchState(normallyClosed, new boolean[buses]);
    normal = new Forest(this, intact);
    backed = backed();
    layOutZones();
  }

  private Topology(Topology same, Network network) {
    this.network = network;
    isolation = same.isolation;
    buses = same.buses;
    lines = same.lines;
    from = same.from;
    to = same.to;
    normallyClosed = same.normallyClosed;
    substation = same.substation;
    source = same.source;
    linesAt = same.linesAt;
    substationsFirst = same.substationsFirst;
    intact = same.intact;
    normal = same.normal;
    backed = same.backed;
    layOutZones();
  }

  /** The same graph, in a network that differs from this one in its devices alone. */
  public Topology withDevicesOf(Network other) {
    return new Topology(this, other);
  }

  private void layOutZones() {
    int[] anySwitch =
        IntStream.range(0, lines)
            .filter(line -> network.lines().get(line).isSwitchable(Stage.RECOVERY))
            .toArray();
    Level level = null;
    for (Stage stage : Stage.values()) {
      int[] switches =
          Arrays.stream(anySwitch)
              .filter(line -> network.lines().get(line).isSwitchable(stage))
              .toArray();
      if (level == null
          || switches.length > level.switches().length
          || (stage == Stage.RECOVERY && level.zones().anyDiesWithParent())) {
        Zones zones =
            level != null && isolation == Isolation.LINE
                ? level.zones()
                : new Zones(this, normal, stage);
        level = new Level(stage, zones, switches);
      }
      levels.put(stage, level);
    }
  }

  /** The end of a line that is not this bus. */
  public int other(int line, int bus) {
    return from[line] + to[line] - bus;
  }

  public int[] linesAt(int bus) {
    return linesAt[bus];
  }

  /** The feeder in normal operation. */
  public Forest normal() {
    return normal;
  }

  /** Whether a source or an open tie at this bus, or below it, could feed it. */
  public boolean isBacked(int bus) {
    return backed[bus];
  }

  /** The end of a normally closed line that is further from the substation. */
  public int beyond(int line) {
    return normal.parentLine[to[line]] == line ? to[line] : from[line];
  }

  private boolean[] backed() {
    boolean[] fed = source.clone();
    for (int at = buses - 1; at >= 0; at--) {
      int bus = normal.order[at];
      for (int line : linesAt[bus]) {
        fed[bus] |= !normallyClosed[line];
      }
      if (normal.parent(bus) >= 0) {
        fed[normal.parent(bus)] |= fed[bus];
      }
    }
    return fed;
  }

  public Zones zones(Stage stage) {
    return level(stage).zones();
  }

  /** The lines that the operator may move in a stage. */
  public int[] switches(Stage stage) {
    return level(stage).switches();
  }

  /** Those of them that are normally open. */
  public int[] ties(Stage stage) {
    return Arrays.stream(switches(stage)).filter(line -> !normallyClosed[line]).toArray();
  }

  /** Whether two stages have the same zones and switches. */
  public boolean alike(Stage first, Stage second) {
    return level(first).first() == level(second).first();
  }

  /** One outage for all that leave the same choices, so that they can share a cached price. */
  public Outage canonical(Outage outage) {
    Level level = level(outage.stage());
    return isolation == Isolation.LINE
        ? new Outage(outage.broken(), outage.repaired(), level.first())
        : Outage.of(level.zones().representatives(outage.broken()), level.first());
  }

  /** The faulted zones cut off, and every other switch as it normally stands. */
  public SwitchState isolated(Outage outage) {
    Zones zones = zones(outage.stage());
    boolean[] closed = normallyClosed.clone();
    boolean[] dead = isolation == Isolation.LINE ? intact.dead() : new boolean[buses];
    for (int zone : zones.dead(outage.broken())) {
      for (int line : zones.boundary(zone)) {
        closed[line] = false;
      }
      for (int bus : zones.buses(zone)) {
        dead[bus] = true;
      }
    }
    return new SwitchState(closed, dead);
  }

  /** The lines that the operator may then close or open, ascending. None touches a faulted zone. */
  public int[] free(Outage outage) {
    Zones zones = zones(outage.stage());
    int[] faulted = zones.dead(outage.broken());
    IntStream movable = Arrays.stream(switches(outage.stage()));
    if (isolation == Isolation.LINE && outage.repaired().size() > 0) {
      IntStream repaired =
          Arrays.stream(outage.repaired().lines()).filter(line -> normallyClosed[line]);
      movable = IntStream.concat(movable, repaired).sorted().distinct();
    }
    return movable
        .filter(
            line ->
                Arrays.binarySearch(faulted, zones.ofLine(line)) < 0
                    && Arrays.binarySearch(faulted, zones.ofBus(from[line])) < 0
                    && Arrays.binarySearch(faulted, zones.ofBus(to[line])) < 0)
        .toArray();
  }

  private Level level(Stage stage) {
    return Objects.requireNonNull(levels.get(stage));
  }
}
