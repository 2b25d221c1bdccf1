package io.gridbrace.internal.hazard;

import org.jspecify.annotations.Nullable;

/**
 * A wood pole on the line with this index. It has a build, or both of its own probabilities; a
 * probability that is given wins over the computed one.
 */
public record Pole(
    String id,
    int line,
    @Nullable Build build,
    @Nullable Double failureProbability,
    @Nullable Double replacedFailureProbability) {

  /** What the fragility surfaces need to know of a pole. */
  public record Build(
      int poleClass,
      double ageYears,
      double lengthM,
      double spanM,
      int conductors,
      double conductorDiameterM) {

    public static final int DEFAULT_CONDUCTORS = 3;
    public static final double DEFAULT_CONDUCTOR_DIAMETER_M = 0.0143;

    /** The same pole, new. */
    public Build replaced() {
      return new Build(poleClass, 0, lengthM, spanM, conductors, conductorDiameterM);
    }
  }
}
