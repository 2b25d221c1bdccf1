package io.gridbrace.internal.hazard;

import java.util.List;

/** Lognormal fragility surfaces, one pair for each pole class. */
public record Fragility(List<ClassSurfaces> classes) {

  /** The terms of a surface, in the order of its coefficients and as the data file names them. */
  public static final List<String> TERMS =
      List.of(
          "constant",
          "angle",
          "area",
          "age",
          "height",
          "angle_angle",
          "angle_area",
          "area_area",
          "angle_age",
          "area_age",
          "age_age",
          "angle_height",
          "area_height",
          "age_height",
          "height_height");

  /** The coefficients of μ and σ, in the order of {@link #TERMS}. */
  public record ClassSurfaces(int poleClass, List<Double> mu, List<Double> sigma) {}

  public Fragility {
    classes = List.copyOf(classes);
  }

  public boolean covers(int poleClass) {
    return classes.stream().anyMatch(surfaces -> surfaces.poleClass() == poleClass);
  }

  /**
   * Fixes every input but the wind, each held within the range that the surfaces were fitted on.
   */
  public PoleCurve curve(Pole.Build pole) {
    ClassSurfaces surfaces =
        classes.stream()
            .filter(each -> each.poleClass() == pole.poleClass())
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("No class " + pole.poleClass()));
    double area = Math.min(8, pole.conductors() * pole.conductorDiameterM() * pole.spanM());
    double age = Math.max(25, Math.min(100, pole.ageYears()));
    double height = Math.max(6, Math.min(25, 0.9 * pole.lengthM() - 0.61));
    return new PoleCurve(
        inAngle(surfaces.mu(), area, age, height), inAngle(surfaces.sigma(), area, age, height));
  }

  private static PoleCurve.Quadratic inAngle(
      List<Double> c, double area, double age, double height) {
    double constant =
        c.get(0)
            + area * (c.get(2) + c.get(7) * area + c.get(9) * age + c.get(12) * height)
            + age * (c.get(3) + c.get(10) * age + c.get(13) * height)
            + height * (c.get(4) + c.get(14) * height);
    double linear = c.get(1) + c.get(6) * area + c.get(8) * age + c.get(11) * height;
    return new PoleCurve.Quadratic(constant, linear, c.get(5));
  }
}
