package io.gridbrace.internal.operation;

/**
 * The best topology found for an hour.
 *
 * @param moved the lines that differ from normal, the broken ones aside
 * @param cost dollars for the hour with that topology
 * @param floor no topology costs less
 */
public record Switching(int[] moved, double cost, double floor) {

  public boolean exact() {
    return cost <= floor + Operator.CLOSE_ENOUGH;
  }
}
