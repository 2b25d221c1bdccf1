package io.gridbrace.internal.search.lifecycle;

import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Plan;
import io.gridbrace.internal.study.Settings;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The most that a plan may spend and replace; infinite where there is no limit.
 *
 * @param caps the most that it may spend on some kinds of measure
 */
record Budget(double dollars, double poles, Map<Measure.Kind, Double> caps) {
  static final Budget NONE =
      new Budget(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Map.of());

  static Budget of(Settings settings) {
    return of(settings, Map.of());
  }

  static Budget of(Settings settings, Map<Measure.Kind, Double> caps) {
    Double dollars = settings.investment().dollars();
    Integer poles = settings.investment().poles();
    return new Budget(
        dollars == null ? NONE.dollars : dollars, poles == null ? NONE.poles : poles, caps);
  }

  boolean holds(double spent, int replaced) {
    return spent <= dollars + Plan.DUST && replaced <= poles;
  }

  boolean holds(Plan plan) {
    return holds(plan.spent(), plan.poles().size()) && holds(plan::spentOn);
  }

  /** Whether these sums for each kind keep within the caps. */
  boolean holds(ToDoubleFunction<Measure.Kind> spent) {
    return caps.isEmpty()
        || caps.entrySet().stream()
            .allMatch(cap -> spent.applyAsDouble(cap.getKey()) <= cap.getValue() + Plan.DUST);
  }

  /** How much of it a move takes, as one number to weigh the move's gain against. */
  double share(double spent, int replaced) {
    return (Double.isInfinite(dollars) && Double.isInfinite(poles)
            ? spent
            : spent / Math.max(1, dollars))
        + replaced / Math.max(1, poles);
  }

  Budget times(double factor) {
    return new Budget(dollars * factor, poles * factor, caps);
  }
}
