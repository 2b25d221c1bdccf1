package io.gridbrace.internal.assessment;

import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.shock.DamageSets;
import io.gridbrace.internal.shock.Shock;
import io.gridbrace.internal.study.Exposure;
import io.gridbrace.internal.study.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Finds the worst damage in each slice of an uncertainty set.
 *
 * @param always lines that every set must hold
 * @param toBeat under the whole-event rule, damage that costs less is passed over
 * @param endMillis when to give up
 */
public record ScanJob(
    Exposure exposure, Damage always, Settings.WorstCase rule, double toBeat, long endMillis)
    implements Job<DamageSets.Slice, ScanJob.Found> {

  /** The slice's worst, if any reached the mark, with the cost that the rule ranks by. */
  public record Found(@Nullable Shock worst, boolean finished) {}

  @Override
  public Found run(Workbench bench, DamageSets.Slice slice) {
    Shock worst = null;
    for (Damage damage : new DamageSets(exposure, always).in(slice)) {
      if (System.currentTimeMillis() > endMillis) {
        return new Found(worst, false);
      }
      Shock next =
          rule == Settings.WorstCase.FIRST_HOUR
              ? Shock.of(damage, bench.operator(), exposure)
              : priceIfAbove(
                  bench.events(), damage, worst == null ? toBeat : Math.max(toBeat, worst.cost()));
      if (next != null) {
        worst = worst == null ? next : worst.worse(next);
      }
    }
    return new Found(worst, true);
  }

  private @Nullable Shock priceIfAbove(EventPricer events, Damage damage, double mark) {
    int[] work = exposure.workOf(damage);
    double least = mark - 0.01;
    if (events.surelyBelow(damage, work, least) || events.estimate(damage, work).upper() < least) {
      return null;
    }
    double cost = events.price(damage, work, endMillis).upper();
    return cost < least ? null : Shock.of(damage, cost, exposure);
  }
}
