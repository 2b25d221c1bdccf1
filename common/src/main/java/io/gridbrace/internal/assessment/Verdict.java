package io.gridbrace.internal.assessment;

import io.gridbrace.internal.network.Damage;
import java.util.List;

/**
 * The worst damage found for one plan.
 *
 * @param eventCost what it costs, hardening aside
 * @param proven whether every other damage in the uncertainty set was ruled out
 * @param rivals other bad damage met on the way
 */
public record Verdict(Damage damage, double eventCost, boolean proven, List<Damage> rivals) {

  static final String UNPROVEN =
      "The damage is the worst found, but too many damage sets were left to prove it the worst, so the true cost may be higher.";
}
