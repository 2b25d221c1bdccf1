package io.gridbrace.internal.format.table;

import java.util.function.Predicate;

/** Rows that can be streamed any number of times: delimited text, or a workbook's sheet. */
interface Sheet {
  /** The start of a message about it. */
  String name();

  /** The character between cells; NUL for a workbook. */
  char separator();

  /** Whether a glance shows that it may have more rows than this. */
  default boolean mayExceed(int rows) {
    return false;
  }

  /** Visits the rows that hold anything, for as long as the visitor answers true. */
  void scan(Predicate<Cells> visitor);
}
