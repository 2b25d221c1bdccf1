package io.gridbrace.internal.network;

import org.jspecify.annotations.Nullable;

/**
 * A branch between two buses, given by their indices in the network.
 *
 * @param ratingKva bounds |P| and |Q| each; infinite where there is no rating
 */
public record Line(
    String id,
    int from,
    int to,
    double rOhm,
    double xOhm,
    Switch switchState,
    double ratingKva,
    @Nullable Double lengthM,
    boolean underground) {

  /** Whether a line has a switch, and how it normally stands. */
  public enum Switch {
    NONE,
    CLOSED,
    OPEN
  }

  public boolean normallyClosed() {
    return switchState != Switch.OPEN;
  }

  public boolean hasSwitch() {
    return switchState != Switch.NONE;
  }

  /** The end that is not {@code bus}. */
  public int other(int bus) {
    return bus == from ? to : from;
  }
}
