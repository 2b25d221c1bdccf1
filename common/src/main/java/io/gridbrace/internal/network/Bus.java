package io.gridbrace.internal.network;

import org.jspecify.annotations.Nullable;

/**
 * A node of the feeder. A negative load is an injection that may be curtailed at no cost. Like
 * rooftop solar, it runs only in a tree that has a source.
 *
 * @param shedCostPerKwh the bus's own price of shedding, or null for the study's
 */
public record Bus(
    String id,
    double kv,
    double pKw,
    double qKvar,
    double vMinPu,
    double vMaxPu,
    @Nullable Double shedCostPerKwh,
    @Nullable Point position) {

  /** Plane coordinates, or longitude and latitude. */
  public record Point(double x, double y) {}

  /** The load that counts as lost when the bus is shed. */
  public double demandKw() {
    return Math.max(0, pKw);
  }
}
