package io.gridbrace.internal.simulation;

import io.gridbrace.internal.assessment.Outcome;
import io.gridbrace.internal.assessment.Workers;
import io.gridbrace.internal.hazard.Hazard;
import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.search.Comparison;
import io.gridbrace.internal.simulation.Columns.Figure;
import io.gridbrace.internal.study.Hardening;
import io.gridbrace.internal.study.InputException;
import io.gridbrace.internal.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs plans through simulated years. The study's {@code search.seed} fixes the years, so every
 * call on one study meets the same storms, on any number of workers.
 */
public final class Simulator {
  /** The jobs, items and results that travel between JVMs. */
  public static final List<Class<?>> TYPES =
      List.of(
          YearsJob.class,
          YearsJob.Result.class,
          HeuristicTrial.class,
          Breakage.class,
          HeuristicTrial.Prices.class);

  /** Two years make one stratum. */
  public static final int FEWEST_YEARS = 2;

  /** Each year keeps 64 bytes on the driver, to be ranked. */
  public static final int MOST_YEARS = 2_000_000;

  private static final int FEWEST_BATCHES_A_WAVE = 40;
  private static final int WAVES = 10;
  private static final long MOST_BYTES_A_WAVE = 64L << 20;

  private final Workers workers;
  private final Study study;
  private final Strata strata;
  private final PoleStrengths strengths;
  private final IntConsumer progress;

  /**
   * Checks the study and the years as {@link #check} does.
   *
   * @param progress is told now and then how many years are done
   */
  public Simulator(Workers workers, int years, IntConsumer progress) {
    this.workers = workers;
    this.progress = progress;
    study = workers.bench().risk().study();
    check(study, years);
    strata = Strata.of(workers.bench().risk(), years);
    strengths = PoleStrengths.of(study);
  }

  /** Refuses what cannot be simulated. It is cheap: call it before any long search. */
  public static void check(Study study, int years) {
    if (years < FEWEST_YEARS || years > MOST_YEARS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "Cannot simulate %d years: give from %d to %,d. Most studies want about 20000.",
              years,
              FEWEST_YEARS,
              MOST_YEARS));
    }
    List<String> bare =
        study.poles().stream()
            .filter(
                pole -> pole.build() == null || !study.fragility().covers(pole.build().poleClass()))
            .map(Pole::id)
            .toList();
    if (!bare.isEmpty()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "Cannot simulate: %,d of %,d poles (%s%s) give their own failure_probability and no"
                  + " fragility inputs. An annual probability does not say which gust breaks a"
                  + " pole. In the pole table, give each a class that the fragility table has,"
                  + " age_years, length_m and span_m; their own probabilities can stay, and are kept.",
              bare.size(),
              study.poles().size(),
              String.join(", ", bare.subList(0, Math.min(3, bare.size()))),
              bare.size() > 3 ? ", ..." : ""));
    }
  }

  /**
   * Simulates a plan and no hardening.
   *
   * @param worstCase the optimiser's for the plan, or null to leave that comparison out
   * @param worstCaseWithout the same for no hardening
   */
  public Simulation simulate(
      Hardening hardening, @Nullable Outcome worstCase, @Nullable Outcome worstCaseWithout) {
    Network network = study.network();
    boolean hardened = hardening.size() > 0;
    Outcome bareWorstCase = hardened || worstCase == null ? worstCaseWithout : worstCase;
    List<YearsJob.Policy> policies = new ArrayList<>();
    policies.add(policy(Hardening.NONE, bareWorstCase));
    if (hardened) {
      policies.add(policy(hardening, worstCase));
    }
    Columns columns = new Columns(network.lines().size(), network.buses().size());
    List<LossReader> readers = run(new YearsJob(strata, strengths, policies, columns, true));
    LossReader planned = readers.get(readers.size() - 1);
    Feeder feeder = new Feeder(workers.bench().grid());
    Losses without = readers.get(0).read(feeder, bareWorstCase);
    Losses plan = hardened ? planned.read(feeder, worstCase) : without;
    Estimate saving = planned.mean(Figure.SAVING);
    double spent = hardening.size() * study.settings().costs().pole();
    HeuristicCheck check =
        HeuristicTrial.measure(workers, new Storms(study, strengths, strata), strata.years());
    return new Simulation(
        strata.years(),
        study.settings().search().seed(),
        study.settings().hazard() instanceof Hazard.Storm,
        Arrays.stream(Bearings.of(network)).anyMatch(Double::isFinite),
        hardening,
        spent,
        plan,
        without,
        saving,
        planned.mean(Figure.ENERGY_SAVED_KWH),
        payback(spent, saving),
        check,
        SimulationWarnings.of(workers.bench(), strata.years(), plan, check, hardened, saving));
  }

  /** The annual cost of each row of a comparison, in order and on the same draws. */
  public List<AnnualCost> annualCosts(List<Comparison.Policy> rows) {
    List<YearsJob.Policy> policies = new ArrayList<>();
    policies.add(policy(Hardening.NONE, null));
    for (Comparison.Policy row : rows) {
      policies.add(
          new YearsJob.Policy(row.hardening(), row.reconfiguration(), Double.POSITIVE_INFINITY));
    }
    return run(new YearsJob(strata, strengths, policies, new Columns(0, 0), false)).stream()
        .skip(1)
        .map(
            row ->
                new AnnualCost(
                    row.mean(Figure.COST), row.mean(Figure.SAVING), row.heuristicShare()))
        .toList();
  }

  private YearsJob.Policy policy(Hardening hardening, @Nullable Outcome worstCase) {
    return new YearsJob.Policy(
        hardening,
        study.settings().model().reconfiguration(),
        worstCase == null ? Double.POSITIVE_INFINITY : worstCase.cost().event());
  }

  /** Batches go out in waves that bound the driver's memory, and are always added in order. */
  private List<LossReader> run(YearsJob job) {
    List<YearsJob.Tally> totals = job.emptyTallies(strata.years());
    long batchBytes = 3L * Double.BYTES * job.columns().size() * totals.size();
    long wanted = Math.max(FEWEST_BATCHES_A_WAVE, job.batches() / WAVES);
    int wave = (int) Math.max(2, Math.min(wanted, MOST_BYTES_A_WAVE / batchBytes));
    int done = 0;
    try (Workers.Batch<Integer, YearsJob.Result> sent = workers.send(job)) {
      for (int first = 0; first < job.batches(); first += wave) {
        List<Integer> batches =
            IntStream.range(first, Math.min(job.batches(), first + wave)).boxed().toList();
        String description =
            String.format(Locale.ROOT, "Simulating %,d years: %,d done", strata.years(), done);
        List<YearsJob.Result> results = sent.run(description, batches);
        for (int at = 0; at < results.size(); at++) {
          int[] years = job.years(first + at);
          for (int policy = 0; policy < totals.size(); policy++) {
            totals.get(policy).add(results.get(at).tallies().get(policy), years);
          }
          done += years.length;
        }
        progress.accept(done);
      }
    }
    return totals.stream().map(total -> new LossReader(job, total)).toList();
  }

  private static @Nullable Estimate payback(double spent, Estimate saving) {
    if (spent <= 0 || saving.mean() <= 0) {
      return null;
    }
    double years = spent / saving.mean();
    return new Estimate(years, years * saving.standardError() / saving.mean());
  }
}
