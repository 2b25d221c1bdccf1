package io.gridbrace.internal.search.lifecycle;

import io.gridbrace.internal.network.Zones;
import io.gridbrace.internal.simulation.futures.Move;
import io.gridbrace.internal.study.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Puts candidate moves together into steps of rising length. They are taken by their gain for the
 * budget that they use, and where the budget is full each pushes out whatever earns less. Gains do
 * not add up, so only a trial can say which step is best.
 */
final class Steps {
  private static final int PREFIXES = 3;
  private static final int EXCHANGES = 2;

  /** One move looks this far among the poorest items for the room that it needs. */
  private static final int MAX_PUSHED = 200;

  private final WorkingSolution solution;
  private final CandidateItems candidates;
  private final Zones zones;
  private final Budget budget;
  private final double hurdle;

  /** The moves that clear the hurdle, best first, and those that could make room, poorest first. */
  private final List<ScoredMove> wanted = new ArrayList<>();

  private final List<ScoredMove> spare = new ArrayList<>();

  /** All that is wanted and fits. */
  private final Step all;

  /** A dollar must save {@code hurdle} dollars. */
  Steps(Neighbourhood.CandidateMoves found, Budget budget, double hurdle) {
    this.budget = budget;
    this.hurdle = hurdle;
    solution = found.solution();
    candidates = solution.candidates();
    zones = found.zones();
    for (ScoredMove move : found.moves()) {
      if (gain(move) > Plan.CENT) {
        wanted.add(move);
      } else if (share(move) < 0) {
        spare.add(move);
      }
    }
    wanted.sort(Comparator.comparingDouble(move -> -rate(move)));
    spare.sort(Comparator.comparingDouble(move -> gain(move) / share(move)));
    all = build(step -> wanted.forEach(step::take));
  }

  private double gain(ScoredMove move) {
    return move.net(hurdle);
  }

  private double share(ScoredMove move) {
    return budget.share(move.dollars(), move.poles());
  }

  private double rate(ScoredMove move) {
    return share(move) <= 0 ? Double.POSITIVE_INFINITY : gain(move) / share(move);
  }

  private Stream<ScoredMove> withoutRoom() {
    return wanted.stream().filter(move -> !solution.hasRoomFor(move, budget));
  }

  /** Whether something that pays does not fit in the budget as it stands. */
  boolean isHeldBack() {
    return withoutRoom().findAny().isPresent();
  }

  /**
   * About what the budget's last dollar saves: its shadow price, or the hurdle if there is room.
   */
  double lastReturn() {
    return all.bestRefused == 0
        ? hurdle
        : Math.max(hurdle, Math.min(all.bestRefused, all.poorestTaken));
  }

  /** All that is wanted and fits, one move after another. */
  List<ScoredMove> inTurn() {
    return all.taken;
  }

  /** All that is wanted and fits, the first quarter of that, and so on. */
  List<ScoredMove> prefixes() {
    List<ScoredMove> steps = new ArrayList<>();
    for (int length = all.taken.size(); length > 0 && steps.size() < PREFIXES; length /= 4) {
      steps.add(all.first(length));
    }
    return steps;
  }

  /**
   * A costly item is never pushed out by one cheap one, so each of the poorest is also traded for
   * all that its money buys.
   */
  List<ScoredMove> exchanges() {
    double bestRate = withoutRoom().mapToDouble(this::rate).findFirst().orElse(0);
    return spare.stream()
        .filter(out -> gain(out) / share(out) < bestRate && all.isFree(out))
        .sorted(Comparator.comparingDouble(out -> bestRate * share(out) - gain(out)))
        .limit(EXCHANGES)
        .map(
            out ->
                build(
                    step -> {
                      step.add(List.of(out));
                      wanted.stream()
                          .filter(move -> solution.hasRoomFor(move, budget))
                          .forEach(step::take);
                    }))
        .map(step -> step.first(step.taken.size()))
        .filter(step -> gain(step) > Plan.CENT)
        .toList();
  }

  /**
   * The best device for the money that would gain over {@code leastGain}, but has no room. It
   * pushes out the poorest items whatever they seem to earn, since they may earn less beside it.
   */
  Optional<Move> crowdedOut(double leastGain) {
    return withoutRoom()
        .filter(
            move ->
                gain(move) > leastGain
                    && move.move().items().allMatch(item -> item.measure().isDevice()))
        .flatMap(move -> alone(move.withSaving(Double.POSITIVE_INFINITY)))
        .map(ScoredMove::move)
        .findFirst();
  }

