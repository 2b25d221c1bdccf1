package io.gridbrace.internal.region;

import io.gridbrace.internal.work.Durations;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** One line for each finished run, and each of the first few remarks once. */
final class RunLog {
  private static final int MAX_REMARKS = 50;

  private final Consumer<String> log;
  private final Set<String> said = new HashSet<>();
  private int runs;
  private int done;

  RunLog(Consumer<String> log) {
    this.log = log;
  }

  /** Starts the count again. What has been said is not said again. */
  void begin(int size) {
    runs = size;
    done = 0;
  }

  void finished(RunRequest request, RunReport report, double seconds) {
    log.accept(
        "["
            + ++done
            + "/"
            + runs
            + "] "
            + request.label()
            + ": "
            + outcome(request.task(), report.row(), seconds));
    for (String remark : report.remarks()) {
      if (said.size() < MAX_REMARKS && said.add(remark)) {
        log.accept(remark);
        if (said.size() == MAX_REMARKS) {
          log.accept("Further warnings are only in each run's own result.");
        }
      }
    }
  }

  private static String outcome(Task task, RunRow row, double seconds) {
    if (!row.ok()) {
      return "failed: " + row.reason();
    }
    return "%s, %s (%s)"
        .formatted(
            row.stoppedEarly() ? "stopped early" : "ok",
            task.finding(row),
            row.status() == RunRow.Status.REUSED ? "already done" : Durations.of(seconds));
  }
}
