package io.gridbrace.internal.search;

import io.gridbrace.internal.assessment.Job;
import io.gridbrace.internal.assessment.Workbench;
import io.gridbrace.internal.shock.DamageSets;

/** Works out the pool key of every set in a slice of the widest uncertainty set. */
public record SurveyJob(KeyJob key) implements Job<DamageSets.Slice, SurveyJob.Keys> {

  /** In the slice's order. */
  public record Keys(double[] values) {}

  @Override
  public Keys run(Workbench bench, DamageSets.Slice slice) {
    return new Keys(
        new DamageSets(key.widest())
            .in(slice).stream().mapToDouble(damage -> key.run(bench, damage)).toArray());
  }
}
