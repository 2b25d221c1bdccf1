package io.gridbrace.internal.report.text;

import io.gridbrace.internal.event.account.Costs;
import io.gridbrace.internal.event.account.Outcome;
import io.gridbrace.internal.format.number.Estimates;
import io.gridbrace.internal.format.number.Words;
import io.gridbrace.internal.report.answer.Answer;
import io.gridbrace.internal.report.answer.Case;
import io.gridbrace.internal.report.answer.WorkItem;
import io.gridbrace.internal.report.table.TextTable;
import io.gridbrace.internal.search.PlanResult;
import io.gridbrace.internal.search.compare.Comparison;
import io.gridbrace.internal.simulation.Estimate;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Study;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables that the summary and the page share. */
public final class Tables {
  /** One part of the total, as a reader knows it. */
  public record Stage(String name, ToDoubleFunction<Costs> dollars) {}

  private Tables() {}

  public static List<Stage> stages(Plan plan) {
    return List.of(
        new Stage(PlanWords.onlyPoles(plan) ? "New poles" : "Measures", Costs::hardening),
        new Stage("Load lost in the shock", Costs::shock),
        new Stage("Load lost in self-healing", Costs::selfHealing),
        new Stage("Load lost in recovery", Costs::recoveryShedding),
        new Stage("Repair", Costs::repair),
        new Stage("Crew travel", Costs::travel));
  }

  public static TextTable outcomes(Answer answer) {
    List<Case> cases = answer.cases();
    Map<String, Function<Outcome, String>> rows = new LinkedHashMap<>();
    for (Stage stage : stages(answer.hardening())) {
      rows.put(
          stage.name(), outcome -> Words.dollars(stage.dollars().applyAsDouble(outcome.cost())));
    }
    rows.put("Total", outcome -> marked(outcome.cost().total(), outcome.exact()));
    rows.put("Lines down", outcome -> Words.number(outcome.damage().size()));
    rows.put("Shed in the shock", outcome -> Words.number(outcome.shockShedKw()) + " kW");
    rows.put("Shed after switching", outcome -> Words.number(outcome.reconfiguredShedKw()) + " kW");
    rows.put("Energy not served", outcome -> Words.number(outcome.energyNotServedKwh()) + " kWh");
    if (answer.outcome().customerMinutes() != null) {
      rows.put("Customer minutes", Tables::customerMinutes);
    }
    rows.put("Resilience", outcome -> Words.number(outcome.resiliencePercent(), 2) + "%");
    if (cases.stream().anyMatch(shown -> shown.outcome().resiliencesDiffer())) {
      rows.put(
          "Resilience, feeder's own load",
          outcome -> Words.number(outcome.feederResiliencePercent(), 2) + "%");
    }
    if (cases.stream().anyMatch(shown -> shown.outcome().overrunHours() > 0)) {
      rows.put(
          "Repairs past the control hour", outcome -> Words.count(outcome.overrunHours(), "hour"));
    }
    TextTable table = new TextTable(row("", cases, Case::name), 1, new ArrayList<>());
    rows.forEach(
        (name, figure) -> table.rows().add(row(name, cases, one -> figure.apply(one.outcome()))));
    DamageFindings.addSplit(table, answer);
    return table;
  }

  /** Empty where no bus has customers. */
  public static String customerMinutes(Outcome outcome) {
    Double minutes = outcome.customerMinutes();
    return minutes == null ? "" : Words.number(minutes);
  }

  private static List<String> row(String name, List<Case> cases, Function<Case, String> cell) {
    return Stream.concat(Stream.of(name), cases.stream().map(cell)).toList();
  }

  /** What is bought on each line, and for a searched plan the total without it. */
  public static TextTable purchases(Answer answer, int mostPoles) {
    Map<Integer, PlanResult.LineValue> values = answer.lineValues();
    TextTable table =
        values.isEmpty()
            ? TextTable.of(2, "Line", "Poles to replace", "Cost")
            : TextTable.of(2, "Line", "Poles to replace", "Cost", "Total without them");
    Study study = answer.study();
    Map<Integer, Double> dollars =
        answer.hardening().items().stream()
            .filter(Plan.Item::isPole)
            .collect(Collectors.toMap(Plan.Item::target, Plan.Item::dollars));
    answer
        .polesByLine()
        .forEach(
            (line, poles) -> {
              List<String> ids = poles.stream().map(pole -> study.poles().get(pole).id()).toList();
              List<String> row = new ArrayList<>();
              row.add(answer.lineId(line));
              row.add(Words.some(ids, mostPoles));
              row.add(
                  Words.dollars(
                      poles.stream().mapToDouble(pole -> dollars.getOrDefault(pole, 0.0)).sum()));
              if (!values.isEmpty()) {
                PlanResult.LineValue value = values.get(line);
                row.add(value == null ? "not priced" : marked(value.totalWithout(), value.exact()));
              }
              table.rows().add(row);
            });
    return table;
  }

  /** The plan's measures that are not new poles. */
  public static TextTable lineMeasures(Answer answer) {
    TextTable table = TextTable.of(3, "Line", "Measure", "Gives a", "Cost");
    for (WorkItem work : answer.work()) {
      if (work.pole() == null) {
        table.add(
            work.line().id(),
            work.measure().name(),
            work.measure().noun(),
            Words.dollars(work.item().dollars()));
      }
    }
    return table;
  }

  public static TextTable policies(Comparison comparison, Map<String, Estimate> annualCosts) {
    TextTable table =
        TextTable.of(
            1,
            "Policy",
            "Poles",
            "Total",
            "Not served, kWh",
            "Customer minutes",
            "Resilience",
            "Simulated cost a year");
    for (Comparison.Policy policy : comparison.policies()) {
      Outcome outcome = policy.outcome();
      Estimate annual = annualCosts.get(policy.key());
      table.add(
          policy.label(),
          Words.number(policy.hardening().poles().size()),
          marked(outcome.cost().total(), outcome.exact()),
          Words.number(outcome.energyNotServedKwh()),
          customerMinutes(outcome),
          Words.number(outcome.resiliencePercent(), 2) + "%",
          annual == null ? "" : Estimates.dollarsWithError(annual));
    }
    return table.withoutEmptyColumns();
  }

  public static TextTable budgetCurve(Comparison comparison) {
    TextTable table =
        TextTable.of(0, "Budget, poles", "Replaced", "Best total found", "No plan is below");
    for (Comparison.BudgetPoint point : comparison.budgetCurve()) {
      Double bound = point.lowerBound();
      table.add(
          Words.number(point.budgetPoles()),
          Words.number(point.polesReplaced()),
          marked(point.total(), point.exact()),
          bound == null ? "not proven" : Words.bound(bound, point.total()));
    }
    return table;
  }

  public static String marked(double dollars, boolean exact) {
    return (exact ? "" : "about ") + Words.dollars(dollars);
  }
}
