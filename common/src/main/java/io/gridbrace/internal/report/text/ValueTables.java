package io.gridbrace.internal.report.text;

import io.gridbrace.internal.event.account.Outcome;
import io.gridbrace.internal.format.number.Words;
import io.gridbrace.internal.report.answer.Exposure;
import io.gridbrace.internal.report.answer.Valuation;
import io.gridbrace.internal.report.answer.Worth;
import io.gridbrace.internal.search.lifecycle.LifeCycleResult;
import io.gridbrace.internal.search.lifecycle.LifeCycleValue;
import io.gridbrace.internal.search.lifecycle.Project;
import io.gridbrace.internal.simulation.Estimate;
import io.gridbrace.internal.study.Study;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tables of a life-cycle answer that the summary and the page share. */
public final class ValueTables {
  static final String RETURN = "Per dollar";

  private ValueTables() {}

  /** With {@code everyColumn}, what a filing asks of each project too. */
  public static TextTable projects(LifeCycleValue value, boolean everyColumn) {
    TextTable table =
        TextTable.of(
            3,
            "Rank",
            "Project",
            "Measures",
            "Spent",
            "Benefit",
            RETURN,
            "Repairs avoided",
            "Minutes avoided",
            "Always pays");
    for (Project project : value.projects()) {
      Double minutes =
          value.firstYear().plan().customerMinutes() == null
              ? null
              : project.avoided().customerMinutes();
      table.add(
          Words.number(project.rank()),
          project.name(),
          PlanWords.contents(project.plan()),
          Words.dollars(project.spent()),
          Words.dollars(project.benefit().mean()),
          ValueFindings.returned(project.benefitCostRatio()),
          everyColumn ? Words.dollars(project.avoided().repair()) : "",
          everyColumn && minutes != null ? Words.number(minutes) : "",
          !everyColumn || value.sensitivity().isEmpty()
              ? ""
              : project.paysInEveryCase() ? "yes" : "no");
    }
    return table.withoutEmptyColumns();
  }

  /** The average, the rare year and the worst case, with the plan and without. */
  public static TextTable storms(Study study, Worth worth) {
    return storms(worth, Words.count(study.settings().investment().economics().years(), "year"));
  }

  public static TextTable storms(Worth worth, String years) {
    Map<String, Exposure> cases = worth.cases();
    TextTable table = TextTable.of(1, TextTable.row("", cases.keySet().stream()));
    BiConsumer<String, Function<Exposure, String>> row =
        (name, cell) -> table.add(TextTable.row(name, cases.values().stream().map(cell)));
    row.accept("Storm cost over " + years, side -> SimulationFindings.dollars(side.presentValue()));
    row.accept("Storm cost, first year", side -> SimulationFindings.dollars(side.firstYear()));
    if (worth.with().customerMinutes() != null) {
      row.accept(
          "Customer minutes, first year",
          side -> SimulationFindings.figure(Objects.requireNonNull(side.customerMinutes()), 0));
    }
    row.accept("100-year loss", side -> SimulationFindings.dollars(side.hundredYearLoss()));
    row.accept("Worst-case storm", side -> Tables.marked(side.worstCase(), side.exact()));
    return table;
  }

  private static String event(Outcome outcome) {
    return Tables.marked(outcome.cost().event(), outcome.exact());
  }

  public static TextTable byMeasure(Worth worth) {
    TextTable table = TextTable.of(2, "Measure", "Gives", "Spent", "Benefit", RETURN);
    for (LifeCycleValue.MeasureValue one : worth.byMeasure()) {
      table.add(
          one.measure().name(),
          Words.count(one.items(), one.measure().noun()),
          Words.dollars(one.spent()),
          SimulationFindings.dollars(one.benefit()),
          one.spent() > 0 ? ValueFindings.returned(one.benefit().mean() / one.spent()) : "");
    }
    return table;
  }

  /** The study's own case and then the others; none where nothing is bought or none was valued. */
  public static List<LifeCycleValue.Sensitivity> cases(Worth worth) {
    return !worth.buys() || worth.sensitivity().isEmpty()
        ? List.of()
        : Stream.concat(
                Stream.of(
                    new LifeCycleValue.Sensitivity(
                        "", "As studied", worth.spent(), worth.netBenefit())),
                worth.sensitivity().stream())
            .toList();
  }

  public static TextTable sensitivity(Worth worth) {
    TextTable table = TextTable.of(1, "Case", "Net benefit", RETURN);
    for (LifeCycleValue.Sensitivity one : cases(worth)) {
      table.add(
          one.label(),
          SimulationFindings.dollars(one.netBenefit()),
          ValueFindings.returned(Valuation.ratio(one.netBenefit(), one.spent())));
    }
    return table;
  }

  public static TextTable policies(LifeCycleResult result) {
    TextTable table =
        TextTable.of(
            1,
            "Policy",
            "Spent",
            "Net benefit",
            "Behind the plan",
            RETURN,
            "Worst-case storm",
            "First year's storms");
    for (LifeCycleResult.Alternative row : result.policies()) {
      Estimate firstYear = row.firstYear();
      table.add(
          row.label(),
          Words.dollars(row.plan().spent()),
          SimulationFindings.dollars(row.netBenefit()),
          SimulationFindings.dollars(row.behindPlan()),
          ValueFindings.returned(Valuation.ratio(row.netBenefit(), row.plan().spent())),
          event(row.worstCase()),
          firstYear == null ? "" : SimulationFindings.dollars(firstYear));
    }
    return table.withoutEmptyColumns();
  }
}
