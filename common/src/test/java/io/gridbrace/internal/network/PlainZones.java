package io.gridbrace.internal.network;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An outage read the plain way, by spreading from each broken line. It uses nothing of {@link
 * Topology}.
 */
public final class PlainZones {
  private final Network network;
  private final Isolation isolation;
  private final Outage outage;
  private final int[] depth;
  private final Set<Integer> deadLines = new HashSet<>();
  private final Set<Integer> deadBuses = new HashSet<>();

  public PlainZones(Network network, Isolation isolation, Outage outage) {
    this.network = network;
    this.isolation = isolation;
    this.outage = outage;
    depth = new int[network.buses().size()];
    Arrays.setAll(depth, bus -> network.substationBuses()[bus] ? 0 : depth.length);
    for (int round = 0; round < depth.length; round++) {
      for (Line line : network.lines()) {
        if (line.normallyClosed()) {
          depth[line.to()] = Math.min(depth[line.to()], depth[line.from()] + 1);
          depth[line.from()] = Math.min(depth[line.from()], depth[line.to()] + 1);
        }
      }
    }
    Arrays.stream(outage.broken().lines()).forEach(this::kill);
  }

  private void kill(int index) {
    Line line = network.lines().get(index);
    if (deadLines.add(index)) {
      for (int bus : new int[] {line.from(), line.to()}) {
        if (!isCutAt(line, bus) && deadBuses.add(bus)) {
          IntStream.range(0, network.lines().size())
              .filter(
                  other ->
                      network.lines().get(other).from() == bus
                          || network.lines().get(other).to() == bus)
              .filter(other -> !isCutAt(network.lines().get(other), bus))
              .forEach(this::kill);
        }
      }
    }
  }

  private boolean isCutAt(Line line, int bus) {
    boolean upstream =
        line.normallyClosed() ? depth[bus] < depth[line.other(bus)] : bus == line.from();
    boolean fuse = line.protection() == Line.Protection.FUSE;
    // A fuse blows for a dead line beyond it. For a fault above it, crews must come and pull it.
    boolean opens =
        fuse
            && (outage.stage() == Stage.RECOVERY
                || deadLines.contains(network.lines().indexOf(line)));
    boolean device =
        opens
            || line.protection() == Line.Protection.RECLOSER
            || !line.normallyClosed()
            || moves(line);
    return isolation == Isolation.LINE || depth[bus] == 0 || (upstream && device);
  }

  private boolean moves(Line line) {
    boolean recloser = line.protection() == Line.Protection.RECLOSER;
    return switch (outage.stage()) {
      case SHOCK -> false;
      case SELF_HEALING -> recloser || (line.hasSwitch() && line.remote());
      case RECOVERY -> recloser || line.hasSwitch();
    };
  }

  public boolean isDead(int bus) {
    return deadBuses.contains(bus);
  }

  public Topology.LineState state(int index) {
    Line line = network.lines().get(index);
    if (deadLines.contains(index) || isDead(line.from()) || isDead(line.to())) {
      return Topology.LineState.OPEN;
    } else if (moves(line)
        || (isolation == Isolation.LINE
            && line.normallyClosed()
            && outage.repaired().contains(index))) {
      return Topology.LineState.FREE;
    }
    return line.normallyClosed() ? Topology.LineState.CLOSED : Topology.LineState.OPEN;
  }

  public List<Source> runningSources() {
    return network.sources().stream().filter(source -> !isDead(source.bus())).toList();
  }
}
