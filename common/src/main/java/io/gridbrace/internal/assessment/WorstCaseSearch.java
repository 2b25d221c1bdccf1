package io.gridbrace.internal.assessment;

import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.shock.DamageSets;
import io.gridbrace.internal.shock.Shock;
import io.gridbrace.internal.shock.ShockMilp;
import io.gridbrace.internal.shock.TreeShockSearch;
import io.gridbrace.internal.solver.Limits;
import io.gridbrace.internal.solver.SolverException;
import io.gridbrace.internal.study.Exposure;
import io.gridbrace.internal.study.Settings;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a plan's worst damage. Where the sets can be listed it rules each out on the workers; where
 * they cannot, it gives the worst that it finds and says that nothing is proven.
 */
public final class WorstCaseSearch {
  private static final int MOST_SETS = 4_000_000;
  private static final double MOST_SETS_TIMES_BUSES = 6e8;
  private static final double QUICK_SETS_TIMES_BUSES = 1e6;
  private static final int FEW_SETS = 500;
  private static final int SLICES_AT_ONCE = 32;
  private static final int SUSPECTS = 24;
  private static final long SHOCK_NODES = 2_000;

  /** On a larger feeder the shock MILP uses up its time and proves nothing. */
  private static final int SHOCK_MILP_BUSES = 150;

  private final Workers workers;
  private final Workbench bench;
  private final Deadline run;

  /** How hard to try for a proof. A proof that takes about a second is always made. */
  public enum Effort {
    GUESS,
    PROVE
  }

  /**
   * What to look for.
   *
   * @param known damage to try first; any that the exposure does not allow is passed over
   * @param always the caller vouches that the worst is in {@code known} or holds these lines
   */
  public record Query(Exposure exposure, List<Damage> known, Damage always, Effort effort) {

    public static Query of(Exposure exposure, List<Damage> known, Effort effort) {
      return new Query(exposure, known, Damage.NONE, effort);
    }

    private Stream<Damage> allowed(List<Damage> more) {
      return Stream.of(known, more, List.of(Damage.NONE))
          .flatMap(List::stream)
          .filter(exposure::allows)
          .distinct();
    }
  }

  public WorstCaseSearch(Workers workers, Deadline run) {
    this.workers = workers;
    this.bench = workers.bench();
    this.run = run;
  }

  /** The most sets that are ever listed on this feeder. */
  public static int mostSets(Workbench bench) {
    return (int) Math.min(MOST_SETS, MOST_SETS_TIMES_BUSES / bench.tree().buses());
  }

  /** The most sets that take about a second. */
  public static int quickSets(Workbench bench) {
    return (int)
        Math.max(
            10,
            Math.min(
                QUICK_SETS_TIMES_BUSES / bench.tree().buses(),
                2e7 / Math.pow(bench.tree().buses(), 2)));
  }

  /** By the study's own rule. */
  public Verdict find(Query query) {
    return bench.settings().model().worstCase() == Settings.WorstCase.FIRST_HOUR
        ? firstHour(query)
        : wholeEvent(query);
  }

  /** The dearest shock hour. */
  public Verdict firstHour(Query query) {
    Tally tally = worstShock(query, proofTime());
    Damage damage = tally.worst.damage();
    return tally.verdict(
        bench.events().price(damage, query.exposure().workOf(damage), run.endMillis()).upper());
  }

  /** The dearest shock hour, priced without what follows it. */
  public Verdict shock(Query query) {
    Tally tally = worstShock(query, proofTime());
    return tally.verdict(tally.worst.cost());
  }

  private Tally worstShock(Query query, Deadline deadline) {
    Exposure exposure = query.exposure();
    Function<Damage, Shock> shock = damage -> Shock.of(damage, bench.operator(), exposure);
    Tally tally = new Tally(shock.apply(Damage.NONE));
    query.allowed(List.of()).map(shock).forEach(tally::add);
    DamageSets sets = new DamageSets(exposure, query.always());
    int count = sets.count(query.effort() == Effort.PROVE ? mostSets(bench) : quickSets(bench));
    if (count <= quickSets(bench)) {
      scan(query, Settings.WorstCase.FIRST_HOUR, tally, Deadline.never());
    } else if (TreeShockSearch.suits(bench.tree())) {
      TreeShockSearch.frontier(bench.tree(), bench.operator(), exposure)
          .forEach(found -> tally.add(shock.apply(found.damage())));
      tally.proven = true;
    } else {
      new Suspects(bench, exposure, query.always())
          .firstHour(10 * SUSPECTS).stream().map(shock).forEach(tally::add);
      if (query.effort() == Effort.PROVE && count <= mostSets(bench)) {
        scan(query, Settings.WorstCase.FIRST_HOUR, tally, deadline);
      } else if (query.effort() == Effort.PROVE
          && bench.tree().buses() <= SHOCK_MILP_BUSES
          && !deadline.expired()) {
        certify(exposure, tally, deadline);
      }
    }
    return tally;
  }

