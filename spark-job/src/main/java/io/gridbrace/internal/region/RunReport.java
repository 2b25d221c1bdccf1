package io.gridbrace.internal.region;

import java.util.List;

/** A run's row, with the warnings and notes that are logged and then let go. */
record RunReport(RunRow row, List<String> remarks) {
  static RunReport of(RunRow row) {
    return new RunReport(row, List.of());
  }
}
