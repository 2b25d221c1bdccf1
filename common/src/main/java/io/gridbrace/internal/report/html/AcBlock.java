package io.gridbrace.internal.report.html;

import io.gridbrace.internal.event.AcCheck;
import io.gridbrace.internal.format.number.Words;
import io.gridbrace.internal.network.Network;
import io.gridbrace.internal.operation.ac.AcFlow;
import io.gridbrace.internal.report.answer.Case;
import io.gridbrace.internal.report.draw.Html;
import io.gridbrace.internal.report.files.AcJson;
import io.gridbrace.internal.report.table.TextTable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The AC check as a table on the page. */
final class AcBlock {
  private static final int MAX_ROWS = 12;

  private AcBlock() {}

  static Html block(Network network, Case shown) {
    TextTable table =
        TextTable.of(
            3,
            "Hours",
            "Result",
            "Lowest at bus",
            "Lowest, pu",
            "Highest, pu",
            "Top loading",
            "Losses, kW",
            "Linear error, pu");
    List<AcCheck.Entry> entries = shown.ac().entries();
    entries.stream()
        .sorted(Comparator.comparing(entry -> entry.flow().status() == AcFlow.Status.WITHIN_LIMITS))
        .limit(MAX_ROWS)
        .sorted(Comparator.comparing(entry -> entry.hours().get(0)))
        .forEach(entry -> table.rows().add(row(network, entry)));
    String caption =
        entries.size() <= MAX_ROWS
            ? ""
            : MAX_ROWS
                + " of "
                + entries.size()
                + " states are shown, those outside limits by preference. result.json has them all.";
    TextTable kept = table.withoutEmptyColumns();
    return Blocks.table(
        shown.name(),
        kept,
        "",
        caption,
        MapLink.columns(kept, Map.of("Lowest at bus", MapLink.Kind.BUS)));
  }

  private static List<String> row(Network network, AcCheck.Entry entry) {
    String hours = AcJson.hours(entry).replace('-', '–').replace(",", ", ");
    String result =
        switch (entry.flow().status()) {
          case WITHIN_LIMITS -> "Within limits";
          case LIMITS_BREACHED -> Words.count(entry.flow().breaches().size(), "breach");
          case NOT_CONVERGED -> "Did not converge";
          case NO_SUPPLY -> "No supply";
        };
    AcFlow.Figures figures = entry.flow().figures();
    if (figures == null) {
      return List.of(hours, result, "", "", "", "", "", "");
    }
    Double loading = figures.highestLoadingPercent();
    return List.of(
        hours,
        result,
        network.buses().get(figures.lowestVoltageBus()).id(),
        Words.number(figures.lowestVoltagePu(), 4),
        Words.number(figures.highestVoltagePu(), 4),
        loading == null ? "" : Words.percent(loading),
        Words.number(figures.lossesKw(), 1),
        Words.number(figures.linearErrorPu(), 4));
  }
}
