package io.gridbrace.internal.search;

import com.github.benmanes.caffeine.cache.Cache;
import io.gridbrace.internal.assessment.Deadline;
import io.gridbrace.internal.assessment.Estimate;
import io.gridbrace.internal.assessment.Suspects;
import io.gridbrace.internal.assessment.Verdict;
import io.gridbrace.internal.assessment.Workbench;
import io.gridbrace.internal.assessment.Workers;
import io.gridbrace.internal.assessment.WorstCaseSearch;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.operation.Caches;
import io.gridbrace.internal.shock.Shock;
import io.gridbrace.internal.study.Exposure;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Settings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prices plans against a pool of damage. Where the pool cannot hold all that matters, it learns the
 * damage that audits of promising plans turn up.
 */
final class PlanPricer implements Dicde.Pricer, AutoCloseable {
  private static final int MOST_LEARNED = 50_000;

  private final Workers workers;
  private final Workbench bench;
  private final Deadline deadline;
  private final Map<Damage, DamagePool.Entry> learned = new LinkedHashMap<>();
  private final Cache<Plan, Double> prices;
  private ScreenJob screen;
  private Workers.@Nullable Batch<Plan, Double> sent;

  /** Starts from the survey's pool, or from nothing. */
  PlanPricer(Workers workers, Deadline deadline, @Nullable DamagePool surveyed) {
    this.workers = workers;
    this.bench = workers.bench();
    this.deadline = deadline;
    prices = Caches.bounded(120 + 4 * bench.plans().lines());
    screen =
        new ScreenJob(
            Objects.requireNonNullElse(
                surveyed, DamagePool.of(List.of(), DamagePool.Coverage.SOME)),
            deadline.endMillis());
    learn(List.of(Damage.NONE));
  }

  Workbench bench() {
    return bench;
  }

  DamagePool pool() {
    return screen.pool();
  }

  /** Whether a plan's worst damage may be missing from the pool. */
  boolean learns() {
    return pool().coverage() == DamagePool.Coverage.SOME;
  }

  List<Damage> learned() {
    return List.copyOf(learned.keySet());
  }

  @Override
  public List<Double> price(List<Plan> plans) {
    Map<Plan, Double> known = new HashMap<>(prices.getAllPresent(plans));
    List<Plan> fresh = plans.stream().filter(plan -> !known.containsKey(plan)).distinct().toList();
    if (!fresh.isEmpty()) {
      if (sent == null) {
        sent = workers.send(screen);
      }
      List<Double> costs = sent.run("Pricing " + fresh.size() + " plans", fresh);
      IntStream.range(0, fresh.size()).forEach(at -> known.put(fresh.get(at), costs.get(at)));
      prices.putAll(known);
    }
    return plans.stream().map(plan -> Objects.requireNonNull(known.get(plan))).toList();
  }

  /** The plan's worst damage in the pool, found here and not on the workers. */
  ScreenJob.Worst screen(Plan plan) {
    return screen.worst(bench, bench.plans().exposure(plan));
  }

  /** One damage in full, under one plan. */
  Estimate price(Damage damage, Exposure exposure) {
    return bench.events().price(damage, exposure.workOf(damage), deadline.endMillis());
  }

  double total(Plan plan, double eventCost) {
    return plan.poles() * bench.settings().costs().pole() + eventCost;
  }

  /** Searches for the plan's worst case beyond the pool, and learns what it finds. */
  Verdict audit(Plan plan, WorstCaseSearch.Effort effort) {
    Verdict verdict = verdict(plan, List.of(), Damage.NONE, effort, deadline);
    if (learns()) {
      // A plan that just rules out the worst still allows most of it.
      List<Damage> parts =
          new Suspects(bench, bench.plans().exposure(plan), Damage.NONE).partsOf(verdict.damage());
      learn(Stream.concat(verdict.rivals().stream(), parts.stream()).toList());
    }
    return verdict;
  }

  /** The plan's worst case, which is in {@code known} or holds {@code always}. */
  Verdict verdict(
      Plan plan, List<Damage> known, Damage always, WorstCaseSearch.Effort effort, Deadline until) {
    Exposure exposure = bench.plans().exposure(plan);
    Damage screened = screen(plan).damage();
    boolean firstHour = bench.settings().model().worstCase() == Settings.WorstCase.FIRST_HOUR;
    if (firstHour && !learns() && pool().nextAllowed(exposure, 0, pool().size()) < pool().size()) {
      return new Verdict(screened, price(screened, exposure).upper(), true, List.of());
    }
    if (!firstHour && !learns()) {
      return dearestInPool(exposure, screened);
    }
    List<Damage> first = Stream.concat(known.stream(), Stream.of(screened)).toList();
    return new WorstCaseSearch(workers, until)
        .find(new WorstCaseSearch.Query(exposure, first, always, effort));
  }

  private Verdict dearestInPool(Exposure exposure, Damage start) {
    Function<Damage, Shock> priced =
        damage -> Shock.of(damage, price(damage, exposure).upper(), exposure);
    Shock worst = priced.apply(start);
    int end = pool().countAbove(worst.cost() - 0.01);
    for (int rank = pool().nextAllowed(exposure, 0, end);
        rank < end;
        rank = pool().nextAllowed(exposure, rank + 1, end)) {
      Damage damage = pool().damage(rank);
      if (bench.events().estimate(damage, exposure.workOf(damage)).upper() >= worst.cost() - 0.01) {
        worst = worst.worse(priced.apply(damage));
      }
    }
    return new Verdict(worst.damage(), worst.cost(), true, List.of());
  }

  /** Adds damage to the pool, which puts every price so far out of date. */
  void learn(List<Damage> found) {
    List<Damage> fresh =
        found.stream()
            .filter(damage -> !learned.containsKey(damage))
            .distinct()
            .limit(learns() ? MOST_LEARNED - learned.size() : 0)
            .toList();
    if (fresh.isEmpty()) {
      return;
    }
    List<Double> keys =
        workers.run(
            "Adding " + fresh.size() + " damage sets to the pool",
            new KeyJob(bench.plans().widest()),
            fresh);
    IntStream.range(0, fresh.size())
        .forEach(
            at -> learned.put(fresh.get(at), new DamagePool.Entry(fresh.get(at), keys.get(at))));
    screen =
        new ScreenJob(
            DamagePool.of(learned.values(), DamagePool.Coverage.SOME), deadline.endMillis());
    prices.invalidateAll();
    close();
  }

  @Override
  public void close() {
    if (sent != null) {
      sent.close();
      sent = null;
    }
  }
}