  /** This many of the best moves, each by itself with what it pushes out. */
  List<ScoredMove> singly(int most) {
    return Stream.concat(
            wanted.stream().limit(most),
            wanted.stream().sorted(Comparator.comparingDouble(move -> -gain(move))).limit(most / 2))
        .distinct()
        .flatMap(this::alone)
        .toList();
  }

  private Stream<ScoredMove> alone(ScoredMove move) {
    Step step = build(empty -> empty.take(move));
    return step.taken.isEmpty() ? Stream.empty() : Stream.of(step.first(1));
  }

  /** A step is built on the solution, which is then put back as it was. */
  private Step build(Consumer<Step> filling) {
    Step step = new Step();
    filling.accept(step);
    solution.apply(Move.joined(step.taken.stream().map(ScoredMove::move).toList()).reversed());
    return step;
  }

  /** Moves that can be built, and keep to the budget, after each one. */
  private final class Step {
    private final List<ScoredMove> taken = new ArrayList<>();
    private final Map<Integer, List<Plan.Item>> touched = new HashMap<>();

    /** The lines whose devices change, by zone. */
    private final Map<Integer, List<Integer>> boundaries = new HashMap<>();

    private int firstSpare;
    private double bestRefused;
    private double poorestTaken = Double.POSITIVE_INFINITY;

    void take(ScoredMove move) {
      if (!isFree(move)) {
        return;
      }
      List<ScoredMove> together = new ArrayList<>(List.of(move));
      double gain = gain(move);
      double dollars = solution.spent() + move.dollars();
      int poles = solution.poles() + move.poles();
      while (firstSpare < spare.size() && !isFree(spare.get(firstSpare))) {
        firstSpare++;
      }
      for (int at = firstSpare;
          at < Math.min(spare.size(), firstSpare + MAX_PUSHED) && !budget.holds(dollars, poles);
          at++) {
        ScoredMove out = spare.get(at);
        boolean helps = budget.holds(dollars, 0) ? out.poles() < 0 : out.dollars() < 0;
        if (helps
            && gain + gain(out) > 0
            && isFree(out)
            && together.stream().noneMatch(other -> clash(other, out))) {
          together.add(out);
          gain += gain(out);
          dollars += out.dollars();
          poles += out.poles();
        }
      }
      if (!budget.holds(dollars, 0)) {
        bestRefused = Math.max(bestRefused, move.ratio());
      } else if (gain > Plan.CENT
          && budget.holds(dollars, poles)
          && add(together)
          && move.dollars() > Plan.CENT) {
        poorestTaken = Math.min(poorestTaken, move.ratio());
      }
    }

    boolean add(List<ScoredMove> together) {
      ScoredMove joined = together.size() == 1 ? together.get(0) : ScoredMove.joined(together);
      double before = solution.spent();
      if (!solution.tryToApply(joined.move(), budget)) {
        return false;
      }
      taken.add(
          new ScoredMove(
              joined.move(), joined.saving(), solution.spent() - before, joined.poles()));
      joined.move().items().forEach(this::touch);
      return true;
    }

    private void touch(Plan.Item item) {
      touched.computeIfAbsent(item.line(candidates.study()), line -> new ArrayList<>()).add(item);
      if (item.measure().isDevice()) {
        boundaries
            .computeIfAbsent(zones.ofLine(item.target()), zone -> new ArrayList<>())
            .add(item.target());
      }
    }

    private boolean isFree(ScoredMove move) {
      return isFree(move.move().added()) && isFree(move.move().removed());
    }

    private boolean isFree(List<Plan.Item> items) {
      for (Plan.Item item : items) {
        for (Plan.Item other : touched.getOrDefault(item.line(candidates.study()), List.of())) {
          if (!candidates.catalogue().fitTogether(item, other)) {
            return false;
          }
        }
        // Two devices on one path through a zone do much the same, so their gains do not add up.
        if (item.measure().isDevice()
            && boundaries.getOrDefault(zones.ofLine(item.target()), List.of()).stream()
                .anyMatch(other -> candidates.inSeries(item.target(), other))) {
          return false;
        }
      }
      return true;
    }

    private boolean clash(ScoredMove first, ScoredMove second) {
      return first
          .move()
          .items()
          .anyMatch(
              item ->
                  second
                      .move()
                      .items()
                      .anyMatch(other -> !candidates.catalogue().fitTogether(item, other)));
    }

    ScoredMove first(int length) {
      return ScoredMove.joined(taken.subList(0, length));
    }
  }
}
