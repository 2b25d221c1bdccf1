package io.gridbrace.internal.importer.matpower;

import io.gridbrace.internal.study.InputException;
import java.util.List;
import java.util.stream.IntStream;

/** One row of a case's table, whose cells go by MATPOWER's column names. */
record CaseRow(String location, String table, Matrix matrix, int row) {

  /** The rows of a table that must reach as far as the named column. */
  static List<CaseRow> all(String location, String table, Matrix matrix, String lastColumn) {
    int needed = ColumnNames.place(lastColumn) + 1;
    if (matrix.rows > 0 && matrix.columns < needed) {
      throw new CaseRow(location, table, matrix, 0)
          .fault(
              "it has "
                  + matrix.columns
                  + " columns. Give at least "
                  + needed
                  + ", as far as "
                  + lastColumn);
    }
    return IntStream.range(0, matrix.rows)
        .mapToObj(row -> new CaseRow(location, table, matrix, row))
        .toList();
  }

  /** A cell that may be infinite. */
  double limit(String column) {
    double value = matrix.get(row, ColumnNames.place(column));
    if (Double.isNaN(value)) {
      throw fault(column + " is NaN. Give a number");
    }
    return value;
  }

  double number(String column) {
    double value = limit(column);
    if (Math.abs(value) > 1e15) {
      throw fault(column + " is " + value + ". Give a finite number of a possible size");
    }
    return value;
  }

  String busId(String column) {
    double value = number(column);
    if (value < 0 || value != Math.rint(value)) {
      throw fault(column + " is " + value + ". Give a whole bus number");
    }
    return Long.toString((long) value);
  }

  InputException fault(String problem) {
    String line = row < matrix.rowLines.length ? ", line " + matrix.rowLines[row] : "";
    return new InputException(
        location + line + ": row " + (row + 1) + " of the " + table + " table: " + problem + ".");
  }
}
