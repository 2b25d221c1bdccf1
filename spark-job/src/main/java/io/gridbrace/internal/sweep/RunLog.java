package io.gridbrace.internal.sweep;

import io.gridbrace.internal.format.number.Estimates;
import io.gridbrace.internal.format.number.Words;
import io.gridbrace.internal.run.Figures;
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

  void finished(Ticket ticket, Report report, double seconds) {
    log.accept(
        "[" + ++done + "/" + runs + "] " + ticket.label() + ": " + outcome(report.row(), seconds));
    for (String remark : report.remarks()) {
      if (said.size() < MAX_REMARKS && said.add(remark)) {
        log.accept(remark);
        if (said.size() == MAX_REMARKS) {
          log.accept("Further warnings are only in each run's own result.");
        }
      }
    }
  }

  private static String outcome(RunRow row, double seconds) {
    if (!row.ok()) {
      return "failed: " + row.reason();
    }
    return "%s, %s (%s)"
        .formatted(
            row.stoppedEarly() ? "stopped early" : "ok",
            finding(row),
            row.status() == RunRow.Status.REUSED ? "already done" : Durations.of(seconds));
  }

  private static String finding(RunRow row) {
    String spent = Words.dollars(row.figure(Figures.SPENT));
    if (row.isLifeCycle()) {
      return spent + " for a net benefit of " + Estimates.dollars(row.netBenefit());
    }
    return row.figures().containsKey(Figures.TOTAL)
        ? Words.count((long) row.figure(Figures.POLES), "pole")
            + ", "
            + Words.dollars(row.figure(Figures.TOTAL))
        : "plans up to " + spent;
  }
}
