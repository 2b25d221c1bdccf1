package io.gridbrace.internal.format;

import io.gridbrace.internal.format.table.Column;
import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.format.table.Range;
import io.gridbrace.internal.format.table.Row;
import io.gridbrace.internal.format.table.Table;
import org.jspecify.annotations.Nullable;

/** A length that a table may give in metres or in feet. */
record Length(Column metres, Column feet) {
  static final double METRES_PER_FOOT = 0.3048;

  static Length named(String stem) {
    return new Length(
        Column.number(stem + "_m", stem + "_metres", stem + "_meters"),
        Column.number(stem + "_ft", stem + "_feet"));
  }

  boolean isIn(Table table) {
    return table.has(metres) || table.has(feet);
  }

  /** The column that a row uses. */
  Column column(Row row) {
    return row.has(metres) || !row.has(feet) ? metres : feet;
  }

  /** In metres: null where neither cell is filled, NaN after a fault. */
  @Nullable Double read(Row row, Range range) {
    Double inMetres = row.numberOrNull(metres, range);
    Double inFeet = row.numberOrNull(feet, range);
    if (inFeet == null) {
      return inMetres;
    }
    double converted = inFeet * METRES_PER_FOOT;
    if (inMetres == null) {
      return converted;
    }
    // Either may have been rounded to a whole unit.
    if (Math.abs(inMetres - converted) > 0.5 + 0.01 * inMetres) {
      row.fault(
          metres,
          "disagrees with " + feet.name() + " " + Faults.quote(row.text(feet)) + ". Keep one.");
    }
    return inMetres;
  }
}
