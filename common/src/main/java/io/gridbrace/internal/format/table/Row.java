package io.gridbrace.internal.format.table;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One row of data. A cell at fault is reported and gives a stand-in, so that reading goes on. */
public final class Row {
  private static final int LONGEST_IDENTIFIER = 256;
  private static final Set<String> UNLIMITED = Set.of("inf", "infinity", "unlimited", "∞");
  private static final Set<String> UNITS =
      Set.of("kv", "kw", "kvar", "kva", "ohm", "m", "ft", "pu", "years", "hours");

  private final Table table;
  private final Cells cells;
  private final Faults faults;
  private final int faultsBefore;

  Row(Table table, Cells cells, Faults faults) {
    this.table = table;
    this.cells = cells;
    this.faults = faults;
    faultsBefore = faults.count();
  }

  /** Its number in the file, from 1. */
  public long index() {
    return cells.row();
  }

  /** The start of a message about it. */
  public String place() {
    return table.place(index());
  }

  /** Whether no fault has been found in it so far. */
  public boolean isSound() {
    return faults.count() == faultsBefore;
  }

  public boolean has(Column column) {
    return !text(column).isEmpty();
  }

  /** Empty where the cell or the whole column is. */
  public String text(Column column) {
    return cells.at(table.position(column));
  }

  /** Empty only after a fault. */
  public String identifier(Column column) {
    String id = CsvText.unescape(text(column));
    if (id.isEmpty()) {
      fault(column.name() + " is empty. Fill it in, or remove the row.");
    } else if (id.length() > LONGEST_IDENTIFIER) {
      fault(column, "is too long. Use at most " + LONGEST_IDENTIFIER + " characters.");
      return "";
    } else if (id.chars().anyMatch(Character::isISOControl)) {
      fault(column, "holds a line break or a control character. Remove it.");
      return "";
    }
    return id;
  }

  /** A number that must be there. NaN after a fault. */
  public double number(Column column, Range range) {
    if (!has(column)) {
      fault(column.name() + " is empty. Give " + range.wanted() + ".");
      return Double.NaN;
    }
    String text = Numbers.tidy(text(column));
    if (Double.isInfinite(range.most()) && UNLIMITED.contains(text.toLowerCase(Locale.ROOT))) {
      return range.most();
    }
    boolean percent = text.endsWith("%") && range.most() == 1;
    text = percent ? text.substring(0, text.length() - 1).strip() : withoutUnit(text, column);
    boolean ambiguous = Numbers.isAmbiguous(text) && !cells.exact().get(table.position(column));
    double value = ambiguous ? table.decimalMark().read(text, range) : Numbers.parse(text);
    value = percent ? value / 100 : value;
    if (range.holds(value)) {
      return value;
    } else if (ambiguous && Double.isNaN(value)) {
      fault(column, Numbers.ambiguity(text));
    } else {
      String problem = Double.isNaN(value) ? "is not a number" : "is out of range";
      fault(column, problem + ". Give " + range.wanted() + ".");
    }
    return Double.NaN;
  }

  public double number(Column column, Range range, double whenEmpty) {
    return has(column) ? number(column, range) : whenEmpty;
  }

  public @Nullable Double numberOrNull(Column column, Range range) {
    return has(column) ? number(column, range) : null;
  }

  /** False where it is empty. */
  public boolean flag(Column column) {
    Optional<Boolean> flag = Spelling.flag(text(column));
    if (flag.isEmpty() && has(column)) {
      fault(column, "is not understood. Write true or false.");
    }
    return flag.orElse(false);
  }

  /** The constant that the cell names, or the fallback after a fault. */
  public <E extends Enum<E>> E choice(Column column, E fallback) {
    Optional<E> choice = Spelling.choice(text(column), fallback.getDeclaringClass());
    if (choice.isEmpty()) {
      fault(
          column,
          "is not understood. Write " + Spelling.choices(fallback.getDeclaringClass()) + ".");
    }
    return choice.orElse(fallback);
  }

  public void fault(String problemAndFix) {
    fault(() -> problemAndFix);
  }

  public void fault(Supplier<String> problemAndFix) {
    if (!TotalsRow.is(cells.texts())) {
      faults.add(() -> place() + ": " + problemAndFix.get());
    } else if (isSound()) {
      // Its other faults would only invite the user to fill the row in.
      faults.add(place() + ": " + TotalsRow.fault(cells.texts()));
    }
  }

  /** Reports a cell as "column 'value' ...". */
  public void fault(Column column, String problemAndFix) {
    fault(() -> cell(column) + " " + problemAndFix);
  }

  /** Warns of a cell. Rows with the same doubt are counted in one warning. */
  public void doubt(Column column, String doubtAndFix) {
    table.doubt(
        column.name() + doubtAndFix, () -> place() + ": " + cell(column) + " " + doubtAndFix);
  }

  private String cell(Column column) {
    return column.name() + " " + Faults.quote(text(column));
  }

  /** Only the column's own unit may follow a number: any other would change its meaning. */
  private static String withoutUnit(String text, Column column) {
    if (text.isEmpty() || !Character.isLetter(text.charAt(text.length() - 1))) {
      return text;
    }
    String unit = column.unit();
    int at = text.length() - unit.length();
    return UNITS.contains(unit) && text.regionMatches(true, at, unit, 0, unit.length())
        ? text.substring(0, at).strip()
        : text;
  }
}
