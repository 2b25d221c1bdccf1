package io.gridbrace.internal.report.files;

import io.gridbrace.internal.format.number.Rounding;
import io.gridbrace.internal.report.answer.Valuation;
import io.gridbrace.internal.report.text.PlanWords;
import io.gridbrace.internal.search.lifecycle.LifeCycleResult;
import io.gridbrace.internal.search.lifecycle.LifeCycleValue;
import io.gridbrace.internal.search.lifecycle.Project;
import io.gridbrace.internal.study.Study;
import java.math.BigDecimal;

/** The tables that a life-cycle run adds. */
public final class ValueSheets {
  private ValueSheets() {}

  public static Sheet projects(Study study, LifeCycleValue value) {
    Sheet sheet =
        Sheet.under(
            "rank,project,spent,benefit,benefit_se,net_benefit,restoration_avoided,customer_minutes_avoided,"
                + "benefit_cost_ratio,pays_in_every_case,cumulative_spent,cumulative_net_benefit,items,measures,synthetic_poles");
    double spent = 0;
    double benefit = 0;
    for (Project project : value.projects()) {
      BigDecimal ownSpent = Rounding.added(spent, project.spent());
      BigDecimal ownBenefit = Rounding.added(benefit, project.benefit().mean());
      spent += project.spent();
      benefit += project.benefit().mean();
      sheet.row(
          project.rank(),
          project.name(),
          ownSpent,
          ownBenefit,
          Rounding.places(project.benefit().standardError(), 2),
          ownBenefit.subtract(ownSpent),
          Rounding.places(project.avoided().repair(), 2),
          study.network().customers() == 0
              ? null
              : Rounding.places(project.avoided().customerMinutes(), 3),
          Rounding.places(project.benefitCostRatio(), 6),
          project.paysInEveryCase(),
          Rounding.cents(spent),
          Rounding.cents(benefit).subtract(Rounding.cents(spent)),
          project.plan().size(),
          PlanWords.contents(project.plan()),
          study.syntheticPoles());
    }
    return sheet;
  }

  public static Sheet budgetCurve(LifeCycleValue value) {
    Sheet sheet = Sheet.under("spent,net_benefit,net_benefit_se,benefit_cost_ratio,beyond_budget");
    for (LifeCycleValue.CurvePoint point : value.curve()) {
      sheet.row(
          Rounding.cents(point.spent()),
          Rounding.places(point.netBenefit().mean(), 2),
          Rounding.places(point.netBenefit().standardError(), 2),
          Rounding.places(Valuation.ratio(point.netBenefit(), point.spent()), 6),
          point.beyondBudget());
    }
    return sheet;
  }

  /**
   * Each round of the search as a generation of one plan, whose cost is its spending and storms.
   */
  public static Sheet history(LifeCycleResult result) {
    Sheet sheet = Sheet.under(PlanSheets.HISTORY + ",spent,net_benefit");
    for (LifeCycleResult.Round round : result.rounds()) {
      BigDecimal cost = Rounding.cents(result.value().stormsWithout().mean() - round.netBenefit());
      sheet.row(
          round.round(),
          cost,
          cost,
          0,
          1,
          Rounding.cents(round.spent()),
          Rounding.cents(round.netBenefit()));
    }
    return sheet;
  }
}
