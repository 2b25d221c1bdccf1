package io.gridbrace.internal.operation;

import io.gridbrace.internal.network.Damage;
import io.gridbrace.internal.network.Line;
import io.gridbrace.internal.network.Network;

/**
 * What the operator may do in one hour.
 *
 * @param broken lines that cannot carry power
 * @param repaired lines that are whole again, and may be closed or left open
 * @param switching whether switches may be moved; if not, a repaired tie stays open
 */
public record Outage(Damage broken, Damage repaired, boolean switching) {

  /** What can be done with one line. */
  public enum State {
    CLOSED,
    OPEN,
    FREE
  }

  public static Outage of(Damage broken, boolean switching) {
    return new Outage(broken, Damage.NONE, switching);
  }

  public State state(Network network, int index) {
    Line line = network.lines().get(index);
    if (broken.contains(index)) {
      return State.OPEN;
    }
    if ((switching && line.hasSwitch()) || (line.normallyClosed() && repaired.contains(index))) {
      return State.FREE;
    }
    return line.normallyClosed() ? State.CLOSED : State.OPEN;
  }
}
