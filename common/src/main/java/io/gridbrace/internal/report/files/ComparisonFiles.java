package io.gridbrace.internal.report.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridbrace.internal.event.account.Outcome;
import io.gridbrace.internal.format.number.Rounding;
import io.gridbrace.internal.format.table.CsvText;
import io.gridbrace.internal.format.table.Spelling;
import io.gridbrace.internal.report.answer.Answer;
import io.gridbrace.internal.report.text.PlanWords;
import io.gridbrace.internal.report.text.ValueTables;
import io.gridbrace.internal.search.PlanResult;
import io.gridbrace.internal.search.compare.Comparison;
import io.gridbrace.internal.search.lifecycle.LifeCycleResult;
import io.gridbrace.internal.simulation.Estimate;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files that {@code compare} writes beside those of its optimised plan. */
public final class ComparisonFiles {
  private static final String COLUMNS =
      "policy,label,reconfiguration,poles_replaced,hardening_cost,event_cost,total_cost,"
          + "shock_shed_kw,self_healing_shed_kw,energy_not_served_kwh,resilience_percent,"
          + "damaged_lines,exact,annual_cost,annual_cost_se,synthetic_poles,customer_minutes";

  private ComparisonFiles() {}

  public static ObjectNode json(
      Answer answer, Comparison comparison, Map<String, Estimate> annualCosts) {
    ObjectNode result = begin(answer, comparison.optimised());
    ArrayNode policies = result.putArray("policies");
    comparison
        .policies()
        .forEach(policy -> policies.add(json(answer, policy, annualCosts.get(policy.key()))));
    result.putArray("budget_curve").addAll(budgetCurve(comparison));
    return result;
  }

  public static ObjectNode json(Answer answer, LifeCycleResult compared) {
    ObjectNode result = begin(answer, compared.worstCase());
    ArrayNode policies = result.putArray("policies");
    for (LifeCycleResult.Alternative row : compared.policies()) {
      ObjectNode policy = json(answer, policy(answer, row), row.firstYear());
      ObjectNode value =
          ValueJson.addNet(policy.putObject("value"), row.plan().spent(), row.netBenefit());
      value.set("storms", SimulationFiles.dollars(row.storms()));
      value.set("storms_without", SimulationFiles.dollars(compared.value().stormsWithout()));
      value.set("behind_plan", SimulationFiles.dollars(row.behindPlan()));
      policies.add(policy);
    }
    return result.set("budget_curve", ValueTables.budgetCurve(compared.value()).json());
  }

  private static ObjectNode begin(Answer answer, PlanResult optimised) {
    return Json.begin("compare", answer.study())
        .put("objective", Spelling.of(answer.study().settings().investment().objective()))
        .put("stopped_early", optimised.stoppedEarly());
  }

  private static Comparison.Policy policy(Answer answer, LifeCycleResult.Alternative row) {
    return new Comparison.Policy(
        row.key(),
        row.label(),
        row.plan(),
        answer.study().settings().model().reconfiguration(),
        row.worstCase());
  }

  private static ObjectNode json(
      Answer answer, Comparison.Policy policy, @Nullable Estimate annual) {
    ObjectNode row =
        Json.object()
            .put("policy", policy.key())
            .put("label", policy.label())
            .put("reconfiguration", policy.reconfiguration());
    row.set("plan", ResultJson.plan(answer.study(), policy.hardening()));
    row.set("outcome", ResultJson.outcome(answer, policy.outcome()));
    return row.set("annual_cost", annual == null ? null : SimulationFiles.dollars(annual));
  }

  public static byte[] policiesCsv(
      Answer answer, Comparison comparison, Map<String, Estimate> annualCosts) {
    CsvText sheet = ResultCsv.under(COLUMNS);
    comparison
        .policies()
        .forEach(policy -> sheet.row(cells(answer, policy, annualCosts.get(policy.key()))));
    return sheet.bytes();
  }

  public static byte[] policiesCsv(Answer answer, LifeCycleResult compared) {
    CsvText sheet =
        ResultCsv.under(
            COLUMNS
                + ",storms,storms_se,net_benefit,net_benefit_se,behind_plan,behind_plan_se,spent,benefit_cost_ratio,measures");
    for (LifeCycleResult.Alternative row : compared.policies()) {
      List<@Nullable Object> cells =
          new ArrayList<>(cells(answer, policy(answer, row), row.firstYear()));
      for (Estimate figure : List.of(row.storms(), row.netBenefit(), row.behindPlan())) {
        cells.add(Rounding.places(figure.mean(), 2));
        cells.add(Rounding.places(figure.standardError(), 2));
      }
      cells.add(Rounding.cents(row.plan().spent()));
      cells.add(ValueJson.ratio(row.netBenefit(), row.plan().spent(), 6));
      cells.add(PlanWords.contents(row.plan()));
      sheet.row(cells);
    }
    return sheet.bytes();
  }

  private static List<@Nullable Object> cells(
      Answer answer, Comparison.Policy policy, @Nullable Estimate annual) {
    Outcome outcome = policy.outcome();
    BigDecimal total = Rounding.cents(outcome.cost().total());
    BigDecimal hardening = ResultJson.costParts(outcome.cost()).get(0);
    return Arrays.asList(
        policy.key(),
        policy.label(),
        policy.reconfiguration(),
        policy.hardening().poles().size(),
        hardening,
        total.subtract(hardening),
        total,
        Rounding.places(outcome.shockShedKw(), 3),
        Rounding.places(outcome.reconfiguredShedKw(), 3),
        Rounding.places(outcome.energyNotServedKwh(), 3),
        Rounding.places(outcome.resiliencePercent(), 4),
        ResultCsv.list(answer.lineIds(outcome.damage())),
        outcome.exact(),
        annual == null ? null : Rounding.places(annual.mean(), 2),
        annual == null ? null : Rounding.places(annual.standardError(), 2),
        answer.study().syntheticPoles(),
        Rounding.places(outcome.customerMinutes(), 3));
  }

  public static byte[] budgetCsv(Comparison comparison) {
    CsvText sheet = ResultCsv.under("budget_poles,poles_replaced,total_cost,lower_bound,exact");
    for (Comparison.BudgetPoint point : comparison.budgetCurve()) {
      sheet.row(
          point.budgetPoles(),
          point.polesReplaced(),
          Rounding.cents(point.total()),
          Rounding.bound(point.lowerBound(), point.total()),
          point.exact());
    }
    return sheet.bytes();
  }

  private static List<ObjectNode> budgetCurve(Comparison comparison) {
    return comparison.budgetCurve().stream()
        .map(
            point ->
                Json.object()
                    .put("budget_poles", point.budgetPoles())
                    .put("poles_replaced", point.polesReplaced())
                    .put("total_cost", Rounding.cents(point.total()))
                    .put("lower_bound", Rounding.bound(point.lowerBound(), point.total()))
                    .put("exact", point.exact()))
        .toList();
  }
}
