package io.gridbrace.internal.search;

import io.gridbrace.internal.assessment.Deadline;
import io.gridbrace.internal.assessment.Workbench;
import io.gridbrace.internal.assessment.Workers;
import io.gridbrace.internal.assessment.WorstCaseSearch;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.shock.DamageSets;
import io.gridbrace.internal.shock.Shock;
import io.gridbrace.internal.study.Exposure;
import io.gridbrace.internal.study.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prices every damage set that any plan allows, where that can be done, into a pool. */
final class Survey {
  private static final int MOST_KEPT = 300_000;
  private static final int SLICES_AT_ONCE = 64;

  private Survey() {}

  /** Null where there are too many sets, or time ran out. */
  static @Nullable DamagePool pool(Workers workers, Deadline deadline, Observer observer) {
    Workbench bench = workers.bench();
    boolean firstHour = bench.settings().model().worstCase() == Settings.WorstCase.FIRST_HOUR;
    int most = firstHour ? WorstCaseSearch.mostSets(bench) : 3 * WorstCaseSearch.quickSets(bench);
    Exposure widest = bench.plans().widest();
    DamageSets sets = new DamageSets(widest);
    int count = sets.count(most);
    if (count > most) {
      return null;
    }
    List<DamageSets.Slice> slices =
        sets.slices(Math.max(8, WorstCaseSearch.sliceSize(bench) / (firstHour ? 1 : 8)));
    List<SurveyJob.Keys> keys = new ArrayList<>();
    try (Workers.Batch<DamageSets.Slice, SurveyJob.Keys> batch =
        workers.send(new SurveyJob(new KeyJob(widest)))) {
      while (keys.size() < slices.size()) {
        if (deadline.expired()) {
          return null;
        }
        String step =
            String.format(
                Locale.ROOT,
                "Pricing %,d damage sets: %d%% done",
                count,
                100 * keys.size() / slices.size());
        observer.progress(step);
        keys.addAll(
            batch.run(
                step,
                slices.subList(
                    keys.size(), Math.min(slices.size(), keys.size() + SLICES_AT_ONCE))));
      }
    }
    double[] sorted =
        keys.stream().flatMapToDouble(part -> Arrays.stream(part.values())).sorted().toArray();
    long dropped = count > MOST_KEPT ? Shock.level(sorted[count - MOST_KEPT - 1]) : Long.MIN_VALUE;
    List<DamagePool.Entry> kept = new ArrayList<>();
    for (int slice = 0; slice < slices.size(); slice++) {
      List<Damage> damage = sets.in(slices.get(slice));
      double[] values = keys.get(slice).values();
      IntStream.range(0, values.length)
          .filter(at -> Shock.level(values[at]) > dropped)
          .forEach(at -> kept.add(new DamagePool.Entry(damage.get(at), values[at])));
    }
    return kept.isEmpty()
        ? null
        : DamagePool.of(
            kept, count > MOST_KEPT ? DamagePool.Coverage.WORST : DamagePool.Coverage.ALL);
  }
}
