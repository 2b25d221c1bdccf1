package io.gridbrace.internal.sweep;

import io.gridbrace.internal.format.number.Rounding;
import io.gridbrace.internal.format.table.CsvText;
import io.gridbrace.internal.region.RunRow;
import io.gridbrace.internal.report.answer.SweepRow;
import io.gridbrace.internal.run.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** summary.csv: one row for each run. */
final class RunTable {
  private static final List<String> PLAN =
      List.of(
          Figures.POLES,
          Figures.TOTAL,
          Figures.HARDENING,
          Figures.TOTAL_WITHOUT,
          Figures.LOWER_BOUND);
  private static final List<String> SIMULATED =
      List.of(
          Figures.ANNUAL_COST,
          Figures.ANNUAL_COST_ERROR,
          Figures.ANNUAL_SAVING,
          Figures.ANNUAL_SAVING_ERROR);

  private static final List<String> VALUED =
      List.of(Figures.SPENT, Figures.NET_BENEFIT, Figures.NET_BENEFIT_ERROR, Figures.RATIO);

  private RunTable() {}

  static byte[] csv(Sweep sweep, List<RunRow> rows) {
    List<String> figures = new ArrayList<>(PLAN);
    figures.addAll(sweep.years() > 0 ? SIMULATED : List.of());
    figures.addAll(rows.stream().anyMatch(RunRow::isLifeCycle) ? VALUED : List.of());
    List<String> header = new ArrayList<>(List.of("study"));
    header.addAll(sweep.namesHazards() ? List.of("hazard", "annual_weight") : List.of());
    sweep.axes().forEach(axis -> header.add(axis.key()));
    header.add("status");
    header.addAll(figures);
    header.addAll(
        List.of(
            "cost_avoided",
            Figures.EXACT,
            "stopped_early",
            Figures.TIME_LIMIT_HIT,
            Figures.SYNTHETIC,
            "folder",
            "reason"));
    CsvText csv = new CsvText(header);
    for (int run = 0; run < rows.size(); run++) {
      RunRow row = rows.get(run);
      List<Object> cells = new ArrayList<>(List.of(sweep.study(run).label()));
      if (sweep.namesHazards()) {
        cells.addAll(List.of(sweep.hazard(run).name(), sweep.hazard(run).annualWeight()));
      }
      cells.addAll(sweep.values(run));
      cells.add(row.ok() ? "ok" : "failed");
      figures.forEach(name -> cells.add(row.figure(name)));
      cells.add(Rounding.rounded(row.costAvoided(), 2));
      Stream.of(
              row.flag(Figures.EXACT),
              row.stoppedEarly(),
              row.flag(Figures.TIME_LIMIT_HIT),
              row.flag(Figures.SYNTHETIC),
              sweep.path(run))
          .forEach(cell -> cells.add(row.ok() ? cell : ""));
      cells.add(row.reason());
      csv.row(cells);
    }
    return csv.bytes();
  }

  static List<SweepRow> forPage(Sweep sweep, List<RunRow> rows) {
    return IntStream.range(0, rows.size())
        .mapToObj(
            run ->
                new SweepRow(
                    sweep.study(run).label(),
                    sweep.scenario(run),
                    sweep.path(run),
                    figures(rows.get(run)),
                    rows.get(run).reason()))
        .toList();
  }

  private static SweepRow.@Nullable Figures figures(RunRow row) {
    return row.ok()
        ? new SweepRow.Figures(
            (int) row.figure(Figures.POLES),
            row.figure(Figures.HARDENING),
            row.figure(Figures.TOTAL),
            row.figure(Figures.TOTAL_WITHOUT),
            row.flag(Figures.EXACT),
            row.stoppedEarly(),
            row.flag(Figures.SYNTHETIC),
            row.isLifeCycle() ? row.netBenefit() : null)
        : null;
  }
}
