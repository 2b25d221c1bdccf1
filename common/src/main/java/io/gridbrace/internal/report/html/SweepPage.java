package io.gridbrace.internal.report.html;

import io.gridbrace.internal.format.number.Estimates;
import io.gridbrace.internal.format.number.Words;
import io.gridbrace.internal.report.answer.Provenance;
import io.gridbrace.internal.report.answer.RegionalRow;
import io.gridbrace.internal.report.answer.SweepRow;
import io.gridbrace.internal.report.draw.Bars;
import io.gridbrace.internal.report.draw.Html;
import io.gridbrace.internal.report.draw.Templates;
import io.gridbrace.internal.report.text.SweepFindings;
import io.gridbrace.internal.report.text.Tables;
import io.gridbrace.internal.simulation.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The page of {@code sweep}: the ranking, and a grid that links to each run's own page. */
public final class SweepPage {
  /** As many as fit across a sheet of paper; more go into further grids. */
  private static final int MAX_COLUMNS = 5;

  private static final int MAX_BARS = 10;
  private static final int SHADES = 5;

  private record Cell(String style, String link, String figure, String detail) {}

  private record Row(String study, List<Cell> cells) {}

  private SweepPage() {}

  public static byte[] of(String name, Provenance provenance, SweepFindings sweep) {
    Page page =
        new Page("Regional assessment", name, provenance, sweep.headline())
            .tile("Feeders", Words.number((double) sweep.feeders()))
            .tile("Runs", Words.number(sweep.runs().size()))
            .tile(
                sweep.lifeCycle() ? "Runs that buy something" : "Runs that replace poles",
                Words.number((double) sweep.count(SweepRow.Figures::buys)))
            .tile("Runs that failed", Words.number((double) sweep.failed()));
    if (!sweep.ranked().isEmpty()) {
      page.section(
          "ranking",
          "Where a dollar does most",
          "Cost avoided is the fall in "
              + (sweep.lifeCycle() ? "the present value of storms'" : "the worst case's")
              + " lost load, repair and travel. It is added up over the"
              + " hazards by their annual weights; the sum spent is their weighted mean. The ranking"
              + " says where to look first, and is no forecast of savings.",
          List.of(
              bars(
                  sweep,
                  "Cost avoided for each dollar spent",
                  row ->
                      Bars.Bar.of(
                          "plan", SweepFindings.perDollar(row), SweepFindings.perDollarText(row))),
              bars(sweep, "Cost avoided", row -> ValueCharts.dollars("other", row.avoided())),
              Blocks.table("", sweep.table(), "sortable", "")));
    }
    page.section(
        "grid",
        "Feeders by hazard",
        "A cell gives a run's "
            + (sweep.lifeCycle()
                ? "net benefit or, under the worst-case objective, its"
                : "worst-case")
            + " total with its plan, and links to that run's report.",
        grids(sweep.runs()));
    page.section(
        "assumptions",
        "Assumptions",
        "Each run is planned by itself, with its own budget and crews. Its report gives its poles"
            + " and its assumptions. A worst case is no forecast of an average year.",
        List.of());
    return page.finish(
        sweep.standing(),
        sweep.warnings(),
        "summary.csv holds every run's figures, and each run's page the hashes of its own inputs.");
  }

  private static Html bars(SweepFindings sweep, String title, Function<RegionalRow, Bars.Bar> bar) {
    Bars bars = new Bars();
    sweep.ranked().stream()
        .sorted(Comparator.comparingDouble(SweepFindings::perDollar).reversed())
        .limit(MAX_BARS)
        .forEach(row -> bars.add(SweepFindings.name(row), List.of(bar.apply(row))));
    String caption =
        sweep.ranked().size() > MAX_BARS ? "The " + MAX_BARS + " where a dollar does most." : "";
    return Blocks.figure(title, List.of(), bars.finish(title), caption);
  }

  private static List<Html> grids(List<SweepRow> runs) {
    List<String> scenarios = runs.stream().map(SweepRow::scenario).distinct().toList();
    Map<String, List<Map<String, SweepRow>>> byStudy = new LinkedHashMap<>();
    for (SweepRow run : runs) {
      // Two studies of one name each keep a row.
      List<Map<String, SweepRow>> rows =
          byStudy.computeIfAbsent(run.study(), unused -> new ArrayList<>());
      if (rows.stream().noneMatch(row -> row.putIfAbsent(run.scenario(), run) == null)) {
        rows.add(new HashMap<>(Map.of(run.scenario(), run)));
      }
    }
    List<Blocks.Key> keys =
        new ArrayList<>(List.of(new Blocks.Key("none", "The plan cuts the total by")));
    for (int shade = 0; shade < SHADES; shade++) {
      keys.add(
          new Blocks.Key(
              "heat" + shade, 100 * shade / SHADES + "–" + 100 * (shade + 1) / SHADES + "%"));
    }
    List<Html> blocks = new ArrayList<>();
    if (runs.stream()
        .map(SweepRow::figures)
        .anyMatch(figures -> figures != null && figures.netBenefit() == null)) {
      blocks.add(Blocks.legend(keys));
    }
    for (int from = 0; from < scenarios.size(); from += MAX_COLUMNS) {
      List<String> columns =
          scenarios.subList(from, Math.min(scenarios.size(), from + MAX_COLUMNS));
      List<Row> rows = new ArrayList<>();
      byStudy.forEach(
          (study, found) ->
              found.forEach(
                  row ->
                      rows.add(
                          new Row(
                              study,
                              columns.stream().map(column -> cell(row.get(column))).toList()))));
      List<String> headings =
          columns.stream().map(column -> column.isEmpty() ? "As given" : column).toList();
      blocks.add(Templates.render("grid", Map.of("scenarios", headings, "rows", rows)));
    }
    return blocks;
  }

  private static Cell cell(@Nullable SweepRow run) {
    if (run == null) {
      return new Cell("", "", "", "not run");
    }
    SweepRow.Figures figures = run.figures();
    if (figures == null) {
      return new Cell("failed", "", "Failed", "see the warnings");
    }
    String stopped = figures.stoppedEarly() ? ", stopped early" : "";
    Estimate net = figures.netBenefit();
    if (net != null) {
      return new Cell(
          "",
          Blocks.pageIn(run.folder()),
          Estimates.dollars(net),
          "net, for " + Words.dollars(figures.hardeningCost()) + stopped);
    }
    double before = figures.totalWithoutHardening();
    long cut = before > 0 ? Math.max(0, Math.round(100 * (1 - figures.totalCost() / before))) : 0;
    return new Cell(
        "heat" + Math.min(SHADES - 1, cut * SHADES / 100),
        Blocks.pageIn(run.folder()),
        Tables.marked(figures.totalCost(), figures.exact()),
        Words.count(figures.polesReplaced(), "pole")
            + (cut > 0 ? ", −" + cut + "%" : "")
            + stopped);
  }
}
