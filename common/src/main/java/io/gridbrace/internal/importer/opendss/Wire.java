package io.gridbrace.internal.importer.opendss;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** WireData, or a cable with a concentric neutral (CNData) or a tape shield (TSData). */
final class Wire extends Element {
  /** The geometric mean radius of a solid round wire, as a share of its radius. */
  private static final double GMR_SHARE = 0.7788;

  private static final double COPPER_OHM_M = 2.3718e-8;

  /**
   * A round conductor.
   *
   * @param ringM for a cable's screen, its distance from the core
   */
  record Strand(double ohmPerM, double gmrM, double ringM) {}

  private final Map<String, Double> values = new HashMap<>();

  Wire(Identity identity) {
    super(identity);
  }

  @Override
  void set(Word word, Circuit circuit) {
    switch (word.name()) {
      case "runits", "gmrunits", "radunits" -> values.put(word.name(), word.metres());
      case "diam" -> values.put("radius", word.number() / 2);
      case "ratings", "semiconlayer" -> {}
      default -> values.put(word.name(), word.number());
    }
  }

  @Override
  void copy(Element other) {
    values.putAll(((Wire) other).values);
  }

  /** A property, or the fallback where it is not set or not positive. */
  private double value(String property, double fallback) {
    double value = values.getOrDefault(property, 0.0);
    return value > 0 ? value : fallback;
  }

  double amps() {
    return value("normamps", value("emergamps", 0));
  }

  private double radiusUnitM() {
    return value("radunits", value("gmrunits", 1));
  }

  private double gmrM(String property, double radius) {
    double given = value(property, 0) * value("gmrunits", radiusUnitM());
    return given > 0 ? given : GMR_SHARE * radius * radiusUnitM();
  }

  Strand core() {
    double gmrM = gmrM("gmrac", value("radius", 0));
    if (gmrM == 0) {
      throw place.fault(this + " has no size. Give GMRac, radius or diam");
    }
    return new Strand(value("rac", 1.02 * value("rdc", 0)) / value("runits", 1), gmrM, 0);
  }

  /** A cable's neutral wires or tape, as one conductor. */
  Optional<Strand> screen() {
    Strand screen = type == ElementType.CNDATA ? neutralWires() : tape();
    boolean whole = screen.ringM > 0 && screen.gmrM > 0 && Double.isFinite(screen.ohmPerM);
    return whole ? Optional.of(screen) : Optional.empty();
  }

  private Strand neutralWires() {
    double count = value("k", 2);
    double ringM = (value("diacable", 0) - value("diastrand", 0)) / 2 * radiusUnitM();
    double strandGmrM = gmrM("gmrstrand", value("diastrand", 0) / 2);
    return new Strand(
        value("rstrand", 0) / value("runits", 1) / count,
        ringM * StrictMath.pow(strandGmrM * count / ringM, 1 / count),
        ringM);
  }

  private Strand tape() {
    double diameterM = value("diashield", 0) * radiusUnitM();
    double thicknessM = value("tapelayer", 0) * radiusUnitM();
    double areaM2 = Math.PI * diameterM * thicknessM * Math.sqrt(50 / (100 - value("tapelap", 20)));
    double ringM = (diameterM - thicknessM) / 2;
    return new Strand(COPPER_OHM_M / areaM2, ringM, ringM);
  }
}
