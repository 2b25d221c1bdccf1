package io.gridbrace.internal.hazard;

import org.apache.commons.math3.special.Erf;

/** One pole's fragility: μ and σ as functions of the wind's angle to the conductors, 0 to 90°. */
public record PoleCurve(Quadratic mu, Quadratic sigma) {

  /** A polynomial in the angle. */
  public record Quadratic(double constant, double linear, double square) {
    public double at(double angleDegrees) {
      return constant + angleDegrees * (linear + angleDegrees * square);
    }

    /** The least value between 0 and 90°. */
    public double least() {
      double vertex = square > 0 ? Math.max(0, Math.min(90, -linear / (2 * square))) : 0;
      return Math.min(at(vertex), Math.min(at(0), at(90)));
    }

    /** The greatest value between 0 and 90°. */
    public double most() {
      return -new Quadratic(-constant, -linear, -square).least();
    }
  }

  /** Folds any angle between wind and conductors into 0 to 90°. */
  public static double fold(double angleDegrees) {
    double half = Math.abs(angleDegrees) % 180;
    return half > 90 ? 180 - half : half;
  }

  /** The chance that the pole breaks in this gust. */
  public double failureProbability(double gustMph, double angleDegrees) {
    double angle = fold(angleDegrees);
    return normalBelow((Math.log(gustMph) - mu.at(angle)) / sigma.at(angle));
  }

  /** The same curve with this added to μ, which multiplies the median gust by its exponential. */
  public PoleCurve shifted(double shift) {
    return new PoleCurve(new Quadratic(mu.constant() + shift, mu.linear(), mu.square()), sigma);
  }

  /** The standard normal distribution, Φ. */
  public static double normalBelow(double z) {
    return Math.abs(z) > 38 ? (z > 0 ? 1 : 0) : 0.5 * Erf.erfc(-z / Math.sqrt(2));
  }
}
