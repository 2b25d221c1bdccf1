package io.gridbrace.internal.search.lifecycle;

import io.gridbrace.internal.network.Stage;
import io.gridbrace.internal.network.Topology;
import io.gridbrace.internal.network.Zones;
import io.gridbrace.internal.simulation.futures.Move;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Puts proposals together into steps of rising length. They are taken by their gain for the budget
 * that they use, and where the budget is full each pushes out whatever earns less. Gains do not add
 * up, so only a trial can say which step is best.
 */
final class Steps {
  private static final int EXCHANGES = 3;

  /** One proposal looks this far among the poorest items for the room that it needs. */
  private static final int MAX_PUSHED = 200;

  private final Shelf shelf;
  private final Budget budget;
  private final double planned;
  private final int replaced;
  private final Zones zones;
  private final Zones byLine;
  private final List<Proposal> wanted;
  private final List<Proposal> spare;

  /** All that is wanted and fits. */
  private final Draft all;

  Steps(
      Shelf shelf,
      Budget budget,
      Plan plan,
      Topology topology,
      Zones byLine,
      List<Proposal> proposals) {
    this.shelf = shelf;
    this.budget = budget.withCapsLeftBy(plan);
    planned = plan.spent();
    replaced = plan.poles().size();
    this.byLine = byLine;
    zones = topology.zones(Stage.SHOCK);
    wanted =
        proposals.stream()
            .filter(proposal -> proposal.net() > Plan.CENT)
            .sorted(Comparator.comparingDouble(proposal -> -rate(proposal)))
            .toList();
    spare =
        proposals.stream()
            .filter(proposal -> proposal.net() <= Plan.CENT && share(proposal) < 0)
            .sorted(Comparator.comparingDouble(proposal -> proposal.net() / share(proposal)))
            .toList();
    all = new Draft();
    wanted.forEach(all::take);
  }

  private double share(Proposal proposal) {
    return budget.share(proposal.dollars(), proposal.poles());
  }

  private double rate(Proposal proposal) {
    return share(proposal) <= 0 ? Double.POSITIVE_INFINITY : proposal.net() / share(proposal);
  }

  /** Whether something that pays does not fit in the budget as it stands. */
  boolean isHeldBack() {
    return wanted.stream().anyMatch(proposal -> !fits(proposal));
  }

  private boolean fits(Proposal proposal) {
    return budget.holds(planned + proposal.dollars(), replaced + proposal.poles())
        && budget.holds(proposal.move()::dollarsOn);
  }

  /** All that is wanted and fits, one move after another. */
  List<Proposal> inTurn() {
    return all.taken.stream().map(Proposal::joined).toList();
  }

  /** All that is wanted and fits, the first third of that, and so on. */
  List<Move> ladder() {
    List<Move> moves = new ArrayList<>();
    for (int length = all.taken.size(); length > 0; length /= 3) {
      moves.add(all.first(length));
    }
    return moves;
  }

  /**
   * A costly item is never pushed out by one cheap one, so each of the poorest is also traded for
   * all that its money buys.
   */
  List<Move> exchanges() {
    double bestRate =
        wanted.stream()
            .filter(proposal -> !fits(proposal))
            .mapToDouble(this::rate)
            .findFirst()
            .orElse(0);
    return spare.stream()
        .filter(out -> out.net() / share(out) < bestRate && all.isFree(out))
        .sorted(Comparator.comparingDouble(out -> bestRate * share(out) - out.net()))
        .limit(EXCHANGES)
        .map(
            out -> {
              Draft draft = new Draft();
              draft.add(List.of(out));
              wanted.stream().filter(draft::hasRoom).forEach(draft::take);
              return draft;
            })
        .filter(draft -> draft.net > Plan.CENT)
        .map(draft -> draft.first(draft.taken.size()))
        .toList();
  }

  /**
   * The best device for the money that would gain over {@code leastGain}, but has no room. It
   * pushes out the poorest items whatever they seem to earn, since they may earn less beside it.
   */
  Optional<Move> crowdedOut(double leastGain) {
    return wanted.stream()
        .filter(proposal -> !fits(proposal) && proposal.net() > leastGain)
        .filter(proposal -> proposal.move().items().allMatch(item -> item.measure().isDevice()))
        .sorted(Comparator.comparingDouble(proposal -> -rate(proposal)))
        .flatMap(proposal -> alone(new Proposal(proposal.move(), Double.POSITIVE_INFINITY)))
        .findFirst();
  }

