package io.gridbrace.internal.hazard;

/**
 * One pole's fragility at any age: μ and σ as quadratics in the wind's angle and the age.
 *
 * @param ages false for a pole that stays as it was when new
 */
public record AgeingCurve(Surface mu, Surface sigma, boolean ages) {
  /** The surfaces were fitted between these ages. */
  public static final double MIN_AGE_YEARS = 25;

  public static final double MAX_AGE_YEARS = 100;

  /** A quadratic in angle and age. */
  public record Surface(
      double constant,
      double angle,
      double angleSquared,
      double age,
      double ageSquared,
      double angleAge) {

    public double at(double degrees, double years) {
      return constant
          + years * (age + ageSquared * years)
          + degrees * (angle + angleAge * years + angleSquared * degrees);
    }

    PoleCurve.Quadratic atAge(double years) {
      return new PoleCurve.Quadratic(at(0, years), angle + angleAge * years, angleSquared);
    }
  }

  /** The age at which the surfaces are read. */
  public double fitted(double ageYears) {
    return ages && ageYears > MIN_AGE_YEARS ? Math.min(MAX_AGE_YEARS, ageYears) : MIN_AGE_YEARS;
  }

  /** The logarithm of the gust that breaks a pole that is this many standard deviations strong. */
  public double logStrength(double degrees, double fittedYears, double deviations) {
    return mu.at(degrees, fittedYears) + deviations * sigma.at(degrees, fittedYears);
  }

  public PoleCurve at(double ageYears) {
    return new PoleCurve(mu.atAge(fitted(ageYears)), sigma.atAge(fitted(ageYears)));
  }

  /** See {@link PoleCurve#shifted}. */
  public AgeingCurve shifted(double shift) {
    return new AgeingCurve(
        new Surface(
            mu.constant + shift, mu.angle, mu.angleSquared, mu.age, mu.ageSquared, mu.angleAge),
        sigma,
        ages);
  }
}
