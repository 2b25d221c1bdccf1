package io.gridbrace.internal.search.lifecycle;

import io.gridbrace.internal.network.Zones;
import io.gridbrace.internal.simulation.futures.Margins;
import io.gridbrace.internal.simulation.futures.Move;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Changes to poles, trimming and burying, valued by a plan's margins. */
final class SingleMoves {
  /** Items that return this share of their cost alone may pay together. */
  private static final double NEARLY = 0.5;

  private SingleMoves() {}

  /** Every removal, and each addition that nearly pays or that buries a line. */
  static List<ScoredMove> of(WorkingSolution solution, Margins margins) {
    CandidateItems candidates = solution.candidates();
    List<ScoredMove> moves = new ArrayList<>();
    for (int line = 0; line < candidates.lines(); line++) {
      List<Plan.Item> held = solution.on(line);
      boolean buried = false;
      for (Plan.Item item : held) {
        buried |= buries(item);
        if (!item.measure().isDevice() && !candidates.isFixed(item)) {
          moves.add(solution.scored(Move.removing(List.of(item)), margins.of(item, false)));
        }
      }
      for (Plan.Item item : buried ? List.<Plan.Item>of() : candidates.on(line)) {
        double saving = item.measure().isDevice() ? 0 : margins.of(item, true);
        boolean hopeless = held.isEmpty() && saving < NEARLY * item.dollars() && !buries(item);
        if (saving != 0 && !hopeless && !held.contains(item)) {
          solution
              .adding(List.of(item))
              .ifPresent(move -> moves.add(solution.scored(move, saving)));
        }
      }
    }
    return moves;
  }

  /**
   * For each zone: burying all of it, and buying all that nearly pays in it. Margins undervalue
   * these, since a zone is spared only when its last fault is.
   */
  static List<ScoredMove> byZone(WorkingSolution solution, List<ScoredMove> singles, Zones zones) {
    Map<Integer, Map<Integer, ScoredMove>> groups = new TreeMap<>();
    for (ScoredMove single : singles) {
      for (Plan.Item item : single.move().added()) {
        if (buries(item) || (single.dollars() > 0 && single.ratio() > NEARLY)) {
          int zone = zones.ofLine(item.line(solution.candidates().study()));
          groups
              .computeIfAbsent(buries(item) ? ~zone : zone, key -> new TreeMap<>())
              .merge(
                  item.isPole() ? item.target() : ~item.target(),
                  single,
                  (a, b) -> b.net() > a.net() ? b : a);
        }
      }
    }
    List<ScoredMove> bundles = new ArrayList<>();
    for (Map<Integer, ScoredMove> group : groups.values()) {
      // Where each pays alone, the steps take them anyway.
      if (group.size() > 1 && group.values().stream().anyMatch(single -> single.net() < 0)) {
        double saving = group.values().stream().mapToDouble(ScoredMove::saving).sum();
        solution
            .adding(group.values().stream().map(single -> single.move().added().get(0)).toList())
            .ifPresent(move -> bundles.add(solution.scored(move, saving)));
      }
    }
    return bundles;
  }

  static boolean buries(Plan.Item item) {
    return item.measure().kind() == Measure.Kind.UNDERGROUND;
  }
}
