package io.gridbrace.internal.report.answer;

import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Plan;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** So many items of one measure. */
public record WorkPackage(Measure measure, int items, double spent) {
  /** Two studies' measures are one if they differ in price alone. */
  public static final Comparator<Measure> BY_KIND =
      Comparator.comparing(Measure::kind)
          .thenComparing(measure -> Objects.toString(measure.poleClass(), ""))
          .thenComparing(Measure::name);

  /** A plan's items, by measure. */
  public static List<WorkPackage> of(Plan plan) {
    return merged(
        plan.items().stream().map(item -> new WorkPackage(item.measure(), 1, item.dollars())));
  }

  /** One for each measure, by kind. */
  static List<WorkPackage> merged(Stream<WorkPackage> packages) {
    Map<Measure, WorkPackage> sums = new TreeMap<>(BY_KIND);
    packages.forEach(
        work ->
            sums.merge(
                work.measure,
                work,
                (a, b) -> new WorkPackage(a.measure, a.items + b.items, a.spent + b.spent)));
    return List.copyOf(sums.values());
  }
}
