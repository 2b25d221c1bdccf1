package io.gridbrace.internal.report;

import io.gridbrace.internal.assessment.Outcome;
import io.gridbrace.internal.search.Comparison;
import io.gridbrace.internal.search.PlanResult;
import io.gridbrace.internal.simulation.Estimate;
import io.gridbrace.internal.study.Study;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tables that the summary and the page share. */
final class Tables {
  static final String WITH = "With the plan";
  static final String WITHOUT = "No hardening";

  private Tables() {}

  /** An outcome under the name that it is shown by. */
  record Case(String name, Outcome outcome) {}

  /** The plan's outcome, then that of doing nothing where it is known and is another one. */
  static List<Case> cases(Answer answer) {
    if (answer.hardening().size() == 0) {
      return List.of(new Case(WITHOUT, answer.outcome()));
    }
    Case with = new Case(WITH, answer.outcome());
    Outcome without = answer.withoutHardening();
    return without == null ? List.of(with) : List.of(with, new Case(WITHOUT, without));
  }

  static Table outcomes(Answer answer) {
    List<Case> cases = cases(answer);
    Map<String, Function<Outcome, String>> rows = new LinkedHashMap<>();
    rows.put("New poles", outcome -> Words.dollars(outcome.cost().hardening()));
    rows.put("Load lost in the shock", outcome -> Words.dollars(outcome.cost().shock()));
    rows.put("Load lost in the storm", outcome -> Words.dollars(outcome.cost().selfHealing()));
    rows.put("Load lost in recovery", outcome -> Words.dollars(outcome.cost().recoveryShedding()));
    rows.put("Repair", outcome -> Words.dollars(outcome.cost().repair()));
    rows.put("Crew travel", outcome -> Words.dollars(outcome.cost().travel()));
    rows.put("Total", outcome -> marked(outcome.cost().total(), outcome.exact()));
    rows.put("Lines down", outcome -> Words.number(outcome.damage().size()));
    rows.put("Shed in the shock", outcome -> Words.number(outcome.shockShedKw()) + " kW");
    rows.put("Shed after switching", outcome -> Words.number(outcome.healedShedKw()) + " kW");
    rows.put("Energy not served", outcome -> Words.number(outcome.energyNotServedKwh()) + " kWh");
    rows.put("Resilience", outcome -> Words.number(outcome.resiliencePercent(), 2) + "%");
    Table table = new Table(row("", cases, Case::name), 1, new ArrayList<>());
    rows.forEach(
        (name, figure) -> table.rows().add(row(name, cases, one -> figure.apply(one.outcome()))));
    return table;
  }

  private static List<String> row(String name, List<Case> cases, Function<Case, String> cell) {
    return Stream.concat(Stream.of(name), cases.stream().map(cell)).toList();
  }

  /** What is bought on each line, and for a searched plan the total without it. */
  static Table purchases(Answer answer, int mostPoles) {
    Map<Integer, PlanResult.LineValue> values = answer.lineValues();
    Table table =
        values.isEmpty()
            ? Table.of(2, "Line", "Poles to replace", "Cost")
            : Table.of(2, "Line", "Poles to replace", "Cost", "Total without them");
    Study study = answer.study();
    answer
        .polesByLine()
        .forEach(
            (line, poles) -> {
              List<String> ids = poles.stream().map(pole -> study.poles().get(pole).id()).toList();
              List<String> row = new ArrayList<>();
              row.add(answer.lineId(line));
              row.add(Words.some(ids, mostPoles));
              row.add(Words.dollars(poles.size() * study.settings().costs().pole()));
              if (!values.isEmpty()) {
                PlanResult.LineValue value = values.get(line);
                row.add(value == null ? "not priced" : marked(value.totalWithout(), value.exact()));
              }
              table.rows().add(row);
            });
    return table;
  }

  static Table policies(Comparison comparison, Map<String, Estimate> annualCosts) {
    Table table =
        Table.of(
            1,
            "Policy",
            "Poles",
            "Total",
            "Not served, kWh",
            "Resilience",
            "Simulated cost a year");
    for (Comparison.Policy policy : comparison.policies()) {
      Outcome outcome = policy.outcome();
      Estimate annual = annualCosts.get(policy.key());
      table.add(
          policy.label(),
          Words.number(policy.hardening().size()),
          marked(outcome.cost().total(), outcome.exact()),
          Words.number(outcome.energyNotServedKwh()),
          Words.number(outcome.resiliencePercent(), 2) + "%",
          annual == null ? "" : SimulationFindings.dollars(annual));
    }
    return table.withoutEmptyColumns();
  }

  static Table budgetCurve(Comparison comparison) {
    Table table = Table.of(0, "Budget, poles", "Replaced", "Best total found", "No plan is below");
    for (Comparison.BudgetPoint point : comparison.budgetCurve()) {
      Double bound = point.lowerBound();
      table.add(
          Words.number(point.budgetPoles()),
          Words.number(point.polesReplaced()),
          marked(point.total(), point.exact()),
          bound == null ? "not proven" : Words.dollars(Math.floor(Math.min(bound, point.total()))));
    }
    return table;
  }

  static String marked(double dollars, boolean exact) {
    return (exact ? "" : "about ") + Words.dollars(dollars);
  }
}
