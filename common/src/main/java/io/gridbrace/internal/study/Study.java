package io.gridbrace.internal.study;

import io.gridbrace.internal.hazard.Fragility;
import io.gridbrace.internal.hazard.Pole;
import io.gridbrace.internal.network.Network;
import java.util.List;

/**
 * A validated study.
 *
 * @param syntheticPoles whether the poles were drawn and not surveyed
 */
public record Study(
    String name,
    Network network,
    List<Pole> poles,
    Fragility fragility,
    Settings settings,
    boolean syntheticPoles) {

  public Study {
    poles = List.copyOf(poles);
  }

  public Study with(Settings other) {
    return new Study(name, network, poles, fragility, other, syntheticPoles);
  }
}
