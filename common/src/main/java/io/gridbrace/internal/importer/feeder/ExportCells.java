package io.gridbrace.internal.importer.feeder;

import java.util.regex.Pattern;

/** Reads single cells of an export's row, which has dozens of columns of which few are wanted. */
public final class ExportCells {
  /** No quantity in a feeder is near this, and products of smaller ones stay finite. */
  public static final double MAX_NUMBER = 1e12;

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+");

  private ExportCells() {}

  /** The cell at a place from 0; empty where the row has none there. */
  public static String at(String row, char separator, int place) {
    int start = place < 0 ? -1 : 0;
    for (int skipped = 0; skipped < place && start >= 0; skipped++) {
      int next = row.indexOf(separator, start);
      start = next < 0 ? -1 : next + 1;
    }
    if (start < 0) {
      return "";
    }
    int end = row.indexOf(separator, start);
    return row.substring(start, end < 0 ? row.length() : end).strip();
  }

  /** NaN where the cell is not a number of a possible size. */
  public static double number(String cell) {
    double value = NUMBER.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
    return Math.abs(value) < MAX_NUMBER ? value : Double.NaN;
  }
}
