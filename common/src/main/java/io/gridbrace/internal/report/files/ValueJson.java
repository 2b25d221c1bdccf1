package io.gridbrace.internal.report.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridbrace.internal.format.number.Rounding;
import io.gridbrace.internal.report.answer.Exposure;
import io.gridbrace.internal.report.answer.PlanValue;
import io.gridbrace.internal.report.answer.Valuation;
import io.gridbrace.internal.report.text.ValueTables;
import io.gridbrace.internal.search.lifecycle.LifeCycleValue;
import io.gridbrace.internal.simulation.Estimate;
import io.gridbrace.internal.study.Study;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The {@code value} of a life-cycle result. */
final class ValueJson {
  private ValueJson() {}

  static ObjectNode of(Study study, Valuation valuation) {
    LifeCycleValue value = valuation.value();
    ObjectNode node = Json.object().put("spent", Rounding.cents(value.plan().spent()));
    node.set("storms", SimulationFiles.dollars(value.storms()));
    node.set("storms_without", SimulationFiles.dollars(value.stormsWithout()));
    node.set("net_benefit", SimulationFiles.dollars(value.netBenefit()));
    node.put("benefit_cost_ratio", Rounding.places(value.benefitCostRatio(), 6));
    addFirstYear(node, valuation.totals()).put("simulated_years", value.firstYear().years());
    node.put("years", study.settings().investment().economics().years())
        .put("futures", value.futures())
        .put("last_paying_dollars", Rounding.places(value.lastPayingDollars(), 2));
    return addParts(node, valuation.totals());
  }

  /** The value by measure, and in each sensitivity case. */
  static ObjectNode addParts(ObjectNode node, PlanValue totals) {
    node.set("by_measure", ValueTables.measures(totals.byMeasure()).json());
    return node.set("sensitivity", ValueTables.sensitivity(totals.sensitivity()).json());
  }

  static ObjectNode addNet(ObjectNode node, double spent, Estimate netBenefit) {
    node.put("spent", Rounding.cents(spent))
        .set("net_benefit", SimulationFiles.dollars(netBenefit));
    return node.put("benefit_cost_ratio", ratio(netBenefit, spent, 6));
  }

  static @Nullable BigDecimal ratio(Estimate netBenefit, double spent, int places) {
    Estimate ratio = Valuation.ratio(netBenefit, spent);
    return ratio == null ? null : Rounding.places(ratio.mean(), places);
  }

  /** Gives the part that it adds. */
  static ObjectNode addFirstYear(ObjectNode node, PlanValue totals) {
    ObjectNode firstYear = node.putObject("first_year");
    addLosses(firstYear, "", totals.with());
    addLosses(firstYear, "_without", totals.without());
    return firstYear;
  }

  private static void addLosses(ObjectNode node, String ending, Exposure side) {
    node.set("cost" + ending, SimulationFiles.dollars(side.firstYear()));
    node.set("customer_minutes" + ending, SimulationFiles.figureOrNull(side.customerMinutes()));
    node.set("loss_100_year" + ending, SimulationFiles.dollars(side.hundredYearLoss()));
  }
}
