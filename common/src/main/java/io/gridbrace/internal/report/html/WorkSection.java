package io.gridbrace.internal.report.html;

import io.gridbrace.internal.format.number.Words;
import io.gridbrace.internal.hazard.Hazard;
import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.network.Bus;
import io.gridbrace.internal.report.answer.WorkItem;
import io.gridbrace.internal.report.table.TextTable;
import io.gridbrace.internal.report.text.PlanWords;
import io.gridbrace.internal.search.lifecycle.Project;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.study.Study;
import java.util.List;

/** A page's work list: every item of the plan. */
final class WorkSection {
  private static final int MAX_ITEMS = 5000;

  private WorkSection() {}

  static void add(Page page, Risk risk, Plan plan) {
    add(page, risk, plan, List.of());
  }

  static void add(Page page, Risk risk, Plan plan, List<Project> projects) {
    String title = PlanWords.onlyPoles(plan) ? "Poles to replace" : "Work list";
    if (plan.size() == 0) {
      page.appendix("poles", title, "There are none.", List.of());
      return;
    }
    Study study = risk.study();
    boolean named = !plan.equals(Plan.replacing(study, plan.poles()));
    TextTable table =
        TextTable.of(
            5,
            "Pole",
            "Line",
            "Between buses",
            "Measure",
            "Project",
            "Cost",
            "Risk now",
            "Risk when new",
            "Class",
            "Age, years",
            "Length, m",
            "Span, m");
    WorkItem.of(risk, plan, projects).stream()
        .limit(MAX_ITEMS)
        .forEach(work -> table.rows().add(row(risk, work, named)));
    String intro =
        (study.syntheticPoles() ? "These poles are synthetic. " : "")
            + "Risk is the chance that a pole breaks "
            + (study.settings().hazard() instanceof Hazard.Storm ? "in the storm." : "in a year.");
    String caption =
        plan.size() > MAX_ITEMS
            ? "The first " + Words.number(MAX_ITEMS) + " are shown; the result files list them all."
            : "";
    page.appendix(
        "poles",
        title,
        plan.poles().isEmpty() ? "" : intro,
        List.of(Blocks.linkedTable("", table.withoutEmptyColumns(), "sortable", caption)));
  }

  /** Where every item is the same measure at the same price, neither is {@code named}. */
  private static List<String> row(Risk risk, WorkItem work, boolean named) {
    List<Bus> buses = risk.study().network().buses();
    Project project = work.project();
    Pole pole = work.pole();
    Pole.Build build = work.build();
    int index = work.item().target();
    return List.of(
        pole == null ? "" : pole.id(),
        work.line().id(),
        buses.get(work.line().from()).id() + " – " + buses.get(work.line().to()).id(),
        named ? work.measure().name() : "",
        project == null ? "" : project.name(),
        named ? Words.dollars(work.item().dollars()) : "",
        pole == null ? "" : Words.number(100 * risk.standing()[index], 3) + "%",
        pole == null ? "" : Words.number(100 * risk.replaced(index, work.measure()), 3) + "%",
        build == null
            ? ""
            : build.poleClass()
                + (build.poleClass().equals(work.newClass()) ? "" : " → " + work.newClass()),
        build == null ? "" : Words.number(build.ageYears()),
        build == null ? "" : Words.number(build.lengthM(), 1),
        build == null ? "" : Words.number(build.spanM(), 1));
  }
}
