package io.gridbrace.internal.hazard;

/** The wind that a study plans for. Its direction is uniform. */
public sealed interface Hazard {

  /** The year's peak gust. */
  record Weibull(double scaleMph, double shape) implements Hazard {}

  /** One gust speed. */
  record Storm(double speedMph) implements Hazard {}
}
