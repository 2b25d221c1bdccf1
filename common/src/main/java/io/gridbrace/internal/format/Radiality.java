package io.gridbrace.internal.format;

import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.network.DisjointSets;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Checks that the closed lines form a forest with at most one substation bus in each tree. */
final class Radiality {
  private static final int MOST_NAMED = 40;

  private final Network network;
  private final List<List<Integer>> forest = new ArrayList<>();

  private Radiality(Network network) {
    this.network = network;
    network.buses().forEach(bus -> forest.add(new ArrayList<>()));
  }

  /** Lines whose ends are at fault are passed over. */
  static void check(Network network, Identifiers lineIds, Faults faults) {
    new Radiality(network).check(lineIds, faults);
  }

  private void check(Identifiers lineIds, Faults faults) {
    DisjointSets trees = new DisjointSets(forest.size());
    for (int index = 0; index < network.lines().size(); index++) {
      Line line = network.lines().get(index);
      if (!line.normallyClosed() || line.from() < 0 || line.to() < 0 || line.from() == line.to()) {
        continue;
      }
      if (trees.join(line.from(), line.to())) {
        forest.get(line.from()).add(index);
        forest.get(line.to()).add(index);
      } else {
        String place = lineIds.place(index);
        faults.add(
            () ->
                place
                    + ": line "
                    + Faults.quote(line.id())
                    + " closes a loop with "
                    + path(line.from(), line.to())
                    + ". The feeder must be radial: set switch to"
                    + " open on one of these lines.");
      }
    }
    Map<Integer, Integer> substationOfTree = new HashMap<>();
    boolean[] substations = network.substationBuses();
    for (int bus : IntStream.range(0, substations.length).filter(at -> substations[at]).toArray()) {
      Integer other = substationOfTree.putIfAbsent(trees.find(bus), bus);
      if (other != null) {
        faults.add(
            () ->
                lineIds.source()
                    + ": the substations at buses "
                    + busName(other)
                    + " and "
                    + busName(bus)
                    + " are joined by closed lines: "
                    + path(other, bus)
                    + ". Set switch to open on one of these lines.");
      }
    }
  }

  private String busName(int bus) {
    return Faults.quote(network.buses().get(bus).id());
  }

  /** The names of the lines between two buses of one tree. */
  private String path(int from, int to) {
    int[] towardsEnd = new int[forest.size()];
    towardsEnd[to] = -1;
    Deque<Integer> reached = new ArrayDeque<>(List.of(to));
    while (!reached.isEmpty()) {
      int bus = reached.remove();
      for (int line : forest.get(bus)) {
        if (line != towardsEnd[bus]) {
          int next = network.lines().get(line).other(bus);
          towardsEnd[next] = line;
          reached.add(next);
        }
      }
    }
    List<String> names = new ArrayList<>();
    for (int bus = from; bus != to; ) {
      Line line = network.lines().get(towardsEnd[bus]);
      names.add(line.id());
      bus = line.other(bus);
    }
    int unnamed = names.size() - MOST_NAMED;
    return unnamed <= 0
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MOST_NAMED)) + " and " + unnamed + " more";
  }
}
