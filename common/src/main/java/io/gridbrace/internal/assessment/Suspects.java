package io.gridbrace.internal.assessment;

import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.shock.BeamSearch;
import io.gridbrace.internal.study.Exposure;
import io.gridbrace.internal.study.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Damage that is likely to be a plan's worst: the beam's finds, sifted by ever truer costs. */
public final class Suspects {
  private static final int FROM_BEAM = 1500;
  private static final int CLIMBS = 4;

  private final Workbench bench;
  private final Exposure exposure;
  private final Damage always;
  private final int effort;

  /** Looks among the sets that hold {@code always}. */
  public Suspects(Workbench bench, Exposure exposure, Damage always) {
    this.bench = bench;
    this.exposure = exposure;
    this.always = always;
    effort = Math.max(20, Math.min(FROM_BEAM, 400_000 / bench.tree().buses()));
  }

  /** By the first-hour rule, the worst first. */
  public List<Damage> firstHour(int most) {
    Map<Damage, Double> scores = new HashMap<>();
    ToDoubleFunction<Damage> score =
        damage ->
            scores.computeIfAbsent(
                damage,
                key ->
                    bench.operator().shockCost(key)
                        + 1e-4 * key.size()
                        - 1e-6 * exposure.bitsOf(key));
    best(beam(BeamSearch.Weights.FIRST_HOUR), score, CLIMBS).forEach(start -> climb(start, score));
    return best(scores.keySet(), score, most);
  }

  /** By the whole-event rule, roughly the worst first. */
  public List<Damage> wholeEvent(int most) {
    Map<Damage, Double> scores = new HashMap<>();
    EventPricer events = bench.events();
    ToDoubleFunction<Damage> greedy = damage -> scores.computeIfAbsent(damage, this::greedyGuess);
    List<Damage> rough = beam(BeamSearch.Weights.wholeEvent(bench.settings()));
    best(rough, greedy, CLIMBS).forEach(start -> climb(start, greedy));
    // Greedy switching overrates some damage and the beam underrates some, so take from both.
    Set<Damage> sifted = new HashSet<>(best(scores.keySet(), greedy, 2 * most));
    rough.stream().limit(most).forEach(sifted::add);
    return best(
        sifted,
        damage ->
            events.guess(
                damage,
                exposure.workOf(damage),
                bench.operator().search(events.outage(damage)).cost()),
        most);
  }

  /**
   * Ever smaller parts of a damage, each without the line that does the least harm for its bits.
   */
  public List<Damage> partsOf(Damage whole) {
    boolean firstHour = bench.settings().model().worstCase() == Settings.WorstCase.FIRST_HOUR;
    ToDoubleFunction<Damage> harm =
        damage -> firstHour ? bench.operator().shockCost(damage) : greedyGuess(damage);
    List<Damage> parts = new ArrayList<>();
    for (Damage at = whole; at.size() > 1 && parts.size() * at.size() < effort; ) {
      double now = harm.applyAsDouble(at);
      double bits = exposure.bitsOf(at);
      at =
          best(
                  Arrays.stream(at.lines()).mapToObj(at::without).toList(),
                  part -> (harm.applyAsDouble(part) - now) / (bits - exposure.bitsOf(part) + 1e-3),
                  1)
              .get(0);
      parts.add(at);
    }
    return parts;
  }

  private double greedyGuess(Damage damage) {
    EventPricer events = bench.events();
    return events.guess(
        damage, exposure.workOf(damage), bench.operator().greedyCost(events.outage(damage)));
  }

  private List<Damage> beam(BeamSearch.Weights weights) {
    return new BeamSearch(
            bench.grid(), bench.settings().model().reconfiguration(), exposure, weights)
        .run(always, effort);
  }

  /** Adds or swaps one line at a time while that raises the score. */
  private void climb(Damage start, ToDoubleFunction<Damage> score) {
    Damage at = start;
    for (int tries = effort; tries > 0; ) {
      List<Damage> around = neighbours(at).limit(tries).toList();
      tries -= around.size() + 1;
      List<Damage> next = best(around, score, 1);
      if (next.isEmpty() || score.applyAsDouble(next.get(0)) <= score.applyAsDouble(at)) {
        return;
      }
      at = next.get(0);
    }
  }

  private Stream<Damage> neighbours(Damage damage) {
    Stream<Damage> smaller =
        Arrays.stream(damage.lines())
            .filter(line -> !always.contains(line))
            .mapToObj(damage::without);
    return Stream.concat(Stream.of(damage), smaller)
        .flatMap(
            base -> {
              double left = exposure.limit() - exposure.bitsOf(base);
              return IntStream.range(0, exposure.bits().length)
                  .filter(line -> exposure.bits()[line] <= left && !damage.contains(line))
                  .mapToObj(base::with);
            });
  }

  private static List<Damage> best(
      Collection<Damage> sets, ToDoubleFunction<Damage> score, int most) {
    record Scored(Damage damage, double score) {}
    return List.copyOf(sets).stream()
        .map(damage -> new Scored(damage, score.applyAsDouble(damage)))
        .sorted(Comparator.comparingDouble(Scored::score).reversed().thenComparing(Scored::damage))
        .limit(most)
        .map(Scored::damage)
        .toList();
  }
}