  /** The proposal with what it pushes out, if that makes room for it. */
  private Stream<Move> alone(Proposal proposal) {
    Draft draft = new Draft();
    draft.take(proposal);
    return draft.taken.isEmpty() ? Stream.empty() : Stream.of(draft.first(1));
  }

  /** This many of the best proposals, each by itself with what it pushes out. */
  List<Move> singly(int most) {
    return Stream.concat(
            wanted.stream().limit(most),
            wanted.stream()
                .sorted(Comparator.comparingDouble(proposal -> -proposal.net()))
                .limit(most / 2))
        .distinct()
        .flatMap(this::alone)
        .toList();
  }

  /** Proposals that fit together and within the budget after each one. */
  private final class Draft {
    private final List<List<Proposal>> taken = new ArrayList<>();
    private final Map<Integer, List<Plan.Item>> touched = new HashMap<>();
    private final List<Integer> boundaries = new ArrayList<>();
    private final Map<Measure.Kind, Double> addedByKind = new EnumMap<>(Measure.Kind.class);
    private double spent = planned;
    private int poles = replaced;
    private double net;
    private int firstSpare;

    boolean hasRoom(Proposal proposal) {
      return budget.holds(spent + proposal.dollars(), poles + proposal.poles());
    }

    void take(Proposal proposal) {
      if (!isFree(proposal)) {
        return;
      }
      List<Proposal> together = new ArrayList<>(List.of(proposal));
      double gain = proposal.net();
      double dollars = spent + proposal.dollars();
      int count = poles + proposal.poles();
      while (firstSpare < spare.size() && !isFree(spare.get(firstSpare))) {
        firstSpare++;
      }
      for (int at = firstSpare;
          at < Math.min(spare.size(), firstSpare + MAX_PUSHED) && !budget.holds(dollars, count);
          at++) {
        Proposal out = spare.get(at);
        boolean helps = budget.holds(dollars, 0) ? out.poles() < 0 : out.dollars() < 0;
        if (helps
            && gain + out.net() > 0
            && isFree(out)
            && together.stream().noneMatch(other -> clash(other, out))) {
          together.add(out);
          gain += out.net();
          dollars += out.dollars();
          count += out.poles();
        }
      }
      if (gain > Plan.CENT
          && budget.holds(dollars, count)
          && budget.holds(
              kind ->
                  addedByKind.getOrDefault(kind, 0.0)
                      + Proposal.joined(together).move().dollarsOn(kind))) {
        add(together);
      }
    }

    void add(List<Proposal> together) {
      taken.add(together);
      for (Proposal each : together) {
        net += each.net();
        spent += each.dollars();
        poles += each.poles();
        budget
            .caps()
            .keySet()
            .forEach(kind -> addedByKind.merge(kind, each.move().dollarsOn(kind), Double::sum));
        each.move().items().forEach(this::touch);
      }
    }

    private void touch(Plan.Item item) {
      touched.computeIfAbsent(item.line(shelf.study()), line -> new ArrayList<>()).add(item);
      if (item.measure().isDevice()) {
        boundaries.add(item.target());
      }
    }

    private boolean isFree(Proposal proposal) {
      return proposal
          .move()
          .items()
          .allMatch(
              item ->
                  touched.getOrDefault(item.line(shelf.study()), List.of()).stream()
                          .allMatch(other -> shelf.fitTogether(item, other))
                      && (!item.measure().isDevice()
                          || boundaries.stream()
                              .noneMatch(other -> inSeries(item.target(), other))));
    }

    private boolean clash(Proposal first, Proposal second) {
      return first
          .move()
          .items()
          .anyMatch(
              item -> second.move().items().anyMatch(other -> !shelf.fitTogether(item, other)));
    }

    /**
     * Two devices on one path through a zone do much the same, so their gains must not be counted
     * twice.
     */
    private boolean inSeries(int first, int second) {
      int upper = Math.min(byLine.ofLine(first), byLine.ofLine(second));
      int lower = Math.max(byLine.ofLine(first), byLine.ofLine(second));
      return lower < byLine.end(upper) && zones.ofLine(first) == zones.ofLine(second);
    }

    Move first(int length) {
      return Proposal.joined(taken.stream().limit(length).flatMap(List::stream).toList()).move();
    }
  }
}
