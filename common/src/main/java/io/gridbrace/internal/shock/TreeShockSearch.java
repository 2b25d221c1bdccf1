package io.gridbrace.internal.shock;

import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.network.NormalTree;
import io.gridbrace.internal.operation.Operator;
import io.gridbrace.internal.study.Exposure;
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
  private static final double MOST_SHAPES_TIMES_BUSES = 3e6;

  private final NormalTree tree;
  private final Operator operator;
  private final Exposure exposure;
  private final Map<Integer, List<Part>> belowCut = new HashMap<>();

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

    Shock shock() {
      return new Shock(Damage.of(lines().toArray()), cost, bits);
    }
  }

  private TreeShockSearch(NormalTree tree, Operator operator, Exposure exposure) {
    this.tree = tree;
    this.operator = operator;
    this.exposure = exposure;
  }

  /** Whether the feeder's islands take few enough shapes. */
  public static boolean suits(NormalTree tree) {
    double[] shapes = new double[tree.buses()];
    for (int top = shapes.length - 1; top >= 0; top--) {
      shapes[top] = 1;
      for (int child = top + 1; child < tree.end(top); child = tree.end(child)) {
        shapes[top] *= 1 + shapes[child];
      }
    }
    return Arrays.stream(shapes).sum() * shapes.length <= MOST_SHAPES_TIMES_BUSES;
  }

  /** The worst shock for each number of bits up to the budget. The last is the worst of all. */
  public static List<Shock> frontier(NormalTree tree, Operator operator, Exposure exposure) {
    TreeShockSearch search = new TreeShockSearch(tree, operator, exposure);
    List<Part> all = List.of(Part.NOTHING);
    for (int root = 0; root < tree.buses(); root = tree.end(root)) {
      all = search.combine(all, search.subtree(root));
    }
    for (int line = 0; line < exposure.bits().length; line++) {
      if (tree.position(line) < 0) {
        all = search.combine(all, List.of(Part.NOTHING, search.broken(line)));
      }
    }
    return all.stream().map(Part::shock).toList();
  }

  private Part broken(int line) {
    return new Part(exposure.bits()[line], 0, 1, line, null, null);
  }

  private List<Part> subtree(int top) {
    List<Part> found = new ArrayList<>();
    int above = tree.lineAbove(top);
    shape(top, top + 1, above < 0 ? Damage.NONE : Damage.of(above), List.of(Part.NOTHING), found);
    return prune(found);
  }

  /** Decides, from {@code next} on, where the island that holds {@code top} ends. */
  private void shape(int top, int next, Damage edge, List<Part> outside, List<Part> found) {
    for (int position = next; position < tree.end(top); position++) {
      int line = tree.lineAbove(position);
      if (outside.get(0).bits() + exposure.bits()[line] <= exposure.limit()) {
        List<Part> more = combine(outside, cutAt(position));
        if (!more.isEmpty()) {
          shape(top, tree.end(position), edge.with(line), more, found);
        }
      }
    }
    Part island = new Part(0, operator.treeCost(edge, tree.busAt(top)), 0, -1, null, null);
    outside.forEach(part -> found.add(part.and(island)));
  }

  private List<Part> cutAt(int position) {
    List<Part> known = belowCut.get(position);
    if (known == null) {
      known = combine(List.of(broken(tree.lineAbove(position))), subtree(position));
      belowCut.put(position, known);
    }
    return known;
  }

  private List<Part> combine(List<Part> first, List<Part> second) {
    List<Part> both = new ArrayList<>();
    for (Part a : first) {
      for (int at = 0;
          at < second.size() && a.bits() + second.get(at).bits() <= exposure.limit();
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
    if (Math.abs(later.cost() - earlier.cost()) > Operator.CLOSE_ENOUGH) {
      return later.cost() > earlier.cost();
    }
    if (later.size() != earlier.size()) {
      return later.size() > earlier.size();
    }
    return Shock.bitsLevel(later.bits()) == Shock.bitsLevel(earlier.bits())
        && later.shock().compareTo(earlier.shock()) > 0;
  }
}
