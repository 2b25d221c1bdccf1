package io.gridbrace.internal.simulation.sampling;

import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.hazard.PoleCurve;
import io.gridbrace.internal.hazard.WindIntegral;
import io.gridbrace.internal.study.Study;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The fragility curves that poles break by. A pole that gives its own probability beside its build
 * keeps its curve's shape, and is made stronger or weaker until it fails that often.
 *
 * @param standingShift what is added to each pole's μ as it stands
 * @param replacedShift the same once it is replaced
 */
record PoleStrengths(double[] standingShift, double[] replacedShift) {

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
                  List.of(curve, given),
                  key -> WindIntegral.shiftFor(curve, given, study.settings().hazard()));
        }
      }
    }
    return new PoleStrengths(shifts[0], shifts[1]);
  }

  private static PoleCurve unshifted(Study study, int pole, boolean replaced) {
    Pole.Build build = Objects.requireNonNull(study.poles().get(pole).build());
    return study.curve(build).at(replaced ? 0 : build.ageYears());
  }
}
