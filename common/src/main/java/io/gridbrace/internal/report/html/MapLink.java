package io.gridbrace.internal.report.html;

import io.gridbrace.internal.report.table.TextTable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a click on a table's cell shows on the map. A click elsewhere in the row takes its pole, if
 * any.
 */
record MapLink(Kind kind, String name) {
  /** What the map can find by name. */
  enum Kind {
    POLE,
    LINE,
    BUS,
    PROJECT
  }

  /** Gives each cell of a table its link, or none. */
  interface Cells {
    Cells NONE = (row, column) -> null;

    @Nullable MapLink at(List<String> row, int column);
  }

  /** For a table whose columns under these headings hold names, where they are not empty. */
  static Cells columns(TextTable table, Map<String, Kind> byHeading) {
    return (row, column) -> {
      Kind kind = byHeading.get(table.header().get(column));
      return kind == null || row.get(column).isEmpty() ? null : new MapLink(kind, row.get(column));
    };
  }

  /** As report.js spells it. */
  String type() {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
