package io.gridbrace.internal.run;

import io.gridbrace.internal.report.ResultFiles;
import io.gridbrace.internal.report.Results;
import io.gridbrace.internal.report.answer.RunInfo;
import io.gridbrace.internal.search.PlanResult;
import io.gridbrace.internal.study.Risk;
import io.gridbrace.internal.work.Deadline;
import io.gridbrace.internal.work.Workers;
import io.gridbrace.internal.worstcase.Assessment;
import io.gridbrace.internal.worstcase.Assessor;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What a command has to work with, once its workers are up.
 *
 * @param deadline for the steps that start no clock of their own
 * @param info how the run was made, to be asked for when the work is done
 */
record Attempt(Workers workers, Watch watch, Deadline deadline, Supplier<RunInfo> info) {
  /**
   * What an attempt gives.
   *
   * @param timeLimitHit whether its search says that a clock ended any step
   */
  record Made(
      ResultFiles files, boolean finished, boolean timeLimitHit, Map<String, Double> figures) {}

  Risk risk() {
    return workers.context().risk();
  }

  boolean stopped() {
    return watch.stopRequested();
  }

  /** Whether a longer time limit could give another result. */
  boolean wasCut(Made made) {
    return made.timeLimitHit() || deadline.wasHit() || watch.sawACut();
  }

  /** A stop may also come after the search, and cut short only the figures that follow it. */
  boolean isFinished(PlanResult result) {
    return !result.stoppedEarly() && !(result.timeLimitHit() && stopped());
  }

  /** Prices a plan against one damage, which is known or the worst. */
  Made assess(Function<Assessor, Assessment> how, boolean known) {
    Assessment assessment = how.apply(new Assessor(workers, deadline));
    return new Made(
        Results.evaluate(risk(), assessment, known, info.get()), !stopped(), false, Map.of());
  }
}
