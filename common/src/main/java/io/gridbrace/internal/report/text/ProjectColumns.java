package io.gridbrace.internal.report.text;

import io.gridbrace.internal.event.account.Loss;
import io.gridbrace.internal.format.number.Estimates;
import io.gridbrace.internal.report.answer.Benefit;
import io.gridbrace.internal.report.answer.Investment;
import io.gridbrace.internal.report.answer.ProjectDigest;
import io.gridbrace.internal.report.answer.Ranked;
import io.gridbrace.internal.report.answer.Valuation;
import io.gridbrace.internal.report.table.Format;
import io.gridbrace.internal.report.table.Getter;
import io.gridbrace.internal.report.table.Table;
import io.gridbrace.internal.simulation.Estimate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** The columns that a feeder's projects, a region's projects and a region's years share. */
final class ProjectColumns {
  private ProjectColumns() {}

  /** What a row avoids and returns. A new figure of a {@link Loss} is declared here alone. */
  static <R> Table<R> returns(Table<R> table, Function<R, Investment> work) {
    Function<R, Benefit> benefit = work.andThen(Investment::benefit);
    return table
        .detail(
            "restoration_avoided",
            "Repairs avoided",
            Format.MEAN_DOLLARS,
            row -> benefit.apply(row).part(Loss::repair))
        .detail(
            "customer_minutes_avoided",
            "Minutes avoided, average year",
            Format.MEAN_AMOUNT,
            row ->
                benefit.apply(row).hasCustomers()
                    ? benefit.apply(row).amount(Loss::customerMinutes)
                    : null)
        .with(
            ratio(
                row -> Valuation.perDollar(benefit.apply(row).dollars(), work.apply(row).spent())));
  }

  /**
   * A project's figures, and the running sums down to it.
   *
   * @param tested whether other cases than the study's own were valued
   */
  static <T extends Investment> Table<Ranked<T>> ranked(
      Table<Ranked<T>> table, Function<T, ProjectDigest> project, boolean tested) {
    return table
        .column("spent", "Spent", Format.DOLLARS, Ranked::spent)
        .column("benefit", "Benefit", Format.ESTIMATE.shownAs(Estimates::dollars), Ranked::benefit)
        .filed("net_benefit", Format.DOLLARS, row -> row.benefit().mean() - row.spent())
        .with(shared -> returns(shared, Ranked::item))
        .detail(
            "pays_in_every_case",
            tested ? "Always pays" : "",
            Format.FLAG,
            row -> project.apply(row.item()).paysInEveryCase())
        .filed("cumulative_spent", Format.DOLLARS, Ranked::spentSoFar)
        .filed("cumulative_net_benefit", Format.DOLLARS, Ranked::netSoFar);
  }

  static <R> UnaryOperator<Table<R>> ratio(Getter<R, Estimate> ratio) {
    return table -> table.column("benefit_cost_ratio", "Per dollar", Format.RATIO, ratio);
  }

  /** What is spent, the net benefit and the ratio. */
  static <R> UnaryOperator<Table<R>> net(ToDoubleFunction<R> spent, Function<R, Estimate> net) {
    return table ->
        table
            .column("spent", "Spent", Format.DOLLARS, spent::applyAsDouble)
            .column("net_benefit", "Net benefit", Format.ESTIMATE, net::apply)
            .with(ratio(row -> Valuation.ratio(net.apply(row), spent.applyAsDouble(row))));
  }
}
