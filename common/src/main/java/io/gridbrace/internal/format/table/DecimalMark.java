package io.gridbrace.internal.format.table;

/** Settles numbers such as 1,250 from the other numbers of their table, or declines to. */
final class DecimalMark {
  private final char separator;
  private boolean seenPoint;
  private boolean seenComma;

  DecimalMark(Header header, int[] numericColumns) {
    separator = header.sheet().separator();
    header
        .sheet()
        .scan(
            cells -> {
              for (int column : numericColumns) {
                if (cells.row() > header.cells().row() && !cells.exact().get(column)) {
                  see(Numbers.tidy(cells.at(column)));
                }
              }
              return !(seenPoint && seenComma);
            });
  }

  private void see(String text) {
    if ((text.contains(",") || (text.contains(".") && !seenPoint)) && !Numbers.isAmbiguous(text)) {
      seenPoint |= !Double.isNaN(Numbers.parse(text, '.'));
      seenComma |= !Double.isNaN(Numbers.parse(text, ','));
    }
  }

  /** The value of an ambiguous number, or NaN where neither its table nor its range settles it. */
  double read(String text, Range range) {
    double value = read(text);
    boolean shown = seenPoint != seenComma;
    if (!range.whole() || shown || range.holds(value)) {
      return value;
    }
    // A count has no decimals, so its mark groups thousands, unless that makes it too large.
    double grouped = Numbers.parse(text.replaceFirst("[.,]", ""));
    return range.holds(grouped) ? grouped : Numbers.parseFraction(text);
  }

  private double read(String text) {
    boolean point = text.contains(".");
    if (separator == ',' && point && (seenPoint || !seenComma)) {
      return Numbers.parse(text, '.');
    } else if (seenPoint != seenComma) {
      return Numbers.parse(text, seenPoint ? '.' : ',');
    } else if (seenPoint || text.endsWith("0")) {
      return Double.NaN;
    }
    // Nothing else has a mark. Spreadsheets pair semicolons with decimal commas.
    return point == (separator == ';') ? Double.NaN : Numbers.parse(text, point ? '.' : ',');
  }
}
