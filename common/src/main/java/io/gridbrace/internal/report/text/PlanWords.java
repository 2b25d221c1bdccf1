package io.gridbrace.internal.report.text;

import io.gridbrace.internal.format.number.Words;
import io.gridbrace.internal.report.answer.WorkPackage;
import io.gridbrace.internal.study.Plan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a plan holds, in words. */
public final class PlanWords {
  private PlanWords() {}

  public static boolean onlyPoles(Plan plan) {
    return plan.poles().size() == plan.size();
  }

  /** What its cost is the cost of: "new poles", or "measures". */
  public static String goods(Plan plan) {
    return onlyPoles(plan) ? "new poles" : "measures";
  }

  /** Such as "12 new poles, 1 new class-2 pole and 6 fuses". */
  public static String contents(Plan plan) {
    return contents(WorkPackage.of(plan));
  }

  /** The same for packages that are in order of kind. */
  public static String contents(List<WorkPackage> packages) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    packages.stream()
        .filter(work -> work.items() > 0)
        .forEach(work -> counts.merge(work.measure().noun(), work.items(), Integer::sum));
    List<String> parts = new ArrayList<>();
    counts.forEach((noun, count) -> parts.add(Words.count(count, noun)));
    int last = parts.size() - 1;
    return last < 0
        ? "nothing"
        : (last == 0 ? "" : String.join(", ", parts.subList(0, last)) + " and ") + parts.get(last);
  }
}
