package io.gridbrace.internal.search.portfolio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses one level of each feeder's curve, for the most net benefit within a budget. It buys by
 * rate until the money runs out, which prices the last dollar. That price bounds what any other
 * choice could gain, and the few that might are tried by dynamic programming.
 */
final class Knapsack {
  /** Beyond this the least promising are dropped, which can lose less than one step's gain. */
  private static final int MAX_STATES = 2_000;

  private final List<FeederCurve> curves;
  private final List<Breakpoint> meritOrder;

  /**
   * A choice of levels.
   *
   * @param lastRate the net gain for each cent of the best step that the budget leaves out, or 0
   * @param nextFeeder whose step that is, or -1
   */
  record Choice(List<FeederCurve.Level> levels, double lastRate, int nextFeeder) {
    long cents() {
      return levels.stream().mapToLong(FeederCurve.Level::cents).sum();
    }
  }

  /**
   * Some feeders moved from the levels that buying by rate gave them.
   *
   * @param regret how far the moves fall short of earning the last dollar's rate
   */
  private record State(
      long cents, double net, double regret, int feeder, int level, @Nullable State before) {
    State then(State move) {
      return new State(
          cents + move.cents, net + move.net, regret + move.regret, move.feeder, move.level, this);
    }
  }

  Knapsack(List<FeederCurve> curves) {
    this.curves = curves;
    meritOrder = Breakpoint.meritOrder(curves.stream().map(FeederCurve::rates).toList());
  }

  /** The budget must pay for every lowest level. */
  Choice within(long budget) {
    int[] chosen = new int[curves.size()];
    long left = budget - curves.stream().mapToLong(curve -> curve.lowest().cents()).sum();
    for (int at = 0; at < meritOrder.size(); at++) {
      Breakpoint breakpoint = meritOrder.get(at);
      Breakpoint next = at + 1 < meritOrder.size() ? meritOrder.get(at + 1) : null;
      if (next != null
          && next.feeder() == breakpoint.feeder()
          && next.rate() == breakpoint.rate()) {
        // Pooled steps earn their rate only together.
        continue;
      }
      long price =
          level(breakpoint.feeder(), breakpoint.item() + 1).cents()
              - level(breakpoint.feeder(), chosen[breakpoint.feeder()]).cents();
      if (price > left) {
        for (State move = bestMoves(chosen, breakpoint.rate(), left);
            move.before != null;
            move = move.before) {
          chosen[move.feeder] = move.level;
        }
        return new Choice(levels(chosen), breakpoint.rate(), breakpoint.feeder());
      }
      left -= price;
      chosen[breakpoint.feeder()] = breakpoint.item() + 1;
    }
    return new Choice(levels(chosen), 0, -1);
  }

  /** No moves can gain more than {@code rate} × {@code left}, less their regret. */
  private State bestMoves(int[] chosen, double rate, long left) {
    State best = new State(0, 0, 0, -1, -1, null);
    List<State> states = List.of(best);
    List<List<State>> movesByFeeder =
        IntStream.range(0, curves.size())
            .mapToObj(feeder -> moves(feeder, chosen[feeder], rate, rate * left))
            .filter(moves -> !moves.isEmpty())
            .sorted(Comparator.comparingDouble(moves -> moves.get(0).regret))
            .toList();
    for (List<State> moves : movesByFeeder) {
      List<State> grown = new ArrayList<>(states);
      for (State move : moves) {
        // The states are by regret.
        for (int at = 0;
            at < states.size() && states.get(at).regret + move.regret < rate * left - best.net;
            at++) {
          State moved = states.get(at).then(move);
          grown.add(moved);
          best = moved.cents <= left && moved.net > best.net ? moved : best;
        }
      }
      states = grown.size() == states.size() ? states : undominated(grown);
    }
    return best;
  }

  /** One feeder's moves that have less regret than this, least first. */
  private List<State> moves(int feeder, int from, double rate, double mostRegret) {
    return IntStream.range(0, curves.get(feeder).levels().size())
        .filter(to -> to != from)
        .mapToObj(
            to -> {
              long cents = level(feeder, to).cents() - level(feeder, from).cents();
              double net = level(feeder, to).net() - level(feeder, from).net();
              return new State(cents, net, rate * cents - net, feeder, to, null);
            })
        .filter(move -> move.regret < mostRegret)
        .sorted(Comparator.comparingDouble(State::regret))
        .toList();
  }

  private static List<State> undominated(List<State> states) {
    states.sort(Comparator.comparingLong(State::cents).thenComparingDouble(state -> -state.net));
    List<State> kept = new ArrayList<>();
    for (State state : states) {
      if (kept.isEmpty() || state.net > kept.get(kept.size() - 1).net) {
        kept.add(state);
      }
    }
    return kept.stream()
        .sorted(Comparator.comparingDouble(State::regret))
        .limit(MAX_STATES)
        .toList();
  }

  private FeederCurve.Level level(int feeder, int at) {
    return curves.get(feeder).levels().get(at);
  }

  private List<FeederCurve.Level> levels(int[] chosen) {
    return IntStream.range(0, chosen.length)
        .mapToObj(feeder -> level(feeder, chosen[feeder]))
        .toList();
  }
}
