package io.gridbrace.internal.simulation;

import io.gridbrace.internal.hazard.Hazard;
import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.hazard.PoleCurve;
import io.gridbrace.internal.hazard.WindIntegral;
import io.gridbrace.internal.study.Study;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The fragility curves that poles break by. A pole that gives its own probability beside its build
 * keeps its curve's shape, and is made stronger or weaker until it fails that often.
 *
 * @param standingShift what is added to each pole's μ as it stands
 * @param replacedShift the same once it is replaced
 */
record PoleStrengths(double[] standingShift, double[] replacedShift) {
  /** A shift of μ so large that no gust, or every gust, breaks the pole. */
  private static final double BEYOND_ANY_WIND = 64;

  static PoleStrengths of(Study study) {
    List<Pole> poles = study.poles();
    Map<List<Object>, Double> known = new HashMap<>();
    double[][] shifts = new double[2][poles.size()];
    for (int index = 0; index < poles.size(); index++) {
      Pole pole = poles.get(index);
      for (int side = 0; side < 2; side++) {
        Double given = side == 0 ? pole.failureProbability() : pole.replacedFailureProbability();
        if (given != null) {
          PoleCurve curve = unshifted(study, index, side == 1);
          shifts[side][index] =
              known.computeIfAbsent(
                  List.of(curve, given), key -> shift(curve, given, study.settings().hazard()));
        }
      }
    }
    return new PoleStrengths(shifts[0], shifts[1]);
  }

  PoleCurve curve(Study study, int pole, boolean replaced) {
    return shifted(
        unshifted(study, pole, replaced), (replaced ? replacedShift : standingShift)[pole]);
  }

  private static PoleCurve unshifted(Study study, int pole, boolean replaced) {
    Pole.Build build = Objects.requireNonNull(study.poles().get(pole).build());
    return study.fragility().curve(replaced ? build.replaced() : build);
  }

  private static double shift(PoleCurve curve, double probability, Hazard hazard) {
    if (probability <= 0 || probability >= 1) {
      return probability <= 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    UnivariateFunction surplus =
        shift -> WindIntegral.failureProbability(shifted(curve, shift), hazard) - probability;
    double direction = Math.signum(surplus.value(0));
    double near = 0;
    for (double far = direction / 4; far != 0 && Math.abs(far) <= BEYOND_ANY_WIND; far *= 2) {
      if (surplus.value(far) * direction <= 0) {
        return new BrentSolver(1e-6).solve(500, surplus, Math.min(near, far), Math.max(near, far));
      }
      near = far;
    }
    return near;
  }

  private static PoleCurve shifted(PoleCurve curve, double shift) {
    PoleCurve.Quadratic mu = curve.mu();
    return new PoleCurve(
        new PoleCurve.Quadratic(mu.constant() + shift, mu.linear(), mu.square()), curve.sigma());
  }
}
