package io.gridbrace.internal.sweep;

import io.gridbrace.internal.region.Task;
import io.gridbrace.internal.run.Run;
import io.gridbrace.internal.simulation.Simulator;
import io.gridbrace.internal.storage.ResultFolder;
import java.io.IOException;
import java.util.List;

/**
 * What {@code plan} does, and then {@code simulate}.
 *
 * @param years to simulate the plan for, or 0
 */
record PlanTask(int years) implements Task {
  private static final String SIMULATION = "simulation";

  @Override
  public Done carryOut(Site site) throws IOException {
    if (years > 0) {
      Simulator.check(site.order().input().study(), years);
    }
    ResultFolder folder = site.folder();
    Run.Ended planned = site.step(folder).plan();
    if (years > 0 && !site.stopRequested()) {
      Run.Ended simulated = site.step(site.open(SIMULATION)).simulate(folder.at("plan.csv"), years);
      return new Done(List.of(planned, simulated), true);
    }
    if (!planned.reused() && ResultFolder.isOne(folder.storage(), folder.at(SIMULATION))) {
      // It is of the plan that was here before.
      site.open(SIMULATION).retire();
    }
    return new Done(List.of(planned), years == 0);
  }
}
