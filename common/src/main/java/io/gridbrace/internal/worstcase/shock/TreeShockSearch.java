package io.gridbrace.internal.worstcase.shock;

import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.network.Stage;
import io.gridbrace.internal.network.Topology;
import io.gridbrace.internal.network.Zones;
import io.gridbrace.internal.operation.Grid;
import io.gridbrace.internal.operation.switching.Operator;
import io.gridbrace.internal.study.UncertaintySet;
import io.gridbrace.internal.work.EffortLimits;
import io.gridbrace.internal.work.EffortLimits.Limit;
import io.gridbrace.internal.worstcase.sets.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The exact first-hour worst case, however many damage sets there are. After the shock the feeder
 * is a forest, so each subtree keeps only its worst damage for each number of bits. The work grows
 * with the number of shapes that an island can take, which suits small feeders.
 */
public final class TreeShockSearch {

  private final Zones zones;
  private final Operator operator;
  private final UncertaintySet uncertainty;
  private final Map<Integer, List<Part>> whenFaulted = new HashMap<>();

  /** A damage held as a tree of unions, so that joining two is cheap. */
  private record Part(
      double bits, double cost, int size, int line, @Nullable Part left, @Nullable Part right) {
    static final Part NOTHING = new Part(0, 0, 0, -1, null, null);

    Part and(Part other) {
      return new Part(bits + other.bits, cost + other.cost, size + other.size, -1, this, other);
    }

    IntStream lines() {
      return left != null && right != null
          ? IntStream.concat(left.lines(), right.lines())
          : line < 0 ? IntStream.empty() : IntStream.of(line);
    }

    Scenario shock() {
      return new Scenario(Damage.of(lines().toArray()), cost, bits);
    }
  }

  private TreeShockSearch(Operator operator, UncertaintySet uncertainty) {
    this.zones = operator.topology().zones(Stage.SHOCK);
    this.operator = operator;
    this.uncertainty = uncertainty;
  }

  /** Whether the feeder's islands take few enough shapes. */
  public static boolean suits(Topology topology, EffortLimits limits) {
    Zones zones = topology.zones(Stage.SHOCK);
    double[] shapes = new double[zones.count()];
    double all = 0;
    for (int top = shapes.length - 1; top >= 0; top--) {
      shapes[top] = 1;
      for (int child : zones.children(top)) {
        shapes[top] *=
            shapes[child] + (zones.lines(child).length > 0 && !isTie(zones, child) ? 1 : 0);
      }
      all += zones.buses(top).length > 0 ? shapes[top] : 0;
    }
    return all * topology.buses <= limits.of(Limit.TREE_SHAPES);
  }

  /** A zone of one open tie, whose loss changes no island. */
  private static boolean isTie(Zones zones, int zone) {
    return zones.buses(zone).length == 0 && zones.children(zone).length == 0;
  }

  /** The worst shock for each number of bits up to the budget. The last is the worst of all. */
  public static List<Scenario> frontier(Operator operator, UncertaintySet uncertainty) {
    EffortLimits.ran("first-hour search over the tree");
    TreeShockSearch search = new TreeShockSearch(operator, uncertainty);
    Zones zones = search.zones;
    List<Part> all = List.of(Part.NOTHING);
    for (int zone = 0; zone < zones.count(); zone++) {
      if (zones.parent(zone) < 0 || isTie(zones, zone)) {
        all = search.combine(all, search.subtree(zone));
      }
    }
    return all.stream().map(Part::shock).toList();
  }

  /** A zone that no other feeds, faulted or in service, with all below it. */
  private List<Part> subtree(int top) {
    List<Part> found = new ArrayList<>(faulted(top));
    if (isTie(zones, top)) {
      found.add(Part.NOTHING);
    } else {
      int above = zones.parent(top);
      shape(
          top,
          top + 1,
          above < 0 ? Damage.NONE : Damage.of(zones.lines(above)[0]),
          List.of(Part.NOTHING),
          found);
    }
    return prune(found);
  }

  /** Decides, from {@code next} on, where the island that holds {@code top} ends. */
  private void shape(int top, int next, Damage edge, List<Part> outside, List<Part> found) {
    for (int zone = next; zone < zones.end(top); zone++) {
      List<Part> more = isTie(zones, zone) ? List.of() : combine(outside, faulted(zone));
      if (!more.isEmpty()) {
        shape(top, zones.end(zone), edge.with(zones.lines(zone)[0]), more, found);
      }
    }
    Part island = new Part(0, operator.treeCost(edge, zones.buses(top)[0]), 0, -1, null, null);
    outside.forEach(part -> found.add(part.and(island)));
  }

  /** The zone with one or more of its lines broken, and all below it. */
  private List<Part> faulted(int zone) {
    List<Part> known = whenFaulted.get(zone);
    if (known == null) {
      known = dead(zone, false);
      whenFaulted.put(zone, known);
    }
    return known;
  }

  /** A zone that {@code diesAnyway}, with the one above its fuse, needs no broken line. */
  private List<Part> dead(int zone, boolean diesAnyway) {
    double cost = Arrays.stream(zones.buses(zone)).mapToDouble(operator.grid()::shedCost).sum();
    Part broken = new Part(0, cost, 0, -1, null, null);
    List<Part> parts = new ArrayList<>(diesAnyway ? List.of(broken) : List.of());
    double[] bits = uncertainty.bits();
    for (int line :
        Arrays.stream(zones.lines(zone))
            .boxed()
            .sorted(Comparator.comparingDouble(each -> bits[each]))
            .toList()) {
      broken = broken.and(new Part(bits[line], 0, 1, line, null, null));
      if (broken.bits() <= uncertainty.limit()) {
        parts.add(broken);
      }
    }
    for (int child : zones.children(zone)) {
      if (!parts.isEmpty() && !isTie(zones, child)) {
        parts = combine(parts, zones.diesWithParent(child) ? dead(child, true) : subtree(child));
      }
    }
    return parts;
  }

  private List<Part> combine(List<Part> first, List<Part> second) {
    List<Part> both = new ArrayList<>();
    for (Part a : first) {
      for (int at = 0;
          at < second.size() && a.bits() + second.get(at).bits() <= uncertainty.limit();
          at++) {
        both.add(a.and(second.get(at)));
      }
    }
    return prune(both);
  }

  /** Keeps, by ascending bits, each part that is worse than all before it. */
  private static List<Part> prune(List<Part> parts) {
    parts.sort(Comparator.comparingDouble(Part::bits));
    List<Part> kept = new ArrayList<>();
    for (Part part : parts) {
      if (kept.isEmpty() || isWorse(part, kept.get(kept.size() - 1))) {
        kept.add(part);
      }
    }
    return kept;
  }

  private static boolean isWorse(Part later, Part earlier) {
    if (Math.abs(later.cost() - earlier.cost()) > Grid.CLOSE_ENOUGH) {
      return later.cost() > earlier.cost();
    }
    if (later.size() != earlier.size()) {
      return later.size() > earlier.size();
    }
    return Scenario.bitsLevel(later.bits()) == Scenario.bitsLevel(earlier.bits())
        && later.shock().compareTo(earlier.shock()) > 0;
  }
}
