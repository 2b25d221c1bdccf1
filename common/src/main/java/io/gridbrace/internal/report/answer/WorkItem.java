package io.gridbrace.internal.report.answer;

import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.search.lifecycle.Project;
import io.gridbrace.internal.study.Catalogue;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Study;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One row of a plan's work list.
 *
 * @param pole null for a measure on a line
 * @param project null where the plan was not valued over its life
 */
public record WorkItem(Plan.Item item, Line line, @Nullable Pole pole, @Nullable Project project) {
  /** By the project's rank and then by line. A line's weakest pole comes first. */
  public static List<WorkItem> of(Risk risk, Plan plan, List<Project> projects) {
    Study study = risk.study();
    Map<Plan.Item, Project> owners = new HashMap<>();
    projects.forEach(project -> project.plan().items().forEach(item -> owners.put(item, project)));
    return plan.items().stream()
        .map(
            item ->
                new WorkItem(
                    item,
                    study.network().lines().get(item.line(study)),
                    item.isPole() ? study.poles().get(item.target()) : null,
                    owners.get(item)))
        .sorted(
            Comparator.<WorkItem>comparingInt(
                    work -> work.project == null ? 0 : work.project.rank())
                .thenComparingInt(work -> work.item.line(study))
                .thenComparingDouble(
                    work -> work.pole == null ? 1 : -risk.standing()[work.item.target()]))
        .toList();
  }

  public Measure measure() {
    return item.measure();
  }

  public Pole.@Nullable Build build() {
    return pole == null ? null : pole.build();
  }

  /** The class of the pole that is to be set; null where there is none, or it is not known. */
  public @Nullable String newClass() {
    Pole.Build build = build();
    if (pole == null || build == null) {
      return null;
    }
    return measure().shift(pole) > 0 ? measure().poleClass() : build.poleClass();
  }

  /** The length that it is priced by; null for a pole or a device. */
  public @Nullable Double lengthKm(Catalogue catalogue) {
    return measure().kind().site() == Measure.Site.LENGTH
        ? catalogue.lengthKm(item.target())
        : null;
  }
}
