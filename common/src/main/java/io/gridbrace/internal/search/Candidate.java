package io.gridbrace.internal.search;

import io.gridbrace.internal.study.Plan;

/**
 * A plan with the price that the search gave it.
 *
 * @param violation the poles over budget
 */
public record Candidate(Plan plan, double cost, int violation) {

  public boolean feasible() {
    return violation == 0;
  }
}