  private void certify(Exposure exposure, Tally tally, Deadline deadline) {
    try {
      ShockMilp.Worst found =
          new ShockMilp(bench.grid(), bench.solver())
              .worst(exposure, new Limits(deadline.secondsLeft(), SHOCK_NODES));
      Shock shock = Shock.of(found.damage(), bench.operator(), exposure);
      tally.proven = found.exact() && Shock.level(shock.cost()) >= Shock.level(tally.worst.cost());
      tally.add(shock);
    } catch (SolverException noAnswer) {
      tally.proven = false;
    }
    if (!tally.proven && deadline.secondsLeft() < 1) {
      deadline.markHit();
    }
  }

  /** The highest total. It is never below that of the first-hour set. */
  public Verdict wholeEvent(Query query) {
    Deadline deadline = proofTime();
    Exposure exposure = query.exposure();
    int count =
        new DamageSets(exposure, query.always())
            .count(query.effort() == Effort.PROVE ? mostSets(bench) : quickSets(bench));
    Tally tally = new Tally(new Shock(Damage.NONE, Double.NEGATIVE_INFINITY, 0));
    List<Damage> suspects =
        count > Math.min(FEW_SETS, quickSets(bench))
            ? new Suspects(bench, exposure, query.always()).wholeEvent(SUSPECTS)
            : List.of();
    priceWorst(exposure, query.allowed(suspects).toList(), tally);
    if (count <= quickSets(bench)) {
      scan(query, Settings.WorstCase.WHOLE_EVENT, tally, Deadline.never());
    } else if (query.effort() == Effort.PROVE && count <= mostSets(bench)) {
      scan(query, Settings.WorstCase.WHOLE_EVENT, tally, deadline.share(0.85));
    }
    if (!tally.proven) {
      priceWorst(exposure, List.of(worstShock(query, deadline).worst.damage()), tally);
    }
    return tally.verdict(tally.worst.cost());
  }

  private Deadline proofTime() {
    return run.within(bench.settings().search().worstCaseMinutes());
  }

  /** Prices in full, dearest estimate first, until no estimate can beat the worst so far. */
  private void priceWorst(Exposure exposure, List<Damage> sets, Tally tally) {
    List<Estimate> estimates =
        workers.run(
            "Estimating " + sets.size() + " damage sets",
            new PriceJob(exposure, false, run.endMillis()),
            sets);
    List<Integer> order =
        IntStream.range(0, sets.size())
            .boxed()
            .sorted(Comparator.comparingDouble(at -> -estimates.get(at).upper()))
            .toList();
    tally.rivals.addAll(sets);
    for (int next = 0, size = 1; next < order.size(); next += size, size = Math.min(2 * size, 8)) {
      List<Damage> batch =
          order.subList(next, Math.min(order.size(), next + size)).stream()
              .filter(at -> estimates.get(at).upper() >= tally.worst.cost() - 0.01)
              .map(sets::get)
              .toList();
      if (batch.isEmpty() || (next > 0 && run.expired())) {
        return;
      }
      List<Estimate> prices =
          workers.run(
              "Pricing the worst damage sets",
              new PriceJob(exposure, true, run.endMillis()),
              batch);
      for (int at = 0; at < batch.size(); at++) {
        tally.add(Shock.of(batch.get(at), prices.get(at).upper(), exposure));
      }
    }
  }

  private void scan(Query query, Settings.WorstCase rule, Tally tally, Deadline deadline) {
    List<DamageSets.Slice> slices =
        new DamageSets(query.exposure(), query.always()).slices(sliceSize(bench));
    tally.proven = true;
    double known = tally.worst.cost();
    for (int next = 0; next < slices.size() && tally.proven; next += SLICES_AT_ONCE) {
      if (deadline.expired()) {
        tally.proven = false;
        return;
      }
      // Damage a little short of the worst is kept too: it is the next plan's worst.
      double toBeat = Math.max(known, 0.9 * tally.worst.cost());
      ScanJob job =
          new ScanJob(query.exposure(), query.always(), rule, toBeat, deadline.endMillis());
      String description = "Ruling out damage sets: slice " + (next + 1) + " of " + slices.size();
      for (ScanJob.Found found :
          workers.run(
              description,
              job,
              slices.subList(next, Math.min(slices.size(), next + SLICES_AT_ONCE)))) {
        if (found.worst() != null) {
          tally.add(found.worst());
        }
        if (!found.finished()) {
          tally.proven = false;
          deadline.markHit();
        }
      }
    }
  }

  /** The sets in one task: a fraction of a second's work, so that a stop is heard soon. */
  public static int sliceSize(Workbench bench) {
    return Math.max(16, 150_000 / bench.tree().buses());
  }

  /** The search so far. Under the whole-event rule a shock's cost is that of the whole event. */
  private static final class Tally {
    private final Set<Damage> rivals = new LinkedHashSet<>();
    private Shock worst;
    private boolean proven;

    Tally(Shock start) {
      worst = start;
    }

    void add(Shock found) {
      worst = worst.worse(found);
      rivals.add(found.damage());
    }

    Verdict verdict(double eventCost) {
      return new Verdict(worst.damage(), eventCost, proven, List.copyOf(rivals));
    }
  }
}
