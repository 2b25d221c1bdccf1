package io.gridbrace.internal.search;

import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.study.Hardening;
import io.gridbrace.internal.study.Risk;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Ways to choose poles that look at nothing but the poles. */
final class SimplePolicies {
  private SimplePolicies() {}

  static Hardening weakestFirst(Risk risk, int poles) {
    return highest(risk, poles, pole -> risk.standing()[pole]);
  }

  /** Null where a pole has no age. */
  static @Nullable Hardening oldestFirst(Risk risk, int poles) {
    double[] ages =
        risk.study().poles().stream()
            .map(Pole::build)
            .filter(Objects::nonNull)
            .mapToDouble(Pole.Build::ageYears)
            .toArray();
    return ages.length < risk.standing().length ? null : highest(risk, poles, pole -> ages[pole]);
  }

  private static Hardening highest(Risk risk, int poles, IntToDoubleFunction measure) {
    return new Hardening(
        IntStream.range(0, risk.standing().length)
            .boxed()
            .sorted(Comparator.comparingDouble(pole -> -measure.applyAsDouble(pole)))
            .limit(poles)
            .toList());
  }
}
