package io.gridbrace.internal.search.portfolio;

import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Plan;
import java.util.Arrays;
import java.util.List;

/** Shares the cap on one kind of measure among the feeders, so that they can be planned apart. */
public final class Rations {
  private Rations() {}

  /**
   * Each feeder's dollars: what its lowest level needs, and then more wherever it earns most. No
   * budget enters into it, so the rations hold for every budget.
   */
  public static double[] of(List<FeederCurve> curves, Measure.Kind kind, double cap) {
    double[] given = curves.stream().mapToDouble(curve -> curve.lowest().dollarsOn(kind)).toArray();
    double[] asked = given.clone();
    double left = cap - Arrays.stream(given).sum();
    for (Breakpoint breakpoint :
        Breakpoint.meritOrder(curves.stream().map(FeederCurve::rates).toList())) {
      int feeder = breakpoint.feeder();
      double more =
          curves.get(feeder).levels().get(breakpoint.item() + 1).dollarsOn(kind) - asked[feeder];
      if (more > 0) {
        asked[feeder] += more;
        if (more <= left + Plan.DUST / 2) {
          given[feeder] += more;
          left -= more;
        }
      }
    }
    return given;
  }
}
