package io.gridbrace.internal.sweep;

import io.gridbrace.internal.format.number.Rounding;
import io.gridbrace.internal.format.table.CsvText;
import io.gridbrace.internal.region.RunRow;
import io.gridbrace.internal.report.answer.RegionalRow;
import io.gridbrace.internal.run.Figures;
import io.gridbrace.internal.simulation.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * regional.csv: the feeders by cost avoided per dollar spent, under each combination of the varied
 * settings. Life-cycle feeders rank by their benefit, ahead of the others and apart from them. What
 * a hazard's plan avoids counts by the hazard's annual weight. The poles are bought once, so the
 * spend is the plans' mean under the same weights.
 */
record Ranking(Sweep sweep, List<Entry> entries) {
  /**
   * One feeder under one combination. Its sums are over the runs that finished.
   *
   * @param run the first of its runs
   * @param benefit NaN under the worst-case objective
   */
  record Entry(
      int run,
      double spent,
      double avoided,
      double benefit,
      double benefitError,
      double simulatedSaving,
      int failed,
      boolean exact,
      boolean synthetic) {
    boolean lifeCycle() {
      return !Double.isNaN(benefit);
    }

    /** What its own objective counts as avoided. */
    double gain() {
      return lifeCycle() ? benefit : avoided;
    }

    /** NaN where nothing is spent. */
    double perDollar(double dollars) {
      return spent > 0 ? dollars / spent : Double.NaN;
    }

    /** A feeder with a failed run would seem to avoid less than it does. */
    boolean ranked() {
      return failed == 0 && spent > 0;
    }
  }

  static Ranking of(Sweep sweep, List<RunRow> rows) {
    List<Entry> entries = new ArrayList<>();
    for (int variant = 0; variant < sweep.variants(); variant++) {
      List<Entry> feeders = new ArrayList<>();
      for (int study = 0; study < sweep.region().studies().size(); study++) {
        feeders.add(entry(sweep, rows, study, variant));
      }
      feeders.sort(
          Comparator.comparing((Entry entry) -> !entry.lifeCycle())
              .thenComparingDouble(
                  entry ->
                      entry.ranked() ? -entry.perDollar(entry.gain()) : Double.POSITIVE_INFINITY));
      entries.addAll(feeders);
    }
    return new Ranking(sweep, entries);
  }

  private static Entry entry(Sweep sweep, List<RunRow> rows, int study, int variant) {
    double weights = 0;
    double spent = 0;
    double avoided = 0;
    double benefit = 0;
    double error = 0;
    double saving = 0;
    int failed = 0;
    boolean exact = true;
    boolean synthetic = false;
    for (int hazard = 0; hazard < sweep.hazards().size(); hazard++) {
      RunRow row = rows.get(sweep.index(study, hazard, variant));
      double weight = sweep.hazards().get(hazard).annualWeight();
      exact &= row.flag(Figures.EXACT) && !row.stoppedEarly();
      synthetic |= row.flag(Figures.SYNTHETIC);
      if (row.ok()) {
        weights += weight;
        spent += weight * row.figure(Figures.HARDENING);
        avoided += weight * row.costAvoided();
        benefit += weight * row.benefit();
        // A feeder's runs share a seed, so their errors are added as they stand.
        error += weight * row.netBenefit().standardError();
        saving += weight * row.figure(Figures.ANNUAL_SAVING);
      } else {
        failed++;
      }
    }
    return new Entry(
        sweep.index(study, 0, variant),
        weights > 0 ? spent / weights : 0,
        avoided,
        failed == sweep.hazards().size() ? Double.NaN : benefit,
        error,
        saving,
        failed,
        exact,
        synthetic);
  }

  byte[] csv() {
    List<String> header = new ArrayList<>(List.of("rank", "study"));
    sweep.axes().forEach(axis -> header.add(axis.key()));
    header.addAll(List.of("spent", "cost_avoided", "avoided_per_dollar"));
    header.addAll(
        sweep.years() > 0 ? List.of(Figures.ANNUAL_SAVING, "annual_saving_per_dollar") : List.of());
    boolean valued = entries.stream().anyMatch(Entry::lifeCycle);
    header.addAll(valued ? List.of("benefit", Figures.NET_BENEFIT, Figures.RATIO) : List.of());
    header.addAll(List.of("failed_runs", Figures.EXACT, Figures.SYNTHETIC));
    CsvText csv = new CsvText(header);
    int rank = 0;
    for (int at = 0; at < entries.size(); at++) {
      Entry entry = entries.get(at);
      List<Object> cells = new ArrayList<>();
      boolean first =
          at % sweep.region().studies().size() == 0
              || entry.lifeCycle() != entries.get(at - 1).lifeCycle();
      rank = first ? 1 : rank + 1;
      cells.add(entry.ranked() ? rank : "");
      cells.add(sweep.study(entry.run()).label());
      cells.addAll(sweep.values(entry.run()));
      List<Double> sums =
          new ArrayList<>(
              List.of(
                  Rounding.rounded(entry.spent(), 2),
                  Rounding.rounded(entry.avoided(), 2),
                  Rounding.rounded(entry.perDollar(entry.avoided()), 6)));
      if (sweep.years() > 0) {
        sums.add(Rounding.rounded(entry.simulatedSaving(), 2));
        sums.add(Rounding.rounded(entry.simulatedSaving() / entry.spent(), 6));
      }
      if (valued) {
        sums.add(Rounding.rounded(entry.benefit(), 2));
        sums.add(Rounding.rounded(entry.benefit() - entry.spent(), 2));
        sums.add(Rounding.rounded(entry.perDollar(entry.benefit()), 6));
      }
      sums.forEach(sum -> cells.add(entry.failed() == 0 ? sum : ""));
      cells.addAll(List.of(entry.failed(), entry.exact(), entry.synthetic()));
      csv.row(cells);
    }
    return csv.bytes();
  }

  List<RegionalRow> forPage() {
    return entries.stream()
        .map(
            entry ->
                new RegionalRow(
                    sweep.study(entry.run()).label(),
                    String.join(", ", sweep.varied(entry.run())),
                    entry.spent(),
                    new Estimate(entry.gain(), entry.lifeCycle() ? entry.benefitError() : 0),
                    entry.failed() == 0,
                    entry.lifeCycle()))
        .toList();
  }
}
