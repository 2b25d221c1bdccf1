package io.gridbrace.internal.report;

import io.gridbrace.internal.report.answer.RunInfo;
import io.gridbrace.internal.report.files.Json;
import io.gridbrace.internal.report.files.ReliabilityJson;
import io.gridbrace.internal.report.html.Page;
import io.gridbrace.internal.report.html.ReliabilityPage;
import io.gridbrace.internal.report.text.ReliabilityFindings;
import io.gridbrace.internal.report.text.ReliabilityTables;
import io.gridbrace.internal.report.text.Summary;
import io.gridbrace.internal.report.text.Warnings;
import io.gridbrace.internal.simulation.reliability.ReliabilityAssessment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Turns a feeder's fair weather into its files and its summary. */
public final class ReliabilityResults {
  private static final String JSON = "reliability.json";
  private static final String BUSES = "bus-reliability.csv";
  private static final String LINES = "line-reliability.csv";
  public static final List<String> FILES = List.of(JSON, BUSES, LINES, Page.FILE);

  private static final int MAX_ROWS = 5;

  private ReliabilityResults() {}

  public static ResultFiles of(ReliabilityAssessment result, RunInfo info) {
    List<String> standing = ReliabilityFindings.standing(result);
    List<String> warnings =
        Stream.concat(standing.stream(), info.input().warnings().stream()).distinct().toList();
    List<String> stored = Warnings.portable(warnings, info);
    // On a large feeder the page alone takes longer than the faults, so the rest go beside it.
    Map<String, byte[]> files = new LinkedHashMap<>();
    Stream.<Supplier<Map.Entry<String, byte[]>>>of(
            () -> Map.entry(JSON, Json.end(ReliabilityJson.of(result), stored, info)),
            () -> Map.entry(BUSES, ReliabilityTables.buses(result).csv()),
            () -> Map.entry(LINES, ReliabilityTables.lines(result).csv()),
            () -> Map.entry(Page.FILE, ReliabilityPage.of(result, info, stored)))
        .parallel()
        .map(Supplier::get)
        .forEachOrdered(file -> files.put(file.getKey(), file.getValue()));
    Summary summary =
        new Summary(result.study().name())
            .say(ReliabilityFindings.headline(result))
            .show(ReliabilityTables.indices(result));
    if (result.planned().year().customerMinutes() > 0) {
      summary
          .say(List.of("The worst-served customers, in a year:"))
          .show(ReliabilityTables.worstServed(result, MAX_ROWS))
          .say(List.of("The lines that add most to SAIDI:"))
          .show(ReliabilityTables.worstLines(result, MAX_ROWS));
    }
    summary.say(result.defaults() ? List.of() : List.of(ReliabilityFindings.basis(result)));
    return new ResultFiles(files, summary.end(standing), warnings);
  }
}
