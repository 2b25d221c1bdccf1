package io.gridbrace.internal.format.table;

/** The values that a number may take. */
public record Range(double least, boolean leastIncluded, double most, boolean whole) {
  public static Range from(double least, double most) {
    return new Range(least, true, most, false);
  }

  public static Range above(double least, double most) {
    return new Range(least, false, most, false);
  }

  public static Range whole(double least, double most) {
    return new Range(least, true, most, true);
  }

  public boolean holds(double value) {
    return (leastIncluded ? value >= least : value > least)
        && value <= most
        && (!whole || value == Math.rint(value));
  }

  /** Completes the sentence "Give ...". */
  public String wanted() {
    String kind = whole ? "a whole number " : "a number ";
    if (Double.isInfinite(most)) {
      return kind
          + (leastIncluded ? "of at least " : "above ")
          + CsvText.plain(least)
          + ", or nothing for no limit";
    }
    return kind
        + (leastIncluded ? "from " : "above ")
        + CsvText.plain(least)
        + (leastIncluded ? " to " : " and at most ")
        + CsvText.plain(most);
  }
}
