package io.gridbrace.internal.format;

import io.gridbrace.internal.format.table.Column;
import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.format.table.Row;
import io.gridbrace.internal.format.table.Spelling;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The identifiers of one table, numbered in order, for catching duplicates and unknown names. */
final class Identifiers {
  private final String kind;
  private final Map<String, Integer> indices = new HashMap<>();
  private long[] rows = new long[16];
  private String source = "";
  private boolean complete;

  /** The kind is a noun such as {@code bus}. */
  Identifiers(String kind) {
    this.kind = kind;
  }

  /** Those of a study that has been read. */
  static Identifiers of(String kind, Stream<String> ids) {
    Identifiers known = new Identifiers(kind);
    ids.forEachOrdered(id -> known.indices.put(id, known.indices.size()));
    known.complete("the study");
    return known;
  }

  /** Takes a row's identifier, and says whether it is a new one. */
  boolean add(String id, Row row) {
    if (id.isEmpty()) {
      return false;
    }
    int index = indices.size();
    Integer earlier = indices.putIfAbsent(id, index);
    if (earlier != null) {
      row.fault(
          "duplicate "
              + kind
              + " "
              + Faults.quote(id)
              + ": it is also in row "
              + rows[earlier]
              + ". Keep one row for each "
              + kind
              + ".");
      return false;
    }
    if (index == rows.length) {
      rows = Arrays.copyOf(rows, 2 * index);
    }
    rows[index] = row.index();
    return true;
  }

  /** Until this is called, no name is found or reported as unknown: the table may be half read. */
  void complete(String table) {
    source = table;
    complete = true;
  }

  /** The table that defined them. */
  String source() {
    return source;
  }

  /** The table and row that defined one. */
  String place(int index) {
    return source + ", row " + rows[index];
  }

  /** The index of the one that a cell names, or -1. */
  int find(Row row, Column column) {
    String id = row.identifier(column);
    Integer index = complete ? indices.get(id) : null;
    if (index == null && complete && !id.isEmpty()) {
      row.fault(
          () ->
              column.name()
                  + " "
                  + Faults.quote(id)
                  + " is unknown: "
                  + source
                  + " has no such "
                  + kind
                  + ". "
                  + fix(id));
    }
    return index == null ? -1 : index;
  }

  private String fix(String id) {
    String wanted = loosely(id);
    return indices.keySet().stream()
        .filter(each -> loosely(each).equals(wanted))
        .min(Comparator.naturalOrder())
        .map(each -> "Did you mean " + Faults.quote(each) + "? Identifiers must match exactly.")
        .orElse("Correct it, or add the " + kind + " there.");
  }

  /** Spreadsheets drop leading zeros and data frames add ".0". */
  private static String loosely(String id) {
    String key = Spelling.key(id.endsWith(".0") ? id.substring(0, id.length() - 2) : id);
    int from = 0;
    while (key.startsWith("0", from)) {
      from++;
    }
    return key.substring(from);
  }
}
