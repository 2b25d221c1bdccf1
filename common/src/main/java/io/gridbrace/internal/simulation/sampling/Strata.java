package io.gridbrace.internal.simulation.sampling;

import io.gridbrace.internal.hazard.Hazard;
import io.gridbrace.internal.study.Risk;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * Cuts the gust's probability of being exceeded, 0 to 1, into strata that narrow towards the rare
 * end.
 *
 * @param skew the edges are evenly spaced numbers raised to this power; 1 makes the strata equal
 */
public record Strata(int count, double skew) {
  /** The rarer damage is, the more strata go to the strong gusts that cause it. */
  public static double skew(Risk risk) {
    if (risk.settings().hazard() instanceof Hazard.Storm) {
      return 1;
    }
    double failed =
        Arrays.stream(risk.standing()).sum()
            + risk.study().poles().stream().mapToDouble(pole -> risk.span()[pole.line()]).sum();
    return Math.max(1.5, Math.min(8, -FastMath.log(2, failed)));
  }

  public double probability(int stratum) {
    return edge(stratum + 1) - edge(stratum);
  }

  /** The point that lies this fraction of the way through a stratum. */
  public double point(int stratum, double fraction) {
    return edge(stratum) + fraction * probability(stratum);
  }

  /** The probability of all strata before this one. */
  public double edge(int stratum) {
    return FastMath.pow((double) stratum / count, skew);
  }
}
