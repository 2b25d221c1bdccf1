package io.gridbrace.internal.search.lifecycle;

import io.gridbrace.internal.simulation.futures.Move;
import io.gridbrace.internal.study.Plan;
import java.util.ArrayList;
import java.util.List;

/** Lists all the plans of a study that has few. */
final class EveryPlan {
  private EveryPlan() {}

  /**
   * As moves from what the study fixes in, whatever they cost; none if there are more than {@code
   * most}.
   */
  static List<ScoredMove> of(CandidateItems candidates, int most) {
    WorkingSolution solution = new WorkingSolution(candidates, candidates.fixed());
    List<Move> moves = new ArrayList<>(List.of(Move.adding(List.of())));
    for (int line = 0; line < candidates.lines(); line++) {
      for (Plan.Item item : candidates.on(line)) {
        Move one = Move.adding(List.of(item));
        moves.addAll(
            moves.stream()
                .map(move -> Move.joined(List.of(move, one)))
                .filter(solution::admits)
                .toList());
        if (moves.size() > most) {
          return List.of();
        }
      }
    }
    return moves.size() > most
        ? List.of()
        : moves.stream().map(move -> solution.scored(move, 0)).toList();
  }
}
