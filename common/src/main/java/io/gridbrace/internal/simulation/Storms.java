package io.gridbrace.internal.simulation;

import io.gridbrace.internal.hazard.Hazard;
import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.hazard.PoleCurve;
import io.gridbrace.internal.hazard.Spans;
import io.gridbrace.internal.study.Hardened;
import io.gridbrace.internal.study.Measure;
import io.gridbrace.internal.study.Study;
import java.util.Arrays;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;

/**
 * Draws each year's wind and what it breaks. A year depends on the seed and its own number alone.
 * The generator and FastMath are plain Java, so every machine draws the same.
 */
final class Storms {
  /**
   * One year's wind, and the luck of each pole and span in it.
   *
   * @param angles between the wind and each line
   * @param poleLuck each pole's strength in standard deviations, which its replacement shares
   * @param spanLuck uniform; empty where spans never fall
   */
  record Year(double logGust, double[] angles, double[] poleLuck, double[] spanLuck) {}

  private final Study study;
  private final Strata strata;
  private final double[] bearings;
  private final PoleCurve[] standing;
  private final PoleCurve[] replaced;

  Storms(Study study, PoleStrengths strengths, Strata strata) {
    this.study = study;
    this.strata = strata;
    bearings = Bearings.of(study.network());
    standing = new PoleCurve[study.poles().size()];
    replaced = new PoleCurve[standing.length];
    Arrays.setAll(standing, pole -> strengths.curve(study, pole, false));
    Arrays.setAll(replaced, pole -> strengths.curve(study, pole, true));
  }

  Year draw(int year) {
    long seed = study.settings().search().seed();
    RandomGenerator random = new MersenneTwister(new int[] {(int) (seed >>> 32), (int) seed, year});
    double point = strata.point(year, 1 - random.nextDouble());
    double logGust;
    double direction;
    if (study.settings().hazard() instanceof Hazard.Annual wind) {
      logGust = wind.logGust(Math.min(1, point));
      direction = 180 * random.nextDouble();
    } else {
      // The gust is fixed, so the strata go to the direction.
      logGust = FastMath.log(((Hazard.Storm) study.settings().hazard()).speedMph());
      direction = 180 * point;
    }
    double[] angles = new double[bearings.length];
    for (int line = 0; line < angles.length; line++) {
      angles[line] =
          Double.isNaN(bearings[line])
              ? 90 * random.nextDouble()
              : PoleCurve.fold(direction - bearings[line]);
    }
    // The old pole and its replacement share their luck, which keeps the saving's error small.
    double[] poleLuck = new double[standing.length];
    Arrays.setAll(poleLuck, pole -> random.nextGaussian());
    double[] spanLuck =
        new double[study.settings().vulnerability().spans() == null ? 0 : standing.length];
    Arrays.setAll(spanLuck, pole -> random.nextDouble());
    return new Year(logGust, angles, poleLuck, spanLuck);
  }

  /** What the year breaks once a plan is carried out. */
  Breakage breakage(Year year, Hardened plan) {
    Spans spans = study.settings().vulnerability().spans();
    double amongAverageTrees = spans == null ? 0 : spans.failureProbability(year.logGust(), 1);
    int[] polesByLine = new int[bearings.length];
    int[] spansByLine = new int[bearings.length];
    for (int index = 0; index < standing.length; index++) {
      Pole pole = study.poles().get(index);
      int line = pole.line();
      if (!plan.isBuried(line)) {
        Measure measure = plan.measureOn(index);
        PoleCurve curve = measure == null ? standing[index] : replaced[index];
        double angle = year.angles()[line];
        double strength = curve.mu().at(angle) + year.poleLuck()[index] * curve.sigma().at(angle);
        polesByLine[line] +=
            strength + (measure == null ? 0 : measure.shift(pole)) <= year.logGust() ? 1 : 0;
        if (spans != null) {
          double probability =
              Math.min(1, study.network().lines().get(line).trees() * amongAverageTrees);
          spansByLine[line] += year.spanLuck()[index] < probability * plan.spanShare(line) ? 1 : 0;
        }
      }
    }
    return Breakage.of(polesByLine, spansByLine, study.settings());
  }
}
