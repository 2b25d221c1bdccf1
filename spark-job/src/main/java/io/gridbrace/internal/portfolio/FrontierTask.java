package io.gridbrace.internal.portfolio;

import io.gridbrace.internal.format.number.Words;
import io.gridbrace.internal.region.RunRow;
import io.gridbrace.internal.region.Task;
import io.gridbrace.internal.run.Figures;
import io.gridbrace.internal.study.Measure;
import java.io.IOException;
import java.util.Map;

/**
 * Traces a feeder's plans at every budget, within caps on some kinds of measure.
 *
 * @param frontier its folder, from the run's own
 */
record FrontierTask(String frontier, Map<Measure.Kind, Double> caps) implements Task {
  @Override
  public Done carryOut(Site site) throws IOException {
    return Done.of(site.step(site.open(frontier)).trace(caps));
  }

  @Override
  public String finding(RunRow row) {
    return "plans up to " + Words.dollars(row.figure(Figures.SPENT));
  }
}
