package io.gridbrace.internal.assessment;

import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.study.Exposure;

/** Prices damage under one exposure: in full, or as an estimate. */
public record PriceJob(Exposure exposure, boolean inFull, long endMillis)
    implements Job<Damage, Estimate> {

  @Override
  public Estimate run(Workbench bench, Damage damage) {
    int[] work = exposure.workOf(damage);
    return inFull
        ? bench.events().price(damage, work, endMillis)
        : bench.events().estimate(damage, work);
  }
}
