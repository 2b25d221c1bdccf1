package io.gridbrace.internal.importer.windmil;

import io.gridbrace.internal.format.table.Faults;
import io.gridbrace.internal.format.table.Range;
import io.gridbrace.internal.importer.feeder.ExportCells;
import io.gridbrace.internal.study.InputException;
import java.util.Locale;

/**
 * One row of a .std or .seq file. Neither has headings, so a cell goes by its place.
 *
 * @param cells parted by {@link #SEPARATOR}
 */
record WindMilRow(String file, int line, String cells) {
  /** No cell holds a line break, though it may hold a comma. */
  static final char SEPARATOR = '\n';

  /**
   * A column.
   *
   * @param place from 0
   */
  record Field(int place, String name) {
    /** The column so many after this one, as phase B's is after A's. */
    Field plus(int more) {
      return new Field(place + more, name);
    }
  }

  static final Field NAME = new Field(0, "the name");
  static final Field TYPE = new Field(1, "the type");

  String name() {
    return text(NAME);
  }

  String text(Field field) {
    return ExportCells.at(cells, SEPARATOR, field.place);
  }

  /** A cell in upper case: WindMil ignores the case of names. */
  String key(Field field) {
    return text(field).toUpperCase(Locale.ROOT);
  }

  double number(Field field, double ifBlank) {
    String cell = text(field);
    double value = ExportCells.number(cell);
    if (!cell.isEmpty() && Double.isNaN(value)) {
      throw wrong(field, "a number of a possible size, such as 1.5");
    }
    return cell.isEmpty() ? ifBlank : value;
  }

  /** A number that cannot be negative, and is 0 where blank. */
  double size(Field field) {
    double value = number(field, 0);
    if (value < 0) {
      throw wrong(field, "0 or more");
    }
    return value;
  }

  double within(Field field, double least, double most) {
    double value = number(field, Double.NaN);
    if (!(value >= least && value <= most)) {
      throw wrong(field, Range.from(least, most).wanted());
    }
    return value;
  }

  /** The sum of three columns, for phases A, B and C. */
  double sum(Field phaseA) {
    return number(phaseA, 0) + number(phaseA.plus(1), 0) + number(phaseA.plus(2), 0);
  }

  InputException wrong(Field field, String wanted) {
    return fault(
        field.name
            + ", in column "
            + (field.place + 1)
            + ", is "
            + Faults.quote(text(field))
            + ". Give "
            + wanted);
  }

  InputException fault(String problem) {
    return new InputException(file + ", line " + line + ": " + problem + ".");
  }
}
