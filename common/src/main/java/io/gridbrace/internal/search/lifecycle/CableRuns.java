package io.gridbrace.internal.search.lifecycle;

import io.gridbrace.internal.network.Forest;
import io.gridbrace.internal.network.Topology;
import io.gridbrace.internal.simulation.futures.Margins;
import io.gridbrace.internal.simulation.futures.Move;
import io.gridbrace.internal.study.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Runs of line to bury, or to leave overhead after all. One line seldom pays for the risers at its
 * ends, so the best set is found by dynamic programming over the feeder's tree, taking the lines'
 * margins to add up.
 */
final class CableRuns {
  private static final double BARRED = Double.NEGATIVE_INFINITY;

  private final WorkingSolution solution;
  private final Topology topology;
  private final Forest normal;
  private final double riser;

  /** By the bus beyond each line: the move that would change it, if any may. */
  private final @Nullable ScoredMove[] change;

  // By the same bus: the most gain at and below its line, if that ends overhead or underground.
  private final double[] ifOverhead;
  private final double[] ifBuried;

  /** What a bus makes of the lines below it. */
  private enum Junction {
    ALL_OVERHEAD,
    ALL_UNDERGROUND,
    RISER
  }

  private CableRuns(
      WorkingSolution solution,
      Margins margins,
      Topology topology,
      double hurdle,
      double riserCost) {
    this.solution = solution;
    this.topology = topology;
    normal = topology.normal();
    riser = hurdle * riserCost;
    change = new ScoredMove[topology.buses];
    ifOverhead = new double[topology.buses];
    ifBuried = new double[topology.buses];
    for (int at = topology.buses - 1; at >= 0; at--) {
      int bus = normal.order[at];
      int line = normal.parentLine[bus];
      if (line >= 0) {
        ScoredMove move = change(line, margins);
        change[bus] = move;
        double changed = move == null ? BARRED : move.saving() - hurdle * move.move().dollars();
        ifOverhead[bus] = (isUnderground(line) ? changed : 0) + gain(bus, best(bus, false), false);
        ifBuried[bus] = (isUnderground(line) ? 0 : changed) + gain(bus, best(bus, true), true);
      }
    }
  }

  /** Each run that changes, as one move; none where risers are free. */
  static List<ScoredMove> of(
      WorkingSolution solution, Margins margins, Topology topology, double hurdle) {
    double riserCost =
        solution.candidates().measures().stream()
            .filter(measure -> measure.kind() == Measure.Kind.UNDERGROUND)
            .mapToDouble(Measure::riserCost)
            .min()
            .orElse(0);
    return riserCost == 0
        ? List.of()
        : new CableRuns(solution, margins, topology, hurdle, riserCost).runs();
  }

  private boolean isUnderground(int line) {
    return topology.network.lines().get(line).underground()
        || solution.on(line).stream().anyMatch(SingleMoves::buries);
  }

  private @Nullable ScoredMove change(int line, Margins margins) {
    CandidateItems candidates = solution.candidates();
    Optional<Move> move =
        isUnderground(line)
            ? solution.on(line).stream()
                .filter(item -> SingleMoves.buries(item) && !candidates.isFixed(item))
                .findFirst()
                .map(item -> Move.removing(List.of(item)))
            : candidates.on(line).stream()
                .filter(SingleMoves::buries)
                .findFirst()
                .flatMap(item -> solution.adding(List.of(item)));
    return move.map(found -> solution.scored(found, margins.ofBurying(line))).orElse(null);
  }

  private Junction best(int bus, boolean fedUnderground) {
    Junction best = Junction.RISER;
    for (Junction junction : Junction.values()) {
      best =
          gain(bus, junction, fedUnderground) > gain(bus, best, fedUnderground) ? junction : best;
    }
    return best;
  }

  private double gain(int bus, Junction junction, boolean fedUnderground) {
    double gain = junction == Junction.RISER ? -riser : 0;
    for (int line : topology.linesAt(bus)) {
      int child = topology.other(line, bus);
      if (normal.parentLine[child] == line) {
        gain += endsUnderground(child, junction) ? ifBuried[child] : ifOverhead[child];
      } else {
        boolean underground = normal.parentLine[bus] == line ? fedUnderground : isUnderground(line);
        // Cable that is there already has its riser.
        boolean newCable = underground && !topology.network.lines().get(line).underground();
        if ((junction == Junction.ALL_OVERHEAD && newCable)
            || (junction == Junction.ALL_UNDERGROUND && !underground)) {
          return BARRED;
        }
      }
    }
    return gain;
  }

  private boolean endsUnderground(int child, Junction junction) {
    return switch (junction) {
      case ALL_OVERHEAD -> topology.network.lines().get(normal.parentLine[child]).underground();
      case ALL_UNDERGROUND -> true;
      case RISER -> ifBuried[child] > ifOverhead[child];
    };
  }

  private List<ScoredMove> runs() {
    Junction[] junction = new Junction[topology.buses];
    int[] run = new int[topology.buses];
    Map<Integer, List<ScoredMove>> runs = new TreeMap<>();
    for (int bus : normal.order) {
      int parent = normal.parent(bus);
      boolean underground = parent >= 0 && endsUnderground(bus, junction[parent]);
      junction[bus] = best(bus, underground);
      run[bus] = bus;
      ScoredMove move = change[bus];
      if (move != null && underground != isUnderground(normal.parentLine[bus])) {
        run[bus] = run[parent];
        runs.computeIfAbsent(run[bus], key -> new ArrayList<>()).add(move);
      }
    }
    return runs.values().stream()
        .filter(moves -> moves.size() > 1)
        .map(ScoredMove::joined)
        .map(joined -> solution.scored(joined.move(), joined.saving()))
        .toList();
  }
}
