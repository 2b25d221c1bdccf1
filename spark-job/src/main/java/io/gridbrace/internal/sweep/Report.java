package io.gridbrace.internal.sweep;

import java.util.List;

/** A run's row, with the warnings and notes that are logged and then let go. */
record Report(Row row, List<String> remarks) {
  static Report of(Row row) {
    return new Report(row, List.of());
  }
}
