package io.gridbrace.internal.format.table;

import java.util.BitSet;
import java.util.List;

/**
 * One row as it was saved.
 *
 * @param row its number, from 1, as an editor or a spreadsheet shows it
 * @param exact the cells that a workbook holds as numbers, whose decimal mark is certain
 */
record Cells(long row, List<String> texts, BitSet exact) {
  String at(int column) {
    return column >= 0 && column < texts.size() ? texts.get(column) : "";
  }

  /** The count of cells up to the last that holds anything. */
  int filled() {
    int filled = texts.size();
    while (filled > 0 && texts.get(filled - 1).isEmpty()) {
      filled--;
    }
    return filled;
  }
}
