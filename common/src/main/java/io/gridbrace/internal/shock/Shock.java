package io.gridbrace.internal.shock;

import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.operation.Operator;
import io.gridbrace.internal.study.Exposure;

/**
 * A damage with its first hour's cost. Shocks are ordered from mild to worst by equation (5): the
 * dearest hour; on a tie the most lines; then the fewest bits.
 */
public record Shock(Damage damage, double cost, double bits) implements Comparable<Shock> {

  public static Shock of(Damage damage, Operator operator, Exposure exposure) {
    return of(damage, operator.shockCost(damage), exposure);
  }

  public static Shock of(Damage damage, double cost, Exposure exposure) {
    return new Shock(damage, cost, exposure.bitsOf(damage));
  }

  /** Dollars in tenths of a cent, so that rounding error breaks no tie. */
  public static long level(double cost) {
    // The offset keeps the steps away from the short decimals that costs fall on.
    return Math.round(cost * 1e3 + 0.123);
  }

  static long bitsLevel(double bits) {
    return Math.round(bits * 1e9 + 0.123);
  }

  @Override
  public int compareTo(Shock other) {
    int order = Long.compare(level(cost), level(other.cost));
    order = order != 0 ? order : Integer.compare(damage.size(), other.damage.size());
    order = order != 0 ? order : Long.compare(bitsLevel(other.bits), bitsLevel(bits));
    return order != 0 ? order : other.damage.compareTo(damage);
  }

  public Shock worse(Shock other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
