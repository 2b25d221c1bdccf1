package io.gridbrace.internal.simulation.ac;

import java.util.List;

/**
 * The AC power flow of every distinct hour of a timeline.
 *
 * @param entries in the order of their first hours
 * @param warnings a sentence for each kind of breach, and for hours that did not converge
 */
public record AcCheck(List<Entry> entries, List<String> warnings) {
  /** The hours, ascending, that share one switching and dispatch. */
  public record Entry(List<Integer> hours, AcFlow flow) {}
}
