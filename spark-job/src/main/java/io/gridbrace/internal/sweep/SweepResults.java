package io.gridbrace.internal.sweep;

import io.gridbrace.internal.region.RunRow;
import io.gridbrace.internal.report.ResultFiles;
import io.gridbrace.internal.report.Results;
import io.gridbrace.internal.report.answer.Provenance;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Turns a sweep's rows into its files and its summary. */
public final class SweepResults {
  /** Every file that {@link #of} writes. */
  public static final List<String> FILES = List.of("summary.csv", "regional.csv", "report.html");

  private SweepResults() {}

  public static ResultFiles of(Sweep sweep, Provenance provenance, List<RunRow> rows) {
    Ranking ranking = Ranking.of(sweep, rows);
    ResultFiles page =
        Results.sweep(
            sweep.region().name(), provenance, RunTable.forPage(sweep, rows), ranking.forPage());
    Map<String, byte[]> files = new TreeMap<>(page.files());
    files.put("summary.csv", RunTable.csv(sweep, rows));
    files.put("regional.csv", ranking.csv());
    return new ResultFiles(files, page.summary(), page.warnings());
  }
}
