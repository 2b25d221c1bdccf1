package io.gridbrace.internal.search.lifecycle;

import io.gridbrace.internal.network.Isolation;
import io.gridbrace.internal.network.Stage;
import io.gridbrace.internal.network.Topology;
import io.gridbrace.internal.network.Zones;
import io.gridbrace.internal.operation.Grid;
import io.gridbrace.internal.simulation.futures.Futures;
import io.gridbrace.internal.simulation.futures.Margins;
import io.gridbrace.internal.simulation.futures.Move;
import io.gridbrace.internal.simulation.futures.Sampled;
import io.gridbrace.internal.simulation.futures.Sampling;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.work.Deadline;
import io.gridbrace.internal.work.EffortLimits;
import io.gridbrace.internal.work.EffortLimits.Limit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the changes to a plan that are worth a thought, on the search's sample of futures. It
 * values every single change by its margin, and tries the devices and whole-zone moves that look
 * promising.
 */
final class Proposer {
  /**
   * A move is tried if it is guessed to save this share of its cost, and again if its last trial
   * showed this much.
   */
  private static final double WORTH_A_TRIAL = 0.3;

  private static final double WORTH_ANOTHER = 0.6;
  private static final int MAX_TRIALS = 120;
  private static final int MAX_BUNDLES = 12;

  private final Futures futures;
  private final Shelf shelf;
  private final SingleMoves singles;
  private final Sampling sampling;
  private final Grid grid;
  private final Zones byLine;
  private final int batches;

  /** Devices touch many years, so fewer batches value them well. */
  private final int trialBatches;

  /** Each move's last trial, as the share of its cost that it saved. */
  private final Map<Move, Double> tried = new HashMap<>();

  /** The changes that were found for one plan. */
  final class Offer {
    private final Plan plan;
    private final Topology topology;
    private final List<Proposal> proposals;

    private Offer(Plan plan, Topology topology, List<Proposal> proposals) {
      this.plan = plan;
      this.topology = topology;
      this.proposals = proposals;
    }

    /** Steps of those that save more than {@code hurdle} for each dollar. */
    Steps steps(Budget budget, double hurdle) {
      return new Steps(
          shelf,
          budget,
          plan,
          topology,
          byLine,
          proposals.stream().map(proposal -> proposal.against(hurdle)).toList());
    }

    /** The most that any of them saves for each dollar that it adds. */
    double bestReturn() {
      return proposals.stream()
          .filter(proposal -> proposal.dollars() > Plan.CENT)
          .mapToDouble(proposal -> proposal.saving() / proposal.dollars())
          .max()
          .orElse(0);
    }
  }

  Proposer(Futures futures, Risk risk, List<Measure> measures, EffortLimits limits) {
    this.futures = futures;
    shelf = new Shelf(risk, measures);
    singles = new SingleMoves(shelf);
    sampling = Sampling.of(Sampling.Purpose.SEARCH, risk.settings());
    grid = Grid.of(risk.study());
    byLine = new Topology(risk.study().network(), Isolation.LINE).zones(Stage.SHOCK);
    batches = batches(risk, limits);
    trialBatches = 2 * Math.max(3, batches / 12);
  }

  /** An even number, so that two cores share them equally. */
  static int batches(Risk risk, EffortLimits limits) {
    return 2 * limits.per(Limit.SEARCHED_FUTURES, 2.0 * (risk.standing().length + 300), 8, 32);
  }

  Shelf shelf() {
    return shelf;
  }

  /** Moves that are unlikely to save {@code hurdle} for each dollar are not tried. */
  Offer offer(Plan plan, Budget budget, double hurdle, Deadline deadline) {
    Margins margins = futures.margins(sampling, plan, batches);
    List<Proposal> proposals = new ArrayList<>(singles.from(plan, margins));
    Budget room = budget.withCapsLeftBy(plan);
    // Only the cheapest device for a place is offered, so one that its cap bars must make way.
    Shelf open =
        shelf.only(
            measure ->
                room.holds(
                    kind -> measure.isDevice() && kind == measure.kind() ? measure.cost() : 0));
    ZoneMoves zones = new ZoneMoves(open, grid, plan, margins);
    if (!deadline.expired()) {
      List<Move> bundles = promising(zones.bundles(proposals), room, hurdle, MAX_BUNDLES);
      Stream<Move> removals =
          plan.devices().items().stream()
              .filter(item -> !shelf.isFixed(item))
              .map(item -> new Move(List.of(item), List.of()))
              .filter(this::isDoubtful);
      List<Move> devices =
          Stream.concat(promising(zones.devices(), room, hurdle, MAX_TRIALS).stream(), removals)
              .toList();
      for (Proposal proposal :
          Stream.concat(
                  trial(plan, devices, false, trialBatches).stream(),
                  trial(plan, bundles, false, batches / 2).stream())
              .toList()) {
        tried.put(proposal.move(), proposal.saving() / proposal.dollars());
        proposals.add(proposal);
      }
    }
    return new Offer(plan, zones.topology(), proposals);
  }

  /** A device that paid many times over when it was last taken out is not taken out again. */
  private boolean isDoubtful(Move removal) {
    return tried.getOrDefault(removal, 0.0) < 1 / WORTH_A_TRIAL / WORTH_A_TRIAL;
  }

  private List<Move> promising(List<Proposal> guesses, Budget room, double hurdle, int most) {
    ToDoubleFunction<Proposal> promise =
        guess ->
            tried.containsKey(guess.move())
                ? tried.get(guess.move()) / WORTH_ANOTHER
                : guess.saving() / Math.max(Plan.CENT, guess.dollars()) / WORTH_A_TRIAL;
    return guesses.stream()
        .filter(
            guess ->
                promise.applyAsDouble(guess) > hurdle
                    && room.holds(guess.dollars(), guess.poles())
                    && room.holds(guess.move()::dollarsOn))
        .sorted(Comparator.comparingDouble(promise).reversed())
        .limit(most)
        .map(Proposal::move)
        .toList();
  }

  /** What each move saves by itself, on the whole sample. */
  List<Proposal> trial(Plan plan, List<Move> moves) {
    return trial(plan, moves, false, batches);
  }

  /** What each move saves after those before it, on the whole sample. */
  List<Proposal> chain(Plan plan, List<Move> moves) {
    return trial(plan, moves, true, batches);
  }

  private List<Proposal> trial(Plan plan, List<Move> moves, boolean chained, int sampled) {
    List<Sampled> savings = futures.savings(sampling, plan, moves, chained, sampled);
    return IntStream.range(0, moves.size())
        .mapToObj(at -> new Proposal(moves.get(at), savings.get(at).mean()))
        .toList();
  }

  /** A plan's net benefit on the sample. */
  double net(Plan plan) {
    return plan.size() == 0 ? 0 : trial(Plan.NONE, List.of(Move.adding(plan.items()))).get(0).net();
  }

  /** The pole measures by their own saving for their cost, with nothing else done. */
  List<Proposal> polesAlone() {
    return singles.from(Plan.NONE, futures.margins(sampling, Plan.NONE, batches)).stream()
        .filter(proposal -> proposal.poles() > 0)
        .toList();
  }
}
