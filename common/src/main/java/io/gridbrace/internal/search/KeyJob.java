package io.gridbrace.internal.search;

import io.gridbrace.internal.assessment.Job;
import io.gridbrace.internal.assessment.Workbench;
import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.recovery.RepairJob;
import io.gridbrace.internal.study.Exposure;
import io.gridbrace.internal.study.Settings;

/** Works out the pool keys of some damage sets. */
public record KeyJob(Exposure widest) implements Job<Damage, Double> {

  @Override
  public Double run(Workbench bench, Damage damage) {
    Settings settings = bench.settings();
    if (settings.model().worstCase() == Settings.WorstCase.FIRST_HOUR) {
      return bench.operator().shockCost(damage);
    }
    int[] work = widest.workOf(damage);
    // Less work sheds no more, but may take more trips.
    double trips = RepairJob.of(damage, work, settings).mostTrips() * settings.costs().crewTrip();
    return bench.events().estimate(damage, work).upper() + trips;
  }
}
